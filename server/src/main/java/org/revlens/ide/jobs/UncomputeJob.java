package org.revlens.ide.jobs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.revlens.cost.CostModel;
import org.revlens.format.circuit.CircuitEdits;
import org.revlens.format.circuit.CircuitSource;
import org.revlens.format.circuit.HeaderEdits;
import org.revlens.format.circuit.RowSource;
import org.revlens.format.notes.FormNote;
import org.revlens.format.program.ProgramSource;
import org.revlens.ide.comparison.Sides;
import org.revlens.ide.document.Snapshot;
import org.revlens.model.Bus;
import org.revlens.model.Circuit;
import org.revlens.model.Form;
import org.revlens.model.Line;
import org.revlens.model.Revision;
import org.revlens.ports.Labels;
import org.revlens.ports.MappedCircuit;
import org.revlens.refactoring.Uncomputation;
import org.revlens.tabulation.CubeLists;
import org.revlens.verification.Correspondence;
import org.revlens.verification.Equivalence;
import org.revlens.verification.FormProof;
import org.revlens.work.Budget;
import org.revlens.work.RefusedException;
import org.revlens.work.UndecidedException;
import org.revlens.writing.Claim;
import org.revlens.writing.EditWriter;
import org.revlens.writing.Outcome;
import org.revlens.writing.ProgramWriter;

/** The refactoring that makes a circuit clean, and says so in its file. */
final class UncomputeJob {
  private UncomputeJob() {}

  static Outcome.Edited run(
      Snapshot snapshot, @Nullable Form asked, CostModel model, Budget budget) {
    Form form = asked != null ? asked : snapshot.form() == Form.ORACLE ? Form.ORACLE : Form.CLEAN;
    if (form != Form.CLEAN && form != Form.ORACLE) {
      throw new RefusedException(
          "uncomputing gives the form clean or oracle; synthesize gives the others");
    }
    CircuitSource source = snapshot.requireTrusted(budget).circuitSource();
    Circuit circuit = source.model();
    CubeLists.requireDefined(circuit, budget);
    boolean isDone =
        Arrays.stream(circuit.outputLines())
                .mapToObj(circuit.lines()::get)
                .allMatch(line -> line.isConstant() || line.input().equals(line.output()))
            && FormProof.check(circuit, form, budget.share(0.2)) instanceof FormProof.Holds;
    if (isDone && snapshot.form() == form) {
      return EditWriter.unchanged(source, "Nothing to change. " + Claim.ofForm(form));
    }
    Circuit clean = isDone ? circuit : uncomputed(snapshot, form, budget);
    if (source instanceof ProgramSource program) {
      return ProgramWriter.edit(
          program,
          ProgramWriter.Change.ofAllGates(
              program,
              List.of(FormNote.stating(source, form)),
              CircuitJobs.inOrderOf(source, clean),
              Claim.SAME_OUTPUTS),
          model,
          "",
          budget);
    }
    RowSource rows = snapshot.rowSource();
    Revision revision = CircuitEdits.writable(rows.format(), Revision.between(circuit, clean));
    MappedCircuit proved = CircuitJobs.inOrderOf(source, revision.after());
    var header = new ArrayList<>(List.of(FormNote.stating(source, form)));
    header.addAll(HeaderEdits.declaring(source, proved));
    boolean hasStaleBus =
        revision.after().width() > circuit.width()
            && circuit.buses().stream().anyMatch(bus -> bus.role() != Bus.Role.INPUT);
    return EditWriter.circuit(
        rows,
        new EditWriter.Change(
            header,
            CircuitEdits.of(rows, revision, gate -> "", comment -> false),
            proved,
            Claim.SAME_OUTPUTS),
        model,
        hasStaleBus ? "Its buses still name the old lines." : "",
        budget);
  }

  /** Where only their order tells the outputs apart, the lines are put in that order. */
  private static Circuit uncomputed(Snapshot snapshot, Form form, Budget budget) {
    Circuit circuit = snapshot.circuit();
    List<String> inputs = circuit.inputs();
    List<String> outputs = circuit.outputs();
    Circuit labelled =
        MappedCircuit.of(circuit).relabelled(inputs, Labels.distinct(outputs)).circuit();
    var passing = new BitSet();
    Arrays.stream(circuit.inputLines())
        .filter(
            i ->
                !circuit.lines().get(i).garbage()
                    && labelled.lines().get(i).output().equals(circuit.lines().get(i).input()))
        .forEach(passing::set);
    circuit
        .gates()
        .forEach(gate -> IntStream.of(gate.target(), gate.lastTarget()).forEach(passing::clear));
    // An input that only passes through is restored already, and needs no copy.
    Circuit result =
        marked(Uncomputation.of(marked(labelled, passing, true), form, budget), passing, false);
    Equivalence.require(labelled, result, budget);
    if (!FormProof.isProved(result, form, budget.renewed(Equivalence.PROOF_WORK))) {
      throw new UndecidedException("the result could not be proved within the budget");
    }
    return new Correspondence(labelled, result)
        .mapped()
        .relabelled(inputs, outputs)
        .inLineOrder(false, !Labels.areDistinct(outputs) || Sides.pairsByPosition(snapshot))
        .circuit();
  }

  private static Circuit marked(Circuit circuit, BitSet which, boolean garbage) {
    var lines = new ArrayList<>(circuit.lines());
    which.stream()
        .forEach(
            i ->
                lines.set(
                    i,
                    new Line(
                        lines.get(i).name(),
                        lines.get(i).input(),
                        lines.get(i).input(),
                        Line.Start.INPUT,
                        garbage)));
    return new Circuit(lines, circuit.gates(), circuit.buses());
  }
}
