package org.revlens.format.lists;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.revlens.format.Code;
import org.revlens.format.Directive;
import org.revlens.format.Edit;
import org.revlens.format.Fix;
import org.revlens.format.Problem;
import org.revlens.format.Span;
import org.revlens.format.Word;
import org.revlens.format.circuit.CircuitHeader;
import org.revlens.format.scope.Scope;
import org.revlens.model.Line;
import org.revlens.ports.Labels;
import org.revlens.text.Wording;

/** A header of lists as a whole: its lines, and whether its lists agree. */
public final class ListHeader extends CircuitHeader {

  private final Scope scope;

  private final String separator;
  private final boolean needsConstants;

  /**
   * Unless it needs constants, lines that are no inputs start at 0 where there is no {@code .c}.
   */
  public ListHeader(
      List<Directive> directives, Scope scope, String separator, boolean needsConstants) {
    super(directives, keyword -> true);
    this.separator = separator;
    this.needsConstants = needsConstants;
    this.scope = scope;
    // The scope has the lines that gates were read against, even if .v is repeated.
    directives.stream()
        .filter(
            each ->
                each.keyword().equals(".v")
                    && scope.width() > 0
                    && each.arguments().size() == scope.width())
        .findFirst()
        .ifPresentOrElse(this::readLines, this::reportNoLines);
  }

  /** The line with the labels that the format implies: only outputs have their own. */
  static Line relabelled(Line line) {
    String input = Labels.ofStart(line.start(), line.name());
    return new Line(
        line.name(), input, line.garbage() ? "g" : line.output(), line.start(), line.garbage());
  }

  @Override
  public Optional<Directive> directive(String keyword) {
    // The released Source finds these by their names in .real.
    return Optional.ofNullable(
        first.get(
            switch (keyword) {
              case ".variables" -> ".v";
              case ".begin", ".end" -> keyword.substring(1);
              default -> keyword;
            }));
  }

  private void reportNoLines() {
    problems.add(
        Problem.of(
            Code.MISSING_DIRECTIVE,
            directive(".v").or(() -> directive("begin")).map(Directive::span).orElse(Span.at(0, 0)),
            "The circuit has no lines. Name them before the gates, as in: .v "
                + String.join(separator, "a", "b", "c")));
  }

  private void readLines(Directive variables) {
    List<String> names = variables.arguments().stream().map(Word::text).toList();
    var inputs = new HashSet<>(listed(".i", names));
    Map<String, String> labels = labels(listed(".o", names));
    Iterator<Line.Start> constants =
        constants(names.stream().filter(name -> !inputs.contains(name)).toList()).iterator();
    for (String name : names) {
      Line.Start start = inputs.contains(name) ? Line.Start.INPUT : constants.next();
      lines.add(
          relabelled(
              new Line(
                  name, name, labels.getOrDefault(name, name), start, !labels.containsKey(name))));
    }
  }

  /** The lines that a directive lists; without it, all. */
  private List<String> listed(String keyword, List<String> all) {
    Directive list = first.get(keyword);
    if (list == null) {
      return all;
    }
    var seen = new HashSet<String>();
    for (Word word : list.arguments()) {
      if (!scope.lines().has(word.text())) {
        problems.add(
            Problem.of(
                Code.UNKNOWN_LINE,
                word.span(list.line()),
                "There is no line " + word.quoted() + "."));
      } else if (!seen.add(word.text())) {
        problems.add(
            Problem.of(
                Code.DUPLICATE_NAME,
                word.span(list.line()),
                keyword + " already lists " + word.quoted() + "."));
      }
    }
    return list.arguments().stream().map(Word::text).toList();
  }

  private Map<String, String> labels(List<String> outputs) {
    Directive list = first.get(".ol");
    List<Word> given = list == null ? List.of() : list.arguments();
    List<String> labels =
        IntStream.range(0, outputs.size())
            .mapToObj(i -> i < given.size() ? given.get(i).text() : outputs.get(i))
            .toList();
    if (list != null && given.size() != outputs.size()) {
      problems.add(
          Problem.of(
              Code.HEADER_MISMATCH,
              list.argumentSpan(),
              ".ol has %s, but the circuit has %s."
                  .formatted(
                      Wording.count(given.size(), "label"),
                      Wording.count(outputs.size(), "output")),
              list.setTo(
                  given.size() < outputs.size()
                      ? "Label the remaining outputs with their names"
                      : "Remove the extra labels",
                  String.join(separator, labels))));
    }
    var byLine = new HashMap<String, String>();
    IntStream.range(0, outputs.size()).forEach(i -> byLine.put(outputs.get(i), labels.get(i)));
    return byLine;
  }

  /** What the lines that are no inputs start as. */
  private List<Line.Start> constants(List<String> names) {
    Directive list = first.get(".c");
    List<Word> given = list == null ? List.of() : list.arguments();
    List<String> values =
        IntStream.range(0, names.size())
            .mapToObj(i -> i < given.size() && given.get(i).text().equals("1") ? "1" : "0")
            .toList();
    Optional<Word> bad = given.stream().filter(word -> !word.text().matches("[01]")).findFirst();
    Directive inputs = first.get(".i");
    if (needsConstants && list == null && inputs != null && !names.isEmpty()) {
      problems.add(
          Problem.of(
              Code.MISSING_DIRECTIVE,
              inputs.span(),
              ".i leaves out %s, but no .c gives the constants.".formatted(Wording.names(names)),
              Fix.of(
                  "Start the other lines at 0",
                  Edit.insertLine(inputs.line() + 1, ".c " + String.join(separator, values)))));
    } else if (list != null && bad.isPresent()) {
      problems.add(
          Problem.of(
              Code.BAD_VALUE,
              bad.get().span(list.line()),
              "A constant is 0 or 1, with commas between them, as in: .c 0,1"));
    } else if (list != null && given.size() != names.size()) {
      // Which constants are the spare ones matters only if they differ.
      boolean isHarmless =
          given.size() > names.size()
              && (names.isEmpty() || given.stream().map(Word::text).distinct().count() == 1);
      String title = given.size() < names.size() ? "Fill up with 0" : "Remove the extra constants";
      problems.add(
          Problem.of(
              isHarmless ? Code.SPARE_CONSTANT : Code.HEADER_MISMATCH,
              list.argumentSpan(),
              ".c has %s, but .i leaves out %s."
                  .formatted(
                      Wording.count(given.size(), "constant"), Wording.count(names.size(), "line")),
              names.isEmpty()
                  ? Fix.of(title, list.statement().removal(list.line()))
                  : list.setTo(title, String.join(separator, values))));
    }
    return values.stream()
        .map(value -> value.equals("1") ? Line.Start.ONE : Line.Start.ZERO)
        .toList();
  }
}
