package org.revlens.ide.actions;

import static org.revlens.ide.actions.Action.Kind.REFACTOR;
import static org.revlens.ide.actions.Action.Kind.SOURCE;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.revlens.cost.Objective;
import org.revlens.format.Code;
import org.revlens.format.Span;
import org.revlens.format.circuit.CircuitSource;
import org.revlens.ide.checks.Analysis;
import org.revlens.ide.document.Snapshot;
import org.revlens.ide.jobs.Job;
import org.revlens.ide.jobs.Methods;
import org.revlens.ide.parity.ParityMarks;
import org.revlens.model.CubeList;
import org.revlens.model.Form;
import org.revlens.optimization.Optimization;
import org.revlens.optimization.OptimizationMethod;

/** Lists what can be done at a place in a document. */
public final class Actions {
  private static final Action EXPORT =
      Action.Start.of(SOURCE, "Export…", Job.CONVERT, Map.of("choose", true));

  private Actions() {}

  /** The fixes, and then the other actions with the likeliest first. */
  public static List<Action> at(Analysis analysis, Span range) {
    Snapshot snapshot = analysis.snapshot();
    Span span = snapshot.source().text().clamp(range);
    var actions = new ArrayList<>(QuickFixes.at(analysis, span));
    if (snapshot.source().firstError().isEmpty()) {
      actions.addAll(
          snapshot.source() instanceof CircuitSource
              ? circuitJobs(analysis, span)
              : functionJobs(analysis));
    }
    return actions;
  }

  private static List<Action> circuitJobs(Analysis analysis, Span span) {
    CircuitSource source = analysis.snapshot().circuitSource();
    String aim = aim(analysis.objective());
    Span selection = span.endLine() > span.line() ? span : null;
    var actions = new ArrayList<Action>();
    for (OptimizationMethod method : Optimization.METHODS) {
      boolean isDefault = method.equals(Methods.optimization(null));
      // The setting for don't-cares would turn a paper's method into a full search.
      Map<String, ?> arguments =
          isDefault
              ? Map.of("method", method.name())
              : Map.of("method", method.name(), "useDontCares", false);
      if (selection != null) {
        actions.add(
            new Action.Start(
                isDefault ? REFACTOR : SOURCE,
                method.title() + " the selection" + aim,
                Job.OPTIMIZE,
                arguments,
                selection,
                List.of()));
      }
      actions.add(
          Action.Start.of(
              isDefault && selection == null ? REFACTOR : SOURCE,
              method.title() + " the whole file" + aim,
              Job.OPTIMIZE,
              arguments));
    }
    if (!ParityMarks.isProtected(source)) {
      actions.addAll(RefactoringActions.at(source, span));
    }
    boolean isClassical = source.obstacle().isEmpty();
    if (isClassical) {
      actions.addAll(ProtectionActions.at(analysis, span));
    }
    actions.add(
        new Action.Start(
            REFACTOR, "Optimise…", Job.OPTIMIZE, Map.of("ask", true), selection, List.of()));
    if (isClassical) {
      actions.add(EXPORT);
      actions.add(
          Action.Start.of(SOURCE, "Resynthesise the function" + aim, Job.SYNTHESIZE, Map.of()));
      actions.add(Action.Start.of(SOURCE, "Convert to a .pla", Job.CONVERT, Map.of()));
    }
    return actions;
  }

  private static List<Action> functionJobs(Analysis analysis) {
    String aim = aim(analysis.objective());
    var actions = new ArrayList<Action>();
    actions.add(
        Action.Start.of(
            REFACTOR, "Synthesise the cheapest circuit" + aim, Job.SYNTHESIZE, Map.of()));
    actions.add(
        Action.Start.of(
            REFACTOR,
            "Synthesise an oracle" + aim,
            Job.SYNTHESIZE,
            Map.of("form", Form.ORACLE.id())));
    actions.add(
        Action.Start.of(
            REFACTOR, "Synthesise…", Job.SYNTHESIZE, Map.of("choose", true, "ask", true)));
    actions.add(
        Action.Start.of(
            SOURCE,
            "Synthesise a clean circuit" + aim,
            Job.SYNTHESIZE,
            Map.of("form", Form.CLEAN.id())));
    CubeList outline = analysis.snapshot().outline();
    if (outline.inputs().size() == outline.outputs().size() && !analysis.has(Code.NOT_REVERSIBLE)) {
      actions.add(
          Action.Start.of(
              SOURCE,
              "Synthesise it in place" + aim,
              Job.SYNTHESIZE,
              Map.of("form", Form.IN_PLACE.id())));
    }
    actions.add(
        Action.Start.of(
            SOURCE,
            "Synthesise a circuit: shared-cube",
            Job.SYNTHESIZE,
            Map.of("method", "shared-cube")));
    actions.add(Action.Start.of(SOURCE, "Compare methods…", Job.COMPARE, Map.of("table", true)));
    actions.add(
        Action.Start.of(
            SOURCE, "Compare lines and cost…", Job.COMPARE, Map.of("table", true, "lines", true)));
    actions.add(
        Action.Start.of(
            SOURCE, "Minimise as an ESOP, for cost", Job.MINIMIZE, Map.of("objective", "cost")));
    actions.add(
        Action.Start.of(
            SOURCE, "Minimise as an ESOP, for cubes", Job.MINIMIZE, Map.of("objective", "cubes")));
    actions.add(EXPORT);
    return actions;
  }

  /** The jobs follow the cost model that is set, and their titles say so. */
  private static String aim(Objective objective) {
    return objective == Objective.COST ? "" : " for " + objective.model().label();
  }

  /** The light bulb's entry on a specification that is refuted. Verifying opens the diagram. */
  public static List<Action> showingCounterexample(Analysis analysis, Span span) {
    return analysis.problemsAt(span).stream()
        .filter(
            problem ->
                problem.code() == Code.DIRTY_LINE
                    || (problem.code() == Code.SPEC_MISMATCH && analysis.isSpecRefuted()))
        .limit(1)
        .<Action>map(
            problem ->
                new Action.Start(
                    Action.Kind.QUICK_FIX,
                    "Show the failing input in the diagram",
                    Job.VERIFY,
                    Map.of(),
                    null,
                    List.of(problem)))
        .toList();
  }
}
