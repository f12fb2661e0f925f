package org.revlens.ide.checks;

import org.revlens.analysis.Multiplicity;
import org.revlens.format.Code;
import org.revlens.format.Problem;
import org.revlens.format.Severity;
import org.revlens.ide.document.Snapshot;
import org.revlens.model.Circuit;
import org.revlens.model.Form;
import org.revlens.text.Wording;
import org.revlens.work.Budget;
import org.revlens.work.UndecidedException;

/** Sets a circuit's garbage count beside the least that its function needs. */
final class LeastGarbage implements Check.OfCircuits {
  /**
   * Synthesis on the least lines works on the whole permutation, and is seldom done beyond this.
   */
  private static final int MOST_LINES_TO_TRY = 16;

  @Override
  public String subject() {
    return "the least garbage that the function needs";
  }

  @Override
  public boolean findsWaste() {
    return true;
  }

  @Override
  public void run(Snapshot snapshot, Analysis findings, Budget budget) {
    if (snapshot.form() != Form.ANY
        || findings.has(Code.BACKWARDS_GARBAGE)
        || findings.has(Code.NOT_BOOLEAN)) {
      return;
    }
    Circuit circuit = snapshot.circuit();
    int outputs = circuit.outputLines().length;
    // Counting alone shows that inputs − outputs are needed, and the circuit shows that its own
    // suffice.
    int garbage = circuit.garbageCount();
    int least = garbage;
    int most = garbage;
    if (garbage > Math.max(0, circuit.inputLines().length - outputs)) {
      Multiplicity mu = Multiplicity.of(circuit, budget);
      least = mu.leastGarbage();
      most = Math.min(garbage, mu.mostGarbage());
    }
    boolean canShrink = least < garbage && least == most && outputs + least <= MOST_LINES_TO_TRY;
    if (canShrink) {
      findings.noteFewerLines(outputs + least);
    }
    String verdict =
        least == garbage
            ? "That is the least garbage for its function."
            : "Its function needs %s %s, on %s."
                .formatted(
                    least == most ? "only" : "at least",
                    Wording.count(least, "garbage output"),
                    Wording.count(outputs + least, "line"));
    findings.replace(
        Problem.of(
                Code.GARBAGE,
                GarbageCount.place(snapshot),
                GarbageCount.sentence(circuit) + " " + verdict)
            .as(canShrink ? Severity.INFORMATION : Severity.HINT));
    if (least < most) {
      throw new UndecidedException("the budget ran out; only a lower bound is known");
    }
  }
}
