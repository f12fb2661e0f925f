package org.revlens.ide.checks;

import java.io.IOException;
import org.revlens.format.Code;
import org.revlens.format.Problem;
import org.revlens.ide.comparison.Comparison;
import org.revlens.ide.document.Failures;
import org.revlens.ide.document.Snapshot;
import org.revlens.ide.document.SpecLink;
import org.revlens.model.Form;
import org.revlens.verification.Verdict;
import org.revlens.work.Budget;
import org.revlens.work.RefusedException;

/** Checks a circuit against the file that its {@code # spec:} comment names. */
final class SpecCheck implements Check {
  @Override
  public String subject() {
    return "the match with the specification";
  }

  @Override
  public boolean appliesTo(Snapshot snapshot) {
    return SpecLink.of(snapshot.source()).isPresent();
  }

  @Override
  public void run(Snapshot snapshot, Analysis findings, Budget budget) {
    SpecLink link = SpecLink.of(snapshot.source()).orElseThrow();
    Snapshot specification;
    try {
      specification = link.load(snapshot).requireTrusted(budget);
    } catch (IOException | RefusedException e) {
      notChecked(link, Code.SPEC_UNREADABLE, Failures.reason(e), findings);
      return;
    }
    specification
        .source()
        .signOfTruncation()
        .ifPresent(sign -> findings.add(sign.seenFrom(link.span(), link.path())));
    specification.source().problems().stream()
        .filter(
            problem ->
                problem.code() == Code.COMPLEMENTED_COVER || problem.code() == Code.MISSING_ROWS)
        .findFirst()
        .ifPresent(
            sign ->
                findings.add(
                    Problem.of(
                        sign.code(),
                        link.span(),
                        "%s may not mean what it seems to: see its row %d."
                            .formatted(link.path(), sign.span().line() + 1))));
    if (findings.has(Code.BACKWARDS_GARBAGE)) {
      notChecked(
          link,
          Code.NOT_CHECKED,
          "the .garbage mask looks backwards; reverse it or keep it, with a quick fix",
          findings);
      return;
    }
    try {
      Comparison comparison = Comparison.of(specification, snapshot, false, budget);
      if (comparison.verdict() instanceof Verdict.Proved
          && (findings.has(Code.DIRTY_LINE) || findings.has(Code.BROKEN_FORM))) {
        findings.concludeSpec(
            "✗ The outputs match %s, but the circuit is not in the form %s"
                .formatted(link.path(), snapshot.form().id()));
      } else if (comparison.verdict() instanceof Verdict.Proved) {
        String form =
            findings.isFormProved() && snapshot.form() != Form.ANY
                ? ", in the form " + snapshot.form().id()
                : "";
        findings.concludeSpec(
            "✓ Proved to match %s. %s"
                .formatted(
                    link.path() + form,
                    comparison.scopeIfPartial() + comparison.pairing() + comparison.hint()));
      } else if (comparison.verdict() instanceof Verdict.Refuted) {
        findings.refuteSpec();
        mismatch(link, comparison.evidence(), findings);
      } else {
        notChecked(link, Code.NOT_CHECKED, "the budget ran out", findings);
      }
    } catch (RefusedException e) {
      mismatch(link, "It cannot, because " + Failures.reason(e) + ".", findings);
    }
  }

  private static void mismatch(SpecLink link, String evidence, Analysis findings) {
    findings.add(
        Problem.of(
            Code.SPEC_MISMATCH,
            link.span(),
            "The circuit does not match %s. %s".formatted(link.path(), evidence)));
    findings.concludeSpec("✗ Does not match " + link.path());
  }

  private static void notChecked(SpecLink link, Code code, String reason, Analysis findings) {
    String message = "Not checked against %s, because %s".formatted(link.path(), reason);
    findings.add(Problem.of(code, link.span(), message + "."));
    findings.concludeSpec(message);
  }
}
