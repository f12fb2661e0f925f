package org.revlens.ide.checks;

import java.util.List;
import java.util.OptionalInt;
import org.revlens.format.Code;
import org.revlens.format.Problem;
import org.revlens.format.Severity;
import org.revlens.ide.document.Snapshot;
import org.revlens.text.Wording;
import org.revlens.work.Budget;
import org.revlens.work.UndecidedException;

/**
 * Finds the template hints that the quick check had no time for, and counts those beyond the cap.
 */
final class LaterHints implements Check.OfCircuits {
  @Override
  public String subject() {
    return "templates in the rest of the file";
  }

  @Override
  public boolean onlyRemarks() {
    return true;
  }

  @Override
  public void run(Snapshot snapshot, Analysis findings, Budget budget) {
    OptionalInt from = findings.hintsLeftFrom();
    if (from.isEmpty()) {
      return;
    }
    long room = Analysis.MOST_OF_A_KIND - findings.count(Code.TEMPLATE);
    var search = new HintSearch(findings, budget.share(0.4));
    boolean complete =
        search.run(from.getAsInt(), Integer.MAX_VALUE, Integer.MAX_VALUE, (int) room + 1).isEmpty();
    List<Problem> hints = search.hints();
    findings.addAll(hints.stream().limit(room).toList());
    if (hints.size() > room) {
      findings.add(
          Problem.of(
                  Code.MORE_PROBLEMS,
                  hints.get(hints.size() - 1).span(),
                  (complete ? "" : "At least ")
                      + Wording.count(search.count() - room, "more template hint")
                      + " not shown. The light bulb finds them at any gate.")
              .as(Severity.HINT));
    } else if (!complete) {
      throw new UndecidedException("the budget ran out; the light bulb finds them at any gate");
    }
  }

  @Override
  public boolean needsFunction() {
    return false;
  }
}
