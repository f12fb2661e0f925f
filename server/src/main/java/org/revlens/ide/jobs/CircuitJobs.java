package org.revlens.ide.jobs;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.revlens.cost.CostModel;
import org.revlens.cost.Objective;
import org.revlens.format.Span;
import org.revlens.format.circuit.CircuitEdits;
import org.revlens.format.circuit.CircuitSource;
import org.revlens.format.circuit.HeaderEdits;
import org.revlens.format.circuit.StatedFunction;
import org.revlens.format.program.ProgramSource;
import org.revlens.format.program.Replacement;
import org.revlens.ide.document.Snapshot;
import org.revlens.ide.parity.DesignNote;
import org.revlens.ide.parity.ParityMarks;
import org.revlens.lowering.LargeGates;
import org.revlens.model.Circuit;
import org.revlens.model.Form;
import org.revlens.model.Revision;
import org.revlens.optimization.OptimizationMethod;
import org.revlens.ports.MappedCircuit;
import org.revlens.testability.Parity;
import org.revlens.verification.Correspondence;
import org.revlens.work.Budget;
import org.revlens.writing.Claim;
import org.revlens.writing.EditWriter;
import org.revlens.writing.Outcome;
import org.revlens.writing.ProgramWriter;

/** The jobs that edit a circuit in place. */
public final class CircuitJobs {
  private CircuitJobs() {}

  /** Optimises the gates on the selected text lines, or all of them. */
  public static Outcome.Edited optimize(
      Snapshot snapshot,
      OptimizationMethod method,
      OptimizeOptions optimizeOptions,
      @Nullable Span selection,
      Budget whole) {
    var watched = new BestSoFar(optimizeOptions.objective(), words -> {});
    Budget budget =
        whole.steered(whole.steering().watchedBy(watched.andThen(whole.steering().watcher())));
    CircuitSource source = snapshot.requireReadable().circuitSource();
    // An optimiser would cancel the gates of a design against each other.
    DesignNote.requireNone(source);
    Circuit circuit = source.model();
    int from = selection == null ? 0 : source.gatesBefore(selection.line());
    int to =
        selection == null
            ? circuit.gates().size()
            : Math.max(
                from,
                source.gatesBefore(selection.endLine() + (selection.endColumn() > 0 ? 1 : 0)));
    Revision revision;
    IntFunction<String> comments = gate -> "";
    List<Replacement> replacements = List.of();
    if (ParityMarks.isProtected(source)) {
      Parity again =
          ProtectionJobs.optimizeUnderneath(snapshot, method, optimizeOptions, from, to, budget);
      revision = again.revision();
      comments = gate -> ParityMarks.comment(again.roles().get(gate));
    } else if (source instanceof ProgramSource) {
      replacements =
          new StretchOptimization(snapshot, method, optimizeOptions).run(from, to, budget);
      revision =
          Revision.between(
              circuit, circuit.withGates(Replacement.applied(circuit.gates(), replacements)));
    } else {
      revision = optimizeOptions.optimize(snapshot, method, circuit, from, to, budget);
    }
    Objective objective = optimizeOptions.objective();
    CostModel model = objective.model();
    boolean dearer =
        objective.order().compare(revision.after(), circuit) > 0
            && model.of(revision.after()).compareTo(model.of(circuit)) > 0;
    boolean hadLargeGates =
        LargeGates.anyIn(circuit.gates().subList(from, to), optimizeOptions.libraryFor(circuit));
    boolean forced =
        hadLargeGates
            || (optimizeOptions.positiveControls()
                && circuit.gates().subList(from, to).stream()
                    .anyMatch(gate -> gate.negativeControlCount() > 0));
    if (revision.changesNothing() || (dearer && !forced)) {
      return EditWriter.unchanged(
          source,
          SearchRemarks.joined(
              "Found nothing to improve: %sthe %s stays %d."
                  .formatted(
                      objective == Objective.LINES ? "no line can be saved, and " : "",
                      model.noun(),
                      model.of(circuit)),
              SearchRemarks.oneMoreLine(circuit, objective),
              SearchRemarks.stopped(budget)));
    }
    Claim claim =
        !optimizeOptions.usesConstants(snapshot, method)
            ? Claim.EQUIVALENT
            : snapshot.form() == Form.ANY ? Claim.SAME_OUTPUTS : Claim.SAME_LINES;
    String remark =
        SearchRemarks.joined(
            !dearer
                ? ""
                : hadLargeGates
                    ? "Breaking up the large gates makes it dearer."
                    : "The NOT gates that replace negative controls make it dearer.",
            SearchRemarks.depth(circuit, revision.after(), objective),
            SearchRemarks.techniques(watched),
            SearchRemarks.oneMoreLine(revision.after(), objective),
            SearchRemarks.stopped(budget));
    if (source instanceof ProgramSource program) {
      return ProgramWriter.edit(
          program,
          new ProgramWriter.Change(
              List.of(),
              replacements,
              StatedFunction.headerOf(source).with(revision.after()),
              claim),
          model,
          remark,
          budget.renewed(Job.DEFAULT_WORK));
    }
    MappedCircuit proved = inOrderOf(source, revision.after());
    return EditWriter.circuit(
        snapshot.rowSource(),
        new EditWriter.Change(
            HeaderEdits.declaring(source, proved),
            CircuitEdits.of(snapshot.rowSource(), revision, comments, ParityMarks::isMark),
            proved,
            claim),
        model,
        remark,
        budget.renewed(Job.DEFAULT_WORK));
  }

  /** The line on which the proof had each of the file's bits, in the file's order. */
  static MappedCircuit inOrderOf(CircuitSource source, Circuit optimized) {
    MappedCircuit stated = StatedFunction.portsOf(source);
    MappedCircuit byLine = new Correspondence(source.model(), optimized).mapped();
    int[] inputs = source.model().inputLines();
    int[] outputs = source.model().outputLines();
    return new MappedCircuit(
        optimized,
        stated.inputs().stream()
            .map(line -> byLine.inputs().get(Arrays.binarySearch(inputs, line)))
            .toList(),
        stated.outputs().stream()
            .map(line -> byLine.outputs().get(Arrays.binarySearch(outputs, line)))
            .toList());
  }
}
