package org.revlens.ide;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.revlens.cost.Totals;
import org.revlens.format.Code;
import org.revlens.format.Edit;
import org.revlens.format.Problem;
import org.revlens.format.RealEdits;
import org.revlens.format.RealSource;
import org.revlens.format.Source;
import org.revlens.format.Span;
import org.revlens.model.Circuit;
import org.revlens.model.Revision;
import org.revlens.optimization.OptimizationMethod;
import org.revlens.testability.Parity;
import org.revlens.work.Budget;
import org.revlens.work.RefusedException;

/** The jobs that edit a circuit in place. */
public final class CircuitJobs {
  private CircuitJobs() {}

  /** Optimises the gates on the selected text lines, or all of them. */
  public static Outcome.Edited optimize(
      Snapshot snapshot,
      OptimizationMethod method,
      Liberties liberties,
      @Nullable Span selection,
      Budget budget) {
    RealSource source = snapshot.requireSound().real();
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
    if (ParityMarks.isProtected(source)) {
      Parity again =
          ProtectionJobs.optimizeUnderneath(snapshot, method, liberties, from, to, budget);
      revision = again.revision();
      comments = gate -> ParityMarks.comment(again.roles().get(gate));
    } else {
      revision = liberties.optimize(method, circuit, from, to, budget);
    }
    Totals before = snapshot.totals();
    Totals after = Totals.of(revision.after());
    boolean dearer = after.quantumCost().compareTo(before.quantumCost()) > 0;
    boolean forced =
        liberties.positiveControls()
            && circuit.gates().subList(from, to).stream()
                .anyMatch(gate -> gate.negativeControlCount() > 0);
    if (revision.changesNothing() || (dearer && !forced)) {
      return new Outcome.Edited(
          List.of(),
          "Found nothing to improve: the quantum cost stays %d.".formatted(before.quantumCost()));
    }
    return new Outcome.Edited(
        edits(source, revision, comments),
        change(before, after)
            + (liberties.useDontCares()
                ? ". Proved to give the same outputs."
                : ". Proved equivalent.")
            + (dearer ? " The NOT gates that replace negative controls make it dearer." : ""));
  }

  /**
   * The edits of a revision. They are read back before anyone gets them: the proof was of the
   * model, not of the text.
   */
  static List<Edit> edits(RealSource source, Revision revision, IntFunction<String> comments) {
    return readBack(
        source, RealEdits.of(source, revision, comments, ParityMarks::isMark), revision.after());
  }

  static List<Edit> readBack(RealSource source, List<Edit> edits, Circuit proved) {
    requireReadsBack(source.after(edits), source.dialect().fit(proved)::equals);
    return edits;
  }

  static void requireReadsBack(Source written, Predicate<Circuit> isWhatWasProved) {
    Optional<Problem> error = written.firstError();
    if (written.problems().stream().anyMatch(problem -> problem.code() == Code.TOO_LARGE)) {
      throw new RefusedException("the result would be beyond the limits of a file");
    }
    if (error.isPresent() || !isWhatWasProved.test((Circuit) written.model())) {
      throw new IllegalStateException("the new text does not read back as the proved circuit");
    }
  }

  static String change(Totals before, Totals after) {
    return "Quantum cost %d → %d, gates %d → %d"
            .formatted(before.quantumCost(), after.quantumCost(), before.gates(), after.gates())
        + (before.lines() == after.lines()
            ? ""
            : ", lines %d → %d".formatted(before.lines(), after.lines()));
  }
}
