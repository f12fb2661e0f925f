package org.revlens.format.table;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.revlens.format.Code;
import org.revlens.format.Problem;
import org.revlens.format.Span;
import org.revlens.format.reading.Limits;
import org.revlens.model.Cube;
import org.revlens.model.CubeList;
import org.revlens.text.Symbols;
import org.revlens.text.Wording;

/** A truth table with a row for each input, as it is typed or kept in a spreadsheet. */
final class BitGrid {
  private static final Set<String> TRUE =
      Set.of("true", "t", "wahr", "vrai", "verdadero", "vero", "waar", "prawda", "истина");
  private static final Set<String> FALSE =
      Set.of("false", "f", "falsch", "faux", "falso", "onwaar", "fałsz", "ложь");
  private static final String HOW_TO_SPLIT =
      "Put an empty column or a | between the inputs and the outputs.";

  private final List<Problem> remarks;
  private final List<List<Cell>> rows;
  private final @Nullable List<Cell> heading;

  /** The cells of a row that carry bits, and how many each carries. */
  private final List<Integer> columns = new ArrayList<>();

  private final Map<Integer, Integer> widths = new HashMap<>();
  private final Map<Integer, Boolean> lostZeros = new HashMap<>();

  /**
   * @param heading the row above the first, if any
   */
  BitGrid(@Nullable List<Cell> heading, List<List<Cell>> rows, List<Problem> remarks) {
    this.heading = heading;
    this.rows = rows;
    this.remarks = remarks;
  }

  /** The bits of a cell, with - for a don't-care. */
  static Optional<String> bits(Cell cell) {
    String text = cell.text();
    if (!text.isEmpty() && text.chars().allMatch(c -> c == '0' || c == '1' || c == '-')) {
      return Optional.of(text);
    }
    String lower = Symbols.lowerCase(text);
    return TRUE.contains(lower) || lower.matches("1[.,]0+")
        ? Optional.of("1")
        : FALSE.contains(lower) || lower.matches("0[.,]0+")
            ? Optional.of("0")
            : lower.matches("[01x*? -]+")
                ? Optional.of(lower.replace(" ", "").replaceAll("[x*?]", "-"))
                : Optional.empty();
  }

  /** Whether the first filled cells count the rows, from 0 or from 1, past 1. */
  static boolean isNumbered(List<List<Cell>> rows) {
    IntPredicate from =
        first ->
            IntStream.range(0, rows.size())
                .allMatch(
                    i -> Cell.filled(rows.get(i)).get(0).text().equals(String.valueOf(first + i)));
    return rows.size() > 2 && (from.test(0) || from.test(1));
  }

  Table read() throws UnreadableTable {
    findColumns();
    var patterns = new ArrayList<String>();
    for (List<Cell> row : rows) {
      patterns.add(pattern(row));
    }
    int inputs = inputCount(patterns);
    List<Cube> cubes =
        patterns.stream()
            .map(row -> new Cube(row.substring(0, inputs), row.substring(inputs)))
            .toList();
    boolean isComplete = check(cubes, inputs);
    List<String> labels = labels(inputs, patterns.get(0).length() - inputs);
    var outline =
        new CubeList(
            labels.subList(0, inputs),
            labels.subList(inputs, labels.size()),
            isComplete ? CubeList.Type.FD : CubeList.Type.FR,
            List.of());
    remarks.add(
        Problem.of(
            Code.READ_AS,
            Cell.spanOf(heading == null ? rows.get(0) : heading),
            "Read as a truth table from %s to %s."
                .formatted(Wording.names(outline.inputs()), Wording.names(outline.outputs()))));
    var byLine = new HashMap<Integer, Cube>();
    IntStream.range(0, rows.size())
        .forEach(i -> byLine.put(rows.get(i).get(0).span().line(), cubes.get(i)));
    return Table.of(outline, () -> cubes, line -> Optional.ofNullable(byLine.get(line)));
  }

