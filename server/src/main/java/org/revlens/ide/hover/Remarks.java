package org.revlens.ide.hover;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.revlens.format.Code;
import org.revlens.format.Problem;
import org.revlens.format.Severity;
import org.revlens.format.Span;
import org.revlens.ide.checks.Analysis;
import org.revlens.text.Markdown;

/**
 * Hints that ask nothing of the user, as tooltips, for an editor that would list them as problems.
 */
public final class Remarks {
  private Remarks() {}

  public static boolean isRemark(Problem problem) {
    // A template's fix is worked out only for the light bulb.
    return problem.severity() == Severity.HINT
        && problem.fixes().isEmpty()
        && problem.code() != Code.TEMPLATE;
  }

  /** The tooltip at a place, below the remarks on its row. */
  public static Optional<Tooltip> tooltipAt(Analysis analysis, Span at) {
    Optional<Tooltip> plain = Tooltip.at(analysis.snapshot(), at.line(), at.column());
    List<Problem> remarks = analysis.problemsAt(at).stream().filter(Remarks::isRemark).toList();
    if (remarks.isEmpty()) {
      return plain;
    }
    return Optional.of(
        new Tooltip(
            plain.map(Tooltip::span).orElse(remarks.get(0).span()),
            Markdown.paragraphs(
                Stream.concat(
                        remarks.stream().map(remark -> Markdown.escaped(remark.message())),
                        plain.map(Tooltip::markdown).stream())
                    .toArray(String[]::new))));
  }
}
