package org.revlens.format;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;

/** A directive of a file's header, and the line where it stands. */
public record Directive(int line, Statement statement) {
  public String keyword() {
    return statement.head().lowerCase();
  }

  public List<Word> arguments() {
    return statement.arguments();
  }

  public Span span() {
    return statement.span(line);
  }

  public Span argumentSpan() {
    return statement.argumentSpan(line);
  }

  public Fix setTo(String title, String arguments) {
    return Fix.of(title, statement.withArguments(line, arguments));
  }

  /** The value of a directive that takes one whole number. */
  OptionalInt number() {
    return arguments().size() == 1 ? arguments().get(0).number() : OptionalInt.empty();
  }

  /** The first directive with each keyword. A repeat of one that may be given once is a problem. */
  static Map<String, Directive> firstOfEach(
      List<Directive> directives, Predicate<String> isGivenOnce, List<Problem> problems) {
    var first = new HashMap<String, Directive>();
    for (Directive directive : directives) {
      Directive earlier = first.putIfAbsent(directive.keyword(), directive);
      if (earlier != null && isGivenOnce.test(directive.keyword())) {
        problems.add(directive.repeats(earlier));
      }
    }
    return first;
  }

  private Problem repeats(Directive first) {
    return Problem.of(
        Code.REPEATED_DIRECTIVE,
        statement.head().span(line),
        "%s is already given on line %d.".formatted(keyword(), first.line + 1),
        Fix.of("Remove this " + keyword(), statement.removal(line)));
  }

  /** The problem of a keyword, on line 0, that is none of the known ones. */
  static Problem unknown(Word keyword, Collection<String> known) {
    Optional<String> meant = Wording.closest(keyword.text(), known);
    return new Problem(
        Code.UNKNOWN_DIRECTIVE,
        keyword.span(0),
        "There is no directive "
            + keyword.quoted()
            + "."
            + meant.map(" Did you mean %s?"::formatted).orElse(""),
        meant.stream()
            .map(word -> Fix.replace("Change to " + word, keyword.span(0), word))
            .toList());
  }
}