  private void findColumns() throws UnreadableTable {
    for (List<Cell> row : rows) {
      for (int column = 0; column < row.size(); column++) {
        if (!row.get(column).isEmpty()) {
          widths.merge(column, bits(row.get(column)).map(String::length).orElse(1), Math::max);
        }
      }
    }
    widths.keySet().stream().sorted().skip(isNumbered(rows) ? 1 : 0).forEach(columns::add);
    if ((long) rows.size() * columns.stream().mapToLong(widths::get).sum() > Limits.OPERANDS
        || rows.size() > Limits.GATES) {
      throw new UnreadableTable(
          Code.TOO_LARGE,
          Cell.spanOf(rows.get(0)),
          "A table may have %d rows and %d bits at most.".formatted(Limits.GATES, Limits.OPERANDS));
    }
    // A row that is too long would make a gap in all the others.
    int usual = Cell.filled(rows.get(rows.size() / 2)).size();
    for (List<Cell> row : rows) {
      if (Cell.filled(row).size() > usual
          && rows.stream().filter(other -> Cell.filled(other).size() > usual).limit(2).count()
              == 1) {
        throw new UnreadableTable(
            Code.ROW_WIDTH, Cell.spanOf(row), "This row has more values than the others.");
      }
    }
  }

  private String pattern(List<Cell> row) throws UnreadableTable {
    var pattern = new StringBuilder();
    for (int column : columns) {
      if (column >= row.size() || row.get(column).isEmpty()) {
        throw new UnreadableTable(
            Code.ROW_WIDTH,
            Cell.spanOf(row),
            "This row lacks a value, which could mean 0 or a don't-care. Write 0, 1 or - in every"
                + " column.");
      }
      Cell cell = row.get(column);
      String bits =
          bits(cell)
              .orElseThrow(
                  () ->
                      new UnreadableTable(
                          Code.BAD_SYMBOL,
                          cell.span(),
                          cell.quoted()
                              + " cannot stand here. A truth table has 0, 1, and - or x for a"
                              + " don't-care."));
      int missing = widthOf(column) - bits.length();
      if (missing > 0 && !hasLostZeros(column)) {
        throw new UnreadableTable(
            Code.ROW_WIDTH,
            cell.span(),
            "This has %s, but others in its column have %d."
                .formatted(Wording.count(bits.length(), "bit"), widthOf(column)));
      }
      pattern.append("0".repeat(missing)).append(bits);
    }
    return pattern.toString();
  }

  /**
   * A spreadsheet takes 01 for a number. Then no cell of the column starts with a needless 0, and
   * several are short.
   */
  private boolean hasLostZeros(int column) {
    return lostZeros.computeIfAbsent(
        column,
        key -> {
          List<String> cells =
              rows.stream()
                  .filter(row -> column < row.size())
                  .map(row -> row.get(column).text())
                  .toList();
          return cells.stream().allMatch(text -> text.matches("0|1[01]*"))
              && cells.stream().filter(text -> text.length() < widthOf(column)).count() > 1
              && columns.size() == 2;
        });
  }

  private int widthOf(int column) {
    return requireNonNull(widths.get(column));
  }

  private int inputCount(List<String> patterns) throws UnreadableTable {
    int[] gaps =
        IntStream.range(1, columns.size())
            .filter(i -> columns.get(i) > columns.get(i - 1) + 1)
            .toArray();
    if (gaps.length == 1 || columns.size() == 2) {
      return columns.stream().limit(gaps.length == 1 ? gaps[0] : 1).mapToInt(this::widthOf).sum();
    }
    int counted = 0;
    for (int column : columns.subList(0, columns.size() - 1)) {
      counted += widthOf(column);
      if (counted < Integer.SIZE && areInputs(patterns, counted)) {
        return counted;
      }
    }
    throw new UnreadableTable(
        Code.AMBIGUOUS,
        Cell.spanOf(heading == null ? rows.get(0) : heading),
        "It is not evident which of these %d columns are inputs: no first columns run through all their values. %s"
                .formatted(columns.size(), HOW_TO_SPLIT)
            + (heading == null ? " If it is a matrix, write 'matrix' above it." : ""));
  }

