package org.revlens.format.real;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.IntStream;
import org.revlens.format.Code;
import org.revlens.format.Directive;
import org.revlens.format.Edit;
import org.revlens.format.Fix;
import org.revlens.format.Problem;
import org.revlens.format.Span;
import org.revlens.format.Word;
import org.revlens.format.circuit.CircuitHeader;
import org.revlens.format.scope.LineNames;
import org.revlens.format.scope.Scope;
import org.revlens.model.Bus;
import org.revlens.model.Line;

/**
 * The header of a {@code .real} file as a whole: its lines and buses, and whether its lists agree.
 */
public final class RealHeader extends CircuitHeader {
  private static final Map<String, Bus.Role> BUSES =
      Map.of(".inputbus", Bus.Role.INPUT, ".outputbus", Bus.Role.OUTPUT, ".state", Bus.Role.STATE);
  private static final Set<String> GIVEN_ONCE =
      Set.of(".version", ".numvars", ".variables", ".inputs", ".outputs", ".constants", ".garbage");

  private final List<String> names;

  public RealHeader(List<Directive> directives, Scope scope) {
    super(directives, GIVEN_ONCE::contains);
    // The scope has the lines that gates were read against, even if .variables is repeated.
    names =
        directives.stream()
            .filter(
                directive ->
                    directive.keyword().equals(".variables")
                        && directive.arguments().size() == scope.width())
            .findFirst()
            .map(directive -> directive.arguments().stream().map(Word::text).toList())
            .orElseGet(
                () ->
                    first.containsKey(".variables")
                        ? List.of()
                        : IntStream.range(0, scope.width()).mapToObj(scope.lines()::name).toList());
    lines.addAll(names.isEmpty() ? noLines() : readLines());
    if (!names.isEmpty()) {
      directives.stream()
          .filter(directive -> BUSES.containsKey(directive.keyword()))
          .forEach(bus -> readBus(bus, scope));
      directive(InitialLayout.KEYWORD)
          .flatMap(layout -> InitialLayout.check(layout, names))
          .ifPresent(problems::add);
    }
  }

  private List<Line> noLines() {
    Span span =
        directive(".variables")
            .or(() -> directive(".begin"))
            .map(Directive::span)
            .orElse(Span.at(0, 0));
    problems.add(
        Problem.of(
            Code.MISSING_DIRECTIVE,
            span,
            "The circuit has no lines. Name them before the gates, as in: .variables a b c"));
    return List.of();
  }

  private List<Line> readLines() {
    checkCount();
    var starts = new LineEnds(LineEnds.Side.INPUT, first, names, problems);
    var ends = new LineEnds(LineEnds.Side.OUTPUT, first, names, problems);
    List<String> inputs = starts.labels();
    List<String> outputs = ends.labels();
    String constants = starts.mask();
    String garbage = ends.mask();
    var result = new ArrayList<Line>();
    for (int i = 0; i < names.size(); i++) {
      Line.Start start =
          constants.charAt(i) == '0'
              ? Line.Start.ZERO
              : constants.charAt(i) == '1' ? Line.Start.ONE : Line.Start.INPUT;
      result.add(
          new Line(names.get(i), inputs.get(i), outputs.get(i), start, garbage.charAt(i) == '1'));
    }
    return result;
  }

  private void checkCount() {
    Directive count = first.get(".numvars");
    String actual = String.valueOf(names.size());
    Directive variables = first.get(".variables");
    if (count == null && variables != null) {
      problems.add(
          Problem.of(
              Code.MISSING_DIRECTIVE,
              variables.statement().head().span(variables.line()),
              "The header has no .numvars.",
              Fix.of(
                  "Insert .numvars " + actual,
                  Edit.insertLine(variables.line(), ".numvars " + actual))));
    } else if (count != null && count.number().orElse(-1) != names.size()) {
      Fix fix = count.setTo("Set .numvars to " + actual, actual);
      problems.add(
          count.number().isEmpty()
              ? Problem.of(
                  Code.BAD_VALUE,
                  count.argumentSpan(),
                  ".numvars takes one whole number: how many lines there are.",
                  fix)
              : LineEnds.mismatch(
                  count, "is " + count.arguments().get(0).text(), names.size(), fix));
    }
  }

  private void readBus(Directive directive, Scope scope) {
    List<Word> words = directive.arguments();
    if (words.size() < 2) {
      problems.add(
          Problem.of(
              Code.BAD_VALUE,
              directive.span(),
              directive.keyword() + " takes a name and then lines."));
      return;
    }
    Bus.Role role = requireNonNull(BUSES.get(directive.keyword()));
    String last = words.get(words.size() - 1).text();
    boolean hasValue =
        role != Bus.Role.OUTPUT
            && words.size() > 2
            && !scope.lines().has(last)
            && last.matches("[0-9]{1,18}");
    var members = new ArrayList<Integer>();
    for (Word word : words.subList(1, words.size() - (hasValue ? 1 : 0))) {
      int line = scope.lines().lineOf(word.text());
      if (line == LineNames.UNKNOWN) {
        problems.add(
            Problem.of(
                Code.UNKNOWN_LINE,
                word.span(directive.line()),
                "There is no line " + word.quoted() + "."));
      } else {
        members.add(line);
      }
    }
    buses.add(
        new Bus(
            role,
            words.get(0).label(),
            members,
            hasValue ? OptionalLong.of(Long.parseLong(last)) : OptionalLong.empty()));
  }
}
