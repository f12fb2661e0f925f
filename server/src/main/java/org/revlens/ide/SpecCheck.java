package org.revlens.ide;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.revlens.format.Code;
import org.revlens.format.Problem;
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
      specification = load(snapshot, link);
    } catch (IOException e) {
      notChecked(link, Code.SPEC_UNREADABLE, Failures.reason(e), findings);
      return;
    }
    specification
        .source()
        .signOfTruncation()
        .ifPresent(sign -> findings.add(sign.seenFrom(link.span(), link.path())));
    try {
      Comparison comparison = Comparison.of(specification, snapshot, false, budget);
      if (comparison.verdict() instanceof Verdict.Proved) {
        findings.concludeSpec(
            "✓ Proved to match %s. %s".formatted(link.path(), comparison.pairing()));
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

  static Snapshot load(Snapshot circuit, SpecLink link) throws IOException {
    Path file = Workspace.resolve(circuit.path().orElse(null), link.path());
    if (circuit.path().equals(Optional.of(file))) {
      throw new IOException("it is this very file");
    }
    Snapshot specification = circuit.workspace().load(file);
    circuit.references().ofSpecification.addAll(specification.references().modules);
    // The error's own message would quote a file that may be no circuit at all.
    Optional<Problem> error = specification.source().firstError();
    if (error.isPresent()) {
      throw new IOException("it has an error on line " + (error.get().span().line() + 1));
    }
    return specification;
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
