package org.revlens.ide.checks;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.revlens.cost.CostModel;
import org.revlens.cost.Objective;
import org.revlens.format.Code;
import org.revlens.format.Fix;
import org.revlens.format.Problem;
import org.revlens.format.circuit.CircuitSource;
import org.revlens.ide.document.Snapshot;
import org.revlens.model.Gate;
import org.revlens.model.Library;
import org.revlens.optimization.templates.Template;
import org.revlens.optimization.templates.TemplateMatch;
import org.revlens.search.Pricing;
import org.revlens.search.identities.IdentityMatch;
import org.revlens.verification.Rewrite;
import org.revlens.work.Budget;
import org.revlens.work.RefusedException;
import org.revlens.work.UndecidedException;
import org.revlens.writing.Figures;
import org.revlens.writing.GateRun;

/** Looks for gates that a template makes cheaper. A hint's fix is proved before it is offered. */
final class HintSearch {
  private static final Set<Template> ALL = EnumSet.allOf(Template.class);

  /** A rewrite of a run, and the template that it comes from. */
  private record Found(GateRun run, Rewrite rewrite, String template) {}

  private final Snapshot snapshot;
  private final CircuitSource source;
  private final Pricing pricing;
  private final Budget budget;
  private final List<Found> kept = new ArrayList<>();
  private int count;

  HintSearch(Analysis analysis, Budget budget) {
    snapshot = analysis.snapshot();
    source = snapshot.circuitSource();
    pricing = new Pricing(analysis.objective(), source.circuitLines().size(), Library.TOFFOLI);
    this.budget = budget;
  }

  /**
   * Searches some text lines, and returns the one at which the budget or the count stopped it, if
   * any.
   *
   * @param mostKept how many of the matches become hints; the others are only counted
   */
  OptionalInt run(int firstLine, int lastLine, int mostCounted, int mostKept) {
    for (GateRun run = GateRun.from(source, Math.min(firstLine, source.text().lineCount() - 1));
        run != null && run.firstLine() <= lastLine;
        run = run.next().orElse(null)) {
      for (int position = 0;
          position < run.first(position + 1).size() && run.textLine(position) <= lastLine;
          position++) {
        if (count == mostCounted || !visit(run, position, mostKept)) {
          return OptionalInt.of(run.textLine(position));
        }
      }
    }
    return OptionalInt.empty();
  }

  /** Returns whether the budget sufficed. */
  private boolean visit(GateRun run, int position, int mostKept) {
    try {
      budget.require(100);
      Optional<Found> found = bestAt(run, position).filter(each -> run.canWrite(each.rewrite()));
      if (found.isPresent() && ++count <= mostKept) {
        kept.add(found.get());
      }
      return true;
    } catch (UndecidedException spent) {
      return false;
    }
  }

  int count() {
    return count;
  }

  /** The hints, for their places and messages. */
  List<Problem> hints() {
    return kept.stream().map(this::hint).toList();
  }

  /** The hints with their fixes, each read back. */
  List<Problem> hintsWithFixes() {
    var hints = new ArrayList<Problem>();
    for (Found found : kept) {
      Problem hint = hint(found);
      hints.add(
          new Problem(hint.code(), hint.span(), hint.message(), fix(found).stream().toList()));
    }
    return hints;
  }

  private Optional<Fix> fix(Found found) {
    try {
      return found.run().fix(words(found.rewrite()).get(1) + ": " + saving(found), found.rewrite());
    } catch (RefusedException cannotBeSpelt) {
      return Optional.empty();
    }
  }

  /** Where a box is in the way of the best match, the best above the first box. */
  private Optional<Found> bestAt(GateRun run, int position) {
    List<Gate> gates = run.first(position + 1 + TemplateMatch.REACH);
    Optional<Found> best = bestAmong(gates, run, position);
    return best.isEmpty() || !run.isBlocked(best.get().rewrite())
        ? best
        : bestAmong(gates.subList(0, Math.min(gates.size(), run.nextBox(position))), run, position)
            .filter(found -> !run.isBlocked(found.rewrite()));
  }

  /** Rahman's templates first, since they are the simpler to follow; else one of the identities. */
  private Optional<Found> bestAmong(List<Gate> gates, GateRun run, int position) {
    return TemplateMatch.bestFor(gates, position, pricing, ALL, budget)
        .map(match -> new Found(run, match.rewrite(), "template " + match.template().number()))
        .or(
            () ->
                IdentityMatch.bestFor(gates, position, pricing, budget)
                    // V gates anywhere above could have left a new control halfway.
                    .filter(
                        match ->
                            match
                                .rewrite()
                                .keepsControlsBoolean(gates, snapshot::mayBeHalfway, budget))
                    .map(
                        match ->
                            new Found(
                                run,
                                match.rewrite(),
                                "an identity of " + match.templateSize() + " gates")));
  }

  private Problem hint(Found found) {
    Rewrite rewrite = found.rewrite();
    List<Gate> gates = found.run().first(0);
    if (!rewrite.isProvedOn(gates, budget.renewed(Budget.SECOND))) {
      throw new IllegalStateException("a template failed its proof: " + rewrite);
    }

    String partners =
        rewrite.removed().stream()
            .skip(1)
            .map(position -> String.valueOf(found.run().textLine(position) + 1))
            .collect(joining(", "));
    return Problem.of(
        Code.TEMPLATE,
        found.run().span(rewrite.removed().get(0)),
        "This gate %s %s: %s (%s)."
            .formatted(words(rewrite).get(0), partners, saving(found), found.template()));
  }

  /** In the objective's own model, unless only the tie-break gains. */
  private String saving(Found found) {
    List<Gate> before = found.rewrite().removed().stream().map(found.run().first(0)::get).toList();
    List<Gate> after = found.rewrite().inserted();
    Objective objective = pricing.objective();
    CostModel model =
        (pricing.saving(before, after).price() > 0 ? objective : objective.tieBreak()).model();
    return Figures.change(
        model, model.of(before, pricing.width()), model.of(after, pricing.width()));
  }

  /** What the gate does with its partners, and the title of the fix. */
  private static List<String> words(Rewrite rewrite) {
    if (rewrite.removed().size() != 2) {
      return List.of(
          "combines with those on rows",
          "Replace %d gates by %d".formatted(rewrite.removed().size(), rewrite.inserted().size()));
    }
    return switch (rewrite.inserted().size()) {
      case 0 -> List.of("cancels the one on row", "Remove both gates");
      case 1 -> List.of("merges with the one on row", "Merge into one gate");
      default -> List.of("shares controls with the one on row", "Factor out the shared controls");
    };
  }
}
