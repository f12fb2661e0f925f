package org.revlens.ide;

import java.util.concurrent.atomic.AtomicInteger;
import org.revlens.format.Problem;
import org.revlens.format.Wording;
import org.revlens.work.Budget;
import org.revlens.work.UndecidedException;

/** Counts the template hints that are too far down to be shown. */
final class HiddenHints implements CircuitCheck {
  @Override
  public String subject() {
    return "how many template hints are not shown";
  }

  @Override
  public void run(Snapshot snapshot, Analysis findings, Budget budget) {
    Problem note =
        findings.problems().stream().filter(TemplateHints::isNote).findFirst().orElse(null);
    if (note == null) {
      return;
    }
    var count = new AtomicInteger();
    String bound = "";
    try {
      TemplateHints.count(snapshot.real(), note.span().line(), count, budget.share(0.2));
    } catch (UndecidedException tooMany) {
      bound = "At least ";
    }
    findings.replace(
        note,
        TemplateHints.note(
            note.span(), bound + Wording.count(Math.max(1, count.get()), "more template hint")));
  }
}
