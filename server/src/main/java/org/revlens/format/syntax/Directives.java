package org.revlens.format.syntax;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.revlens.format.Code;
import org.revlens.format.Directive;
import org.revlens.format.Fix;
import org.revlens.format.Problem;

/** The directives of one header. */
public final class Directives {
  private Directives() {}

  /** The first directive with each keyword. A repeat of one that may be given once is a problem. */
  public static Map<String, Directive> firstOfEach(
      List<Directive> directives, Predicate<String> isGivenOnce, List<Problem> problems) {
    var first = new HashMap<String, Directive>();
    for (Directive directive : directives) {
      Directive earlier = first.putIfAbsent(directive.keyword(), directive);
      if (earlier != null && isGivenOnce.test(directive.keyword())) {
        problems.add(
            Problem.of(
                Code.REPEATED_DIRECTIVE,
                directive.statement().head().span(directive.line()),
                "%s is already given on row %d.".formatted(directive.keyword(), earlier.line() + 1),
                Fix.of(
                    "Remove this " + directive.keyword(),
                    directive.statement().removal(directive.line()))));
      }
    }
    return first;
  }
}
