package org.revlens.ide.actions;

import java.util.Set;
import org.revlens.format.Code;
import org.revlens.format.circuit.CircuitSource;
import org.revlens.format.circuit.RowSource;
import org.revlens.ide.checks.Analysis;
import org.revlens.ide.document.Snapshot;
import org.revlens.ide.jobs.Job;
import org.revlens.ide.jobs.Refactoring;
import org.revlens.ide.parity.DesignNote;
import org.revlens.ide.parity.ParityMarks;
import org.revlens.model.Line;

/**
 * Foresees, from what the checks have found so far, that a job would be refused. It takes no time
 * in a large file.
 */
final class Refusals {
  private static final Set<Job> MAKING_FILES =
      Set.of(
          Job.SYNTHESIZE,
          Job.COMPARE,
          Job.MINIMIZE,
          Job.EMBED,
          Job.CONVERT,
          Job.FAULTS,
          Job.TESTS,
          Job.COMPARE_DESIGNS);

  private final Analysis analysis;
  private final Snapshot snapshot;

  Refusals(Analysis analysis) {
    this.analysis = analysis;
    snapshot = analysis.snapshot();
  }

  boolean foresees(Action.Start action) {
    if (MAKING_FILES.contains(action.job())
        && (snapshot.path().isEmpty() || analysis.has(Code.CONTRADICTION))) {
      return true;
    }
    return snapshot.source() instanceof CircuitSource source
        ? onCircuit(source, action)
        : action.job() == Job.EMBED && analysis.isTooWideToEmbed();
  }

  private boolean onCircuit(CircuitSource source, Action.Start action) {
    boolean isBackwards = analysis.has(Code.BACKWARDS_GARBAGE);
    boolean lacksOutputs = isBackwards || source.circuitLines().stream().allMatch(Line::garbage);
    boolean breaksForm = analysis.has(Code.DIRTY_LINE) || analysis.has(Code.BROKEN_FORM);
    return switch (action.job()) {
      case OPTIMIZE ->
          source.gateCount() == 0
              || breaksForm
              || analysis.has(Code.BROKEN_PROTECTION)
              || DesignNote.of(source).isPresent()
              || (ParityMarks.isProtected(source) && !(source instanceof RowSource));
      case SYNTHESIZE, CONVERT ->
          lacksOutputs
              || (action.arguments().containsKey("choose")
                  ? breaksForm
                  : analysis.has(Code.NOT_BOOLEAN));
      case COMPARE_DESIGNS -> source.gateCount() == 0 || isBackwards;
      case FAULTS, TESTS -> source.gateCount() == 0 || analysis.hasVGates();
      case REFACTOR ->
          Refactoring.UNCOMPUTE.id().equals(action.arguments().get("method"))
              ? lacksOutputs
              : isBackwards && reliesOnTheMask(action);
      default -> false;
    };
  }

  private static boolean reliesOnTheMask(Action.Start refactoring) {
    Object method = refactoring.arguments().get("method");
    return Refactoring.ADD_LINE.id().equals(method)
        || refactoring.arguments().containsKey("useDontCares")
        || (Refactoring.INVERT.id().equals(method) && refactoring.selection() == null);
  }
}