  /** Whether the first bits of the rows run through all their values, and decide the rest. */
  private static boolean areInputs(List<String> patterns, int count) {
    var rows = new HashMap<String, String>();
    return patterns.stream()
            .allMatch(
                row -> row.equals(rows.computeIfAbsent(row.substring(0, count), input -> row)))
        && share(rows.keySet()) == 1;
  }

  /** The share of all inputs that these patterns cover, if none overlaps another. */
  private static double share(Set<String> inputs) {
    return inputs.stream()
        .mapToDouble(input -> Math.pow(0.5, input.replace("-", "").length()))
        .sum();
  }

  /** Whether rows of single bits start with their own numbers, and have an output after that. */
  static boolean countsInBinary(List<List<Cell>> rows) {
    List<String> patterns =
        rows.stream().map(row -> row.stream().map(Cell::text).collect(joining())).toList();
    int inputs = Integer.numberOfTrailingZeros(rows.size());
    return rows.size() == 1 << inputs
        && rows.stream()
            .allMatch(
                row ->
                    row.size() > inputs
                        && row.stream().allMatch(cell -> cell.text().matches("[01]")))
        && areInputs(patterns, inputs);
  }

  /** Returns whether there is just one row for each input. */
  private boolean check(List<Cube> cubes, int inputs) throws UnreadableTable {
    var first = new HashMap<String, Integer>();
    for (int i = 0; i < cubes.size(); i++) {
      Integer earlier = first.putIfAbsent(cubes.get(i).inputs(), i);
      if (earlier != null && !cubes.get(earlier).equals(cubes.get(i))) {
        throw new UnreadableTable(
            Code.CONTRADICTION,
            Cell.spanOf(rows.get(i)),
            "Row %d gives this input other outputs."
                .formatted(rows.get(earlier).get(0).span().line() + 1));
      }
    }
    double covered = share(first.keySet());
    Span last = Cell.spanOf(rows.get(rows.size() - 1));
    if (covered < 1 && cubes.stream().noneMatch(cube -> cube.outputs().contains("0"))) {
      throw new UnreadableTable(
          Code.AMBIGUOUS,
          last,
          "No row has an output 0, so the inputs without a row could give 0 or be don't-cares. Add"
              + " their rows, or write a .pla file, where they give 0.");
    }
    boolean hasDashes = first.keySet().stream().anyMatch(input -> input.contains("-"));
    if (covered < 1) {
      remarks.add(
          Problem.of(
              Code.MISSING_ROWS,
              last,
              "Some of the 2^%d inputs have no row. They are read as don't-cares; if they should give 0, or the table is cut short, add their rows."
                  .formatted(inputs)));
    }
    return covered >= 1 && !hasDashes;
  }

  /** A heading has a name for each column of one bit, for each wider column, or for each bit. */
  private List<String> labels(int inputs, int outputs) {
    var labels = new ArrayList<String>();
    List<Cell> names = heading == null ? List.of() : Cell.filled(heading);
    names =
        names.size() == columns.size() + 1 && isNumbered(rows)
            ? names.subList(1, names.size())
            : names;
    if (names.size() == inputs + outputs) {
      return names.stream().map(Cell::text).toList();
    }
    for (int i = 0; names.size() == columns.size() && i < names.size(); i++) {
      String name = names.get(i).text();
      int width = widthOf(columns.get(i));
      labels.addAll(
          width == 1
              ? List.of(name)
              : name.matches("[A-Za-z]{%d}".formatted(width))
                      && !name.matches("(?i)in|out|sum|input|output")
                  ? List.of(name.split(""))
                  : IntStream.range(0, width).mapToObj(bit -> name + (width - 1 - bit)).toList());
    }
    if (labels.isEmpty() && heading != null) {
      remarks.add(
          Problem.of(
              Code.IGNORED_TEXT,
              Cell.spanOf(heading),
              "This is not a name for each column, so it is ignored."));
    }
    return labels.isEmpty()
        ? Stream.concat(
                CubeList.numbered("x", inputs).stream(), CubeList.numbered("f", outputs).stream())
            .toList()
        : labels;
  }
}
