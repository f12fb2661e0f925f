package org.revlens.format;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.revlens.format.TableReader.Meaning;
import org.revlens.format.TableReader.State;
import org.revlens.model.Circuit;
import org.revlens.model.Cube;
import org.revlens.model.CubeList;
import org.revlens.model.Line;
import org.revlens.model.Permutation;

/** A {@code .spec} file: RevLib's truth table, or a permutation as papers print it. */
public final class TableSource implements Source {
  private final Lines<State, Meaning> text;
  private final List<Problem> problems;
  private final List<Line> lines;
  private final Function<String, Optional<Directive>> directives;
  private final Lazy<List<String>> patterns;
  private final Lazy<CubeList> function = new Lazy<>(this::assemble);

  private TableSource(Lines<State, Meaning> text) {
    this.text = text;
    var headings = new ArrayList<Directive>();
    var numbers = new TreeMap<Integer, List<Word>>();
    for (int line : text.landmarks()) {
      if (text.item(line) instanceof TableReader.Numbers list) {
        numbers.put(line, list.words());
      } else {
        headings.add(new Directive(line, ((TableReader.Heading) text.item(line)).statement()));
      }
    }
    State end = text.stateBefore(text.lineCount());
    ProblemList found = text.problems(new TableReader());
    if (numbers.isEmpty()) {
      var header = new RealHeader(headings, end.scope());
      lines = header.lines();
      directives = header::directive;
      patterns = new Lazy<>(this::rows);
      found.withHeader(header.problems());
      checkRowCount(headings).ifPresent(found::add);
    } else {
      Span last = statement(numbers.lastKey()).span(numbers.lastKey());
      var printed = new PrintedPermutation(numbers, last);
      lines = printed.lines;
      directives = keyword -> Optional.empty();
      patterns = new Lazy<>(printed::patterns);
      found.withHeader(printed.problems).count(printed.unlisted);
      if (end.section() == TableReader.Section.LIST) {
        found.add(Problem.of(Code.BAD_PERMUTATION, last, "The permutation has no closing brace."));
      }
    }
    problems = found.shown();
  }

  public static TableSource read(String text) {
    return new TableSource(Lines.read(text, new TableReader()));
  }

  /** The file for a permutation on the given lines, under the given lines of comment. */
  public static String write(List<Line> lines, Permutation permutation, List<String> comments) {
    StringBuilder text =
        RealWriter.header(new Circuit(lines, List.of()), comments).append(".begin\n");
    int width = lines.size();
    for (int row = 0; row < 1 << width; row++) {
      text.append(pattern(permutation::apply, row, width)).append('\n');
    }
    return text.append(".end\n").toString();
  }

  /**
   * A row of a permutation's table. In rows the first line is the highest bit, and in numbers the
   * lowest.
   */
  static String pattern(IntUnaryOperator images, int row, int width) {
    return binary(mirrored(images.applyAsInt(mirrored(row, width)), width), width);
  }

  private static int mirrored(int number, int width) {
    return Integer.reverse(number) >>> (Integer.SIZE - width);
  }

  private static String binary(int number, int width) {
    return Integer.toBinaryString(number | (1 << width)).substring(1);
  }

  private Optional<Problem> checkRowCount(List<Directive> headings) {
    BigInteger expected = BigInteger.ONE.shiftLeft(Math.min(lines.size(), Long.SIZE));
    if (!lines.isEmpty() && !expected.equals(BigInteger.valueOf(text.weight()))) {
      return Optional.of(
          Problem.of(
              Code.HEADER_MISMATCH,
              headings.get(headings.size() - 1).span(),
              "A table on %s needs 2^%d rows between .begin and .end, and this one has %d."
                  .formatted(Wording.count(lines.size(), "line"), lines.size(), text.weight())));
    }
    return Optional.empty();
  }

  @Override
  public Text text() {
    return text;
  }

  @Override
  public TableSource edit(Edit edit) {
    return new TableSource(text.edit(edit, new TableReader()));
  }

  @Override
  public Statement statement(int line) {
    return LineParser.forCircuits().parse(text.line(line));
  }

  @Override
  public List<Problem> problems() {
    return problems;
  }

  /** The function that the table specifies: constant inputs fixed, and garbage outputs left out. */
  @Override
  public CubeList model() {
    return function.get();
  }

  @Override
  public Optional<Directive> directive(String keyword) {
    return directives.apply(keyword);
  }

  Lines<State, Meaning> meanings() {
    return text;
  }

  public List<Line> lines() {
    return Collections.unmodifiableList(lines);
  }

  /** The model without its rows. Unlike {@link #model()}, this takes no time in a large file. */
  public CubeList outline() {
    var shape = new Circuit(lines, List.of());
    return new CubeList(shape.inputs(), shape.outputs(), CubeList.Type.FD, List.of());
  }

  /** The whole table, constants and garbage included, if it is a permutation. */
  public Optional<Permutation> permutation() {
    List<String> rows = patterns.get();
    if (rows.isEmpty()
        || rows.stream().anyMatch(row -> row.contains("-"))
        || new HashSet<>(rows).size() < rows.size()) {
      return Optional.empty();
    }
    int[] images = new int[rows.size()];
    for (int row = 0; row < images.length; row++) {
      images[mirrored(row, lines.size())] =
          mirrored(Integer.parseInt(rows.get(row), 2), lines.size());
    }
    return Optional.of(new Permutation(images));
  }

  /** The input and the output pattern of the row on a text line. */
  public Optional<Cube> rowOn(int line) {
    return text.item(line) instanceof TableReader.Row row && firstError().isEmpty()
        ? Optional.of(new Cube(binary((int) text.weightBefore(line), lines.size()), row.pattern()))
        : Optional.empty();
  }

  /** A row's place gives its input, so with any error there are none to trust. */
  private List<String> rows() {
    return IntStream.range(0, firstError().isEmpty() ? text.lineCount() : 0)
        .mapToObj(text::item)
        .flatMap(
            item -> item instanceof TableReader.Row row ? Stream.of(row.pattern()) : Stream.empty())
        .toList();
  }

  private CubeList assemble() {
    var shape = new Circuit(lines, List.of());
    int[] inputs = shape.inputLines();
    int[] outputs = shape.outputLines();
    var cubes = new ArrayList<Cube>();
    for (int row = 0; row < patterns.get().size(); row++) {
      String input = binary(row, lines.size());
      if (IntStream.range(0, lines.size())
          .allMatch(
              i ->
                  lines.get(i).start()
                      != (input.charAt(i) == '1' ? Line.Start.ZERO : Line.Start.ONE))) {
        cubes.add(new Cube(columns(input, inputs), columns(patterns.get().get(row), outputs)));
      }
    }
    return outline().withCubes(CubeList.Type.FD, cubes);
  }

  private static String columns(String row, int[] kept) {
    var result = new StringBuilder();
    Arrays.stream(kept).forEach(column -> result.append(row.charAt(column)));
    return result.toString();
  }
}
