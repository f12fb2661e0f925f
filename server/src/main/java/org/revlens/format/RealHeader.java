package org.revlens.format;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.IntStream;
import org.revlens.model.Bus;
import org.revlens.model.Line;

/**
 * The header of a {@code .real} file as a whole: its lines and buses, and whether its lists agree.
 */
final class RealHeader implements CircuitHeader {
  private static final Map<String, Bus.Role> BUSES =
      Map.of(".inputbus", Bus.Role.INPUT, ".outputbus", Bus.Role.OUTPUT, ".state", Bus.Role.STATE);
  private static final Set<String> GIVEN_ONCE =
      Set.of(".version", ".numvars", ".variables", ".inputs", ".outputs", ".constants", ".garbage");

  private final List<Line> lines;
  private final List<Bus> buses = new ArrayList<>();
  private final List<Problem> problems = new ArrayList<>();
  private final Map<String, Directive> first;
  private final List<String> names;

  RealHeader(List<Directive> directives, Scope scope) {
    first = Directive.firstOfEach(directives, GIVEN_ONCE::contains, problems);
    // The scope has the lines that gates were read against, even if .variables is repeated.
    names =
        directives.stream()
            .filter(
                directive ->
                    directive.keyword().equals(".variables")
                        && directive.arguments().size() == scope.width())
            .findFirst()
            .map(directive -> directive.arguments().stream().map(Word::text).toList())
            .orElse(List.of());
    lines = names.isEmpty() ? noLines() : readLines();
    if (!names.isEmpty()) {
      directives.stream()
          .filter(directive -> BUSES.containsKey(directive.keyword()))
          .forEach(bus -> readBus(bus, scope));
    }
  }

  @Override
  public List<Line> lines() {
    return lines;
  }

  @Override
  public List<Bus> buses() {
    return buses;
  }

  @Override
  public List<Problem> problems() {
    return problems;
  }

  @Override
  public Optional<Directive> directive(String keyword) {
    return Optional.ofNullable(first.get(keyword));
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
            "The circuit has no lines. Name them above .begin, as in: .variables a b c"));
    return List.of();
  }

  private List<Line> readLines() {
    checkCount();
    List<String> inputs = labels(".inputs");
    List<String> outputs = labels(".outputs");
    String constants = mask(".constants", "01-", "0, 1, or - for an input");
    String garbage = mask(".garbage", "1-", "1 for garbage, or - for an output");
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
    if (count == null) {
      Directive variables = requireNonNull(first.get(".variables"));
      problems.add(
          Problem.of(
              Code.MISSING_DIRECTIVE,
              variables.statement().head().span(variables.line()),
              "The header has no .numvars.",
              Fix.of(
                  "Insert .numvars " + actual,
                  Edit.insertLine(variables.line(), ".numvars " + actual))));
    } else if (count.number().orElse(-1) != names.size()) {
      Fix fix = count.setTo("Set .numvars to " + actual, actual);
      problems.add(
          count.number().isEmpty()
              ? Problem.of(
                  Code.BAD_VALUE,
                  count.argumentSpan(),
                  ".numvars takes one whole number: how many lines there are.",
                  fix)
              : mismatch(count, "is " + count.arguments().get(0).text(), fix));
    }
  }

  private List<String> labels(String keyword) {
    Directive directive = first.get(keyword);
    if (directive == null) {
      return names;
    }
    List<Word> given = directive.arguments();
    List<String> labels =
        IntStream.range(0, names.size())
            .mapToObj(i -> i < given.size() ? given.get(i).label() : names.get(i))
            .toList();
    Optional<Word> unclosed =
        given.stream().filter(word -> word.kind() == Word.Kind.UNCLOSED_QUOTE).findFirst();
    if (unclosed.isPresent()) {
      problems.add(
          Problem.of(
              Code.BAD_VALUE,
              unclosed.get().span(directive.line()),
              "This label has no closing quote."));
    } else if (given.size() != names.size()) {
      String title =
          given.size() < names.size()
              ? "Label the remaining lines with their names"
              : "Remove the extra labels";
      problems.add(
          mismatch(
              directive,
              "has " + Wording.count(given.size(), "label"),
              directive.setTo(title, RealWriter.labels(labels))));
    }
    return labels;
  }

  private String mask(String keyword, String allowed, String meaning) {
    Directive directive = first.get(keyword);
    if (directive == null) {
      return "-".repeat(names.size());
    }
    var given = new StringBuilder();
    boolean sound = true;
    for (Word word : directive.arguments()) {
      for (int i = 0; i < word.text().length(); i++) {
        char symbol = Symbols.plainDash(word.text().charAt(i));
        if (sound && allowed.indexOf(symbol) < 0) {
          sound = false;
          problems.add(
              Symbols.bad(
                  word,
                  i,
                  directive.line(),
                  keyword + " has one symbol for each line: " + meaning));
        }
        given.append(symbol);
      }
    }
    String mask = (given + "-".repeat(names.size())).substring(0, names.size());
    if (sound && given.length() != names.size()) {
      String title = given.length() < names.size() ? "Fill up with -" : "Remove the extra symbols";
      problems.add(
          mismatch(
              directive,
              "has " + Wording.count(given.length(), "symbol"),
              directive.setTo(title, mask)));
    }
    return mask;
  }

  private Problem mismatch(Directive directive, String claim, Fix fix) {
    return Problem.of(
        Code.HEADER_MISMATCH,
        directive.argumentSpan(),
        "%s %s, but .variables names %s."
            .formatted(directive.keyword(), claim, Wording.count(names.size(), "line")),
        fix);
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
