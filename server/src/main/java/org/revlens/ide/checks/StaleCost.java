package org.revlens.ide.checks;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.revlens.format.Code;
import org.revlens.format.Edit;
import org.revlens.format.Fix;
import org.revlens.format.Problem;
import org.revlens.format.circuit.CircuitSource;
import org.revlens.format.notes.CostNote;
import org.revlens.ide.document.Snapshot;
import org.revlens.text.Wording;
import org.revlens.work.Budget;

/**
 * Compares the figures in a header comment, such as {@code (gates: 6, quantum costs: 14)}, with the
 * circuit.
 */
final class StaleCost implements Check {
  @Override
  public String subject() {
    return "the cost comment";
  }

  @Override
  public boolean appliesTo(Snapshot snapshot) {
    // While a line is broken, the totals leave it out.
    return snapshot.source() instanceof CircuitSource circuitFile
        && circuitFile.firstError().isEmpty();
  }

  @Override
  public boolean isDeep() {
    return false;
  }

  @Override
  public void run(Snapshot snapshot, Analysis findings, Budget budget) {
    Map<Integer, List<Edit>> byLine =
        CostNote.in(snapshot.circuitSource()).stream()
            .flatMap(note -> note.correction(snapshot.totals()).stream())
            .collect(
                Collectors.groupingBy(
                    edit -> edit.span().line(), TreeMap::new, Collectors.toList()));
    findings.addEach(
        List.copyOf(byLine.values()),
        "stale comment",
        edits ->
            Problem.of(
                Code.STALE_COST,
                edits.get(0).span(),
                "This comment is out of date: the circuit has %s and a quantum cost of %d."
                    .formatted(
                        Wording.count(snapshot.totals().gates(), "gate"),
                        snapshot.totals().quantumCost()),
                new Fix("Update the comment", edits)));
  }
}
