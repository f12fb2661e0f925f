package org.revlens.ide.checks;

import org.revlens.analysis.GateFacts;
import org.revlens.format.Code;
import org.revlens.format.Problem;
import org.revlens.format.Word;
import org.revlens.ide.comparison.Evidence;
import org.revlens.ide.document.Snapshot;
import org.revlens.model.Circuit;
import org.revlens.model.Gate;
import org.revlens.work.Budget;

/** Finds V gates that leave a control or an output non-Boolean. */
final class BooleanValues implements Check.OfCircuits {
  @Override
  public String subject() {
    return "whether V gates leave every line Boolean";
  }

  @Override
  public void run(Snapshot snapshot, Analysis findings, Budget budget) {
    Circuit circuit = snapshot.circuit();
    if (circuit.gates().stream().noneMatch(Gate::isV)) {
      return;
    }
    findings.noteVGates();
    GateFacts.notBoolean(circuit, budget)
        .ifPresent(
            place -> {
              String name = Word.quote(circuit.names().get(place.line()));
              String what =
                  place.atEnd()
                      ? name + " ends halfway between 0 and 1 after this gate"
                      : "the control " + name + " is halfway between 0 and 1 here";
              findings.add(
                  Problem.of(
                      Code.NOT_BOOLEAN,
                      snapshot.circuitSource().spanOfGate(place.gate()),
                      "On input %s, %s. V gates must add up to whole NOT gates before a line is used."
                          .formatted(Evidence.input(circuit.inputs(), place.input()), what)));
            });
  }
}
