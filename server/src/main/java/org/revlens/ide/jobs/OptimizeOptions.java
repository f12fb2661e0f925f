package org.revlens.ide.jobs;

import org.revlens.cost.Objective;
import org.revlens.format.circuit.CircuitEdits;
import org.revlens.format.circuit.RowSource;
import org.revlens.format.program.ProgramSource;
import org.revlens.ide.comparison.FormVerdict;
import org.revlens.ide.comparison.Sides;
import org.revlens.ide.document.Snapshot;
import org.revlens.model.Circuit;
import org.revlens.model.Form;
import org.revlens.model.Library;
import org.revlens.model.Revision;
import org.revlens.optimization.Aim;
import org.revlens.optimization.ControlLimiting;
import org.revlens.optimization.DontCareOptimization;
import org.revlens.optimization.FormOptimization;
import org.revlens.optimization.Optimization;
import org.revlens.optimization.OptimizationMethod;
import org.revlens.verification.FormProof;
import org.revlens.work.Budget;
import org.revlens.work.RefusedException;

/**
 * What the user asks of an optimiser.
 *
 * @param useDontCares whether constants and garbage may be exploited, which changes the permutation
 */
public record OptimizeOptions(
    Objective objective, boolean useDontCares, boolean positiveControls, int maxControls) {
  public static final OptimizeOptions DEFAULT = new OptimizeOptions(Objective.COST, false, false);

  /** With any number of controls. */
  public OptimizeOptions(Objective objective, boolean useDontCares, boolean positiveControls) {
    this(objective, useDontCares, positiveControls, Integer.MAX_VALUE);
  }

  Library libraryFor(Circuit circuit) {
    return Optimization.aimFor(circuit, !positiveControls).library().withMaxControls(maxControls);
  }

  /**
   * Whether the gates may come to rely on the constants. A file's form allows the default method
   * that.
   */
  boolean usesConstants(Snapshot snapshot, OptimizationMethod method) {
    boolean isWhole =
        !(snapshot.source() instanceof ProgramSource program) || program.program().isOneStretch();
    return isWhole
        && (useDontCares
            || (snapshot.form() != Form.ANY && method.equals(Methods.optimization(null))));
  }

  /**
   * Optimises a document's circuit, or the one under its protection, into what its format can
   * write.
   */
  Revision optimize(
      Snapshot snapshot,
      OptimizationMethod method,
      Circuit circuit,
      int from,
      int to,
      Budget budget) {
    Form form = snapshot.form();
    if (objective == Objective.LINES && (!useDontCares || form != Form.ANY)) {
      throw new RefusedException(
          form != Form.ANY
              ? "a circuit in a form keeps its lines; synthesize it again, with --form %s, to save some"
                  .formatted(form.id())
              : "lines can be saved only by using constants and garbage, with --use-dont-cares or"
                  + " the setting useConstantsAndGarbage");
    }
    boolean usesConstants = usesConstants(snapshot, method);
    if (usesConstants) {
      snapshot.requireTrusted(budget);
    }
    boolean isFormProved =
        usesConstants
            && form != Form.ANY
            && FormVerdict.of(circuit, form, budget.renewed(Job.DEFAULT_WORK / 4))
                    .requireNotRefuted(snapshot.name())
                    .finding()
                instanceof FormProof.Holds;
    Library library = libraryFor(circuit);
    ControlLimiting.Optimizer optimizer =
        (each, first, end, share) -> {
          var aim = new Aim(each.width(), objective, library);
          return isFormProved
              ? FormOptimization.run(method, each, form, first, end, aim, share)
              : usesConstants && form == Form.ANY && snapshot.source() instanceof ProgramSource
                  ? DontCareOptimization.onSameLines(method, each, first, end, aim, share)
                  : usesConstants && form == Form.ANY
                      ? DontCareOptimization.run(
                          method, each, first, end, aim, Sides.pairsByPosition(snapshot), share)
                      : Optimization.run(method, each, first, end, aim, share);
        };
    Revision revision =
        ControlLimiting.run(
            optimizer,
            circuit,
            from,
            to,
            library,
            usesConstants ? form::promised : Circuit::asPermutation,
            budget);
    return snapshot.source() instanceof RowSource rows
        ? CircuitEdits.writable(rows.format(), revision)
        : revision;
  }
}
