package org.revlens.ide.actions;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.revlens.cost.CostModel;
import org.revlens.format.Code;
import org.revlens.format.Problem;
import org.revlens.format.Span;
import org.revlens.format.circuit.CircuitSource;
import org.revlens.format.circuit.RowSource;
import org.revlens.ide.checks.Analysis;
import org.revlens.ide.checks.ProtectionCheck;
import org.revlens.ide.document.Snapshot;
import org.revlens.ide.jobs.Job;
import org.revlens.ide.parity.DesignNote;
import org.revlens.ide.parity.ParityMarks;
import org.revlens.testability.Design;
import org.revlens.work.Budget;
import org.revlens.writing.Figures;

/** The light bulb's entries for online and offline testing. */
final class ProtectionActions {
  /** Up to this many gates, the prices are worked out while the user waits. */
  private static final int SMALL = 2000;

  private ProtectionActions() {}

  static List<Action> at(Analysis analysis, Span span) {
    Snapshot snapshot = analysis.snapshot();
    CircuitSource source = snapshot.circuitSource();
    var actions = new ArrayList<Action>();
    if (source instanceof RowSource && ParityMarks.isProtected(source)) {
      List<Problem> flaws =
          analysis.problemsAt(span).stream()
              .filter(problem -> problem.code() == Code.BROKEN_PROTECTION)
              .toList();
      if (!flaws.isEmpty() && canBeRepaired(source, flaws)) {
        actions.add(
            new Action.Start(
                Action.Kind.QUICK_FIX,
                "Repair the protection",
                Job.TESTABLE,
                Map.of(),
                null,
                flaws));
      }
      actions.add(
          Action.Start.of(Action.Kind.REFACTOR, "Remove protection", Job.UNPROTECT, Map.of()));
    } else if (DesignNote.of(source).isEmpty() && !ParityMarks.isProtected(source)) {
      actions.addAll(designs(analysis));
    }
    boolean isTestable = DesignNote.of(source).isPresent() || ParityMarks.isProtected(source);
    actions.add(
        Action.Start.of(
            isTestable ? Action.Kind.REFACTOR : Action.Kind.SOURCE,
            "Simulate faults",
            Job.FAULTS,
            Map.of()));
    actions.add(
        Action.Start.of(Action.Kind.SOURCE, "Generate tests…", Job.TESTS, Map.of("choose", true)));
    return actions;
  }

  /**
   * The parity line, with its overhead if that is known or soon found, and the way to the other
   * designs.
   */
  private static List<Action> designs(Analysis analysis) {
    CircuitSource source = analysis.snapshot().circuitSource();
    boolean isSmall = source.gateCount() <= SMALL;
    Optional<BigInteger> cost =
        analysis
            .protectedCost()
            .or(
                () ->
                    isSmall
                        ? ProtectionCheck.cost(analysis, Budget.ofWork(Job.DEFAULT_WORK))
                        : Optional.empty());
    if (cost.isEmpty() && (isSmall || !analysis.mayBeProtected())) {
      return List.of();
    }
    Action compare =
        Action.Start.of(
            source instanceof RowSource ? Action.Kind.SOURCE : Action.Kind.REFACTOR,
            "Compare testable designs…",
            Job.COMPARE_DESIGNS,
            Map.of());
    if (!(source instanceof RowSource)) {
      return List.of(compare);
    }
    CostModel model = analysis.objective().model();
    String overhead =
        cost.map(after -> overhead(model, analysis.snapshot().total(model), after)).orElse("");
    return List.of(
        Action.Start.of(
            Action.Kind.REFACTOR,
            "Insert parity-testing gates" + overhead,
            Job.TESTABLE,
            Map.of("method", Design.PARITY.id())),
        compare);
  }

  private static String overhead(CostModel model, BigInteger before, BigInteger after) {
    String costs = ": " + Figures.change(model, before, after);
    if (before.signum() == 0) {
      return costs;
    }
    BigInteger hundredths =
        after.subtract(before).multiply(BigInteger.valueOf(10_000)).divide(before);
    return costs
        + String.format(
            Locale.ROOT,
            " (%+.1f%%%s)",
            hundredths.doubleValue() / 100,
            after.compareTo(before) < 0 ? ", as large gates borrow the new line" : "");
  }

  /** A gate that no design can protect is for the user to change. */
  private static boolean canBeRepaired(CircuitSource source, List<Problem> flaws) {
    int parity = ParityMarks.parityLine(source).orElseThrow();
    Design design = ParityMarks.design(source);
    return flaws.stream()
        .flatMap(flaw -> source.gatesOn(flaw.span().line()).stream())
        .noneMatch(gate -> gate.reads(parity) || design.obstacle(gate).isPresent());
  }
}
