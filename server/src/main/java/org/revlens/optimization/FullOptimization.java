package org.revlens.optimization;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.revlens.model.Gate;
import org.revlens.optimization.regions.AffineRegions;
import org.revlens.optimization.regions.EsopRegions;
import org.revlens.optimization.regions.LinearRegions;
import org.revlens.optimization.regions.OptimalWindows;
import org.revlens.optimization.templates.TemplateMatching;
import org.revlens.search.Patience;
import org.revlens.search.Pricing;
import org.revlens.search.annealing.DontCares;
import org.revlens.search.annealing.WindowAnnealing;
import org.revlens.search.identities.IdentityMatching;
import org.revlens.search.optimal.OptimalSearch;
import org.revlens.verification.RewriteChain;
import org.revlens.work.Budget;

/**
 * Every technique in turn, each on a share of the budget.
 *
 * <p>Those that need the circuit's own structure go first: ESOP regions are synthesised afresh, and
 * templates and linear maps tidy what is left. Annealing then finds what no rule sees, but blurs
 * that structure, so only the rules and optimal windows follow it. Each replacement is proved, and
 * kept only if the objective gains.
 */
final class FullOptimization {
  private static final int PATIENCE = 40;
  private static final String FLIPS = "flips in any affine basis";

  private FullOptimization() {}

  /** A pass has this share of what is left, so that another can follow it. */
  private static final double PASS = 0.85;

  static void improve(RewriteChain chain, Pricing pricing, Budget whole) {
    Budget budget = whole.unlessTimedAtMost(Patience.workFor(chain.gates().size()));
    if (pricing.width() < OptimalSearch.MAX_LINES
        && !chain.hasVGates()
        && chain.gates().size() <= OptimalWindows.REACH
        && Gate.linesOf(chain.gates()).length == 3
        && chain.gates().size() >= 3) {
      // One window holds it all, and its optimum is known.
      step(
          "optimal windows",
          chain,
          pricing,
          budget,
          () -> OptimalWindows.improve(chain, pricing, budget));
      return;
    }
    var random = new SplittableRandom(budget.steering().seed());
    var affine = new AffineRegions(chain, pricing, random.split());
    double walking = pricing.objective().hasFreeGates() ? 0.5 : 0.04;
    if (!isMostlyLargeGates(chain.gates(), pricing)) {
      rebuildSmallGates(chain, pricing, affine, walking, budget);
    }
    // A region is rebuilt from its function, so doing that again would find the same.
    EsopRegions.improve(chain, pricing, budget.share(0.94));
    if (Resynthesis.suitsSbox(chain, pricing)) {
      step(
          "resynthesis",
          chain,
          pricing,
          budget,
          () -> Resynthesis.asSbox(chain, pricing, budget.share(0.55)));
    }
    List<Gate> before;
    boolean isFirst = true;
    do {
      before = List.copyOf(chain.gates());
      applyRules(chain, pricing, budget.share(0.15));
      anneal(
          chain, pricing, random.nextLong(), budget.share((isFirst ? 0.4 : PASS) * (1 - walking)));
      step(FLIPS, chain, pricing, budget, () -> affine.walk(budget.share(walking)));
      if (isFirst) {
        step(
            "resynthesis",
            chain,
            pricing,
            budget,
            () -> Resynthesis.improve(chain, pricing, budget.share(0.3).atMost(Budget.SECOND)));
      }
      applyRules(chain, pricing, budget.share(0.3));
      step(
          "optimal windows",
          chain,
          pricing,
          budget,
          () ->
              OptimalWindows.improve(chain, pricing, budget.share(0.2).atMost(Budget.SECOND / 5)));
      isFirst = false;
    } while (pricing.order().compare(chain.gates(), before) < 0 && !budget.isSpent());
  }

  /**
   * Among such gates, a small gain on the small ones is a loss: it cuts an ESOP region into pieces.
   */
  private static boolean isMostlyLargeGates(List<Gate> gates, Pricing pricing) {
    List<Gate> large = gates.stream().filter(gate -> gate.size() > 3).toList();
    return 2 * pricing.weight(large) > pricing.weight(gates);
  }

  private static void rebuildSmallGates(
      RewriteChain chain, Pricing pricing, AffineRegions affine, double walking, Budget budget) {
    step(
        "interpolation",
        chain,
        pricing,
        budget,
        () -> affine.rebuildMultipliers(budget.share(0.5)));
    improveLinearMaps(chain, pricing, budget, cnotShare -> 0.9 * Math.pow(cnotShare, 4));
    step(FLIPS, chain, pricing, budget, () -> affine.walk(budget.share(walking / 2)));
  }

  /** The part of the budget that they get follows from the CNOT gates' share of the cost. */
  private static void improveLinearMaps(
      RewriteChain chain, Pricing pricing, Budget budget, DoubleUnaryOperator part) {
    step(
        "linear maps",
        chain,
        pricing,
        budget,
        () -> {
          double cnotShare = LinearRegions.share(chain.gates(), pricing);
          LinearRegions.improve(chain, budget.share(part.applyAsDouble(cnotShare)));
        });
  }

  private static void anneal(RewriteChain chain, Pricing pricing, long seed, Budget budget) {
    var editable =
        new WindowAnnealing.Editable() {
          @Override
          public List<Gate> gates() {
            return chain.gates();
          }

          @Override
          public void offer(int from, int to, List<Gate> replacement) {
            chain.tryReplace(from, to, replacement, budget.renewed(Budget.SECOND / 10));
          }

          @Override
          public boolean wouldTake(List<Gate> run, List<Gate> replacement, Budget turn) {
            Budget proof = turn.renewed(Budget.SECOND / 10);
            boolean isProved = chain.proveAhead(run, replacement, proof);
            turn.spend(proof.workDone());
            return isProved;
          }

          @Override
          public void swept() {
            report("annealing", chain, pricing, budget);
          }
        };
    new WindowAnnealing(editable, DontCares.none(pricing), seed).run(PATIENCE, budget);
  }

  private static void step(
      String technique, RewriteChain chain, Pricing pricing, Budget budget, Runnable work) {
    if (!budget.isSpent()) {
      work.run();
      report(technique, chain, pricing, budget);
    }
  }

  private static void report(String technique, RewriteChain chain, Pricing pricing, Budget budget) {
    budget.steering().report(technique, pricing.price(chain.gates()), pricing.width());
  }

  private static void applyRules(RewriteChain chain, Pricing pricing, Budget budget) {
    step(
        "templates",
        chain,
        pricing,
        budget,
        () -> TemplateMatching.improve(chain, pricing, budget.share(0.5)));
    improveLinearMaps(chain, pricing, budget, cnotShare -> 0.5 * cnotShare);
    // These may turn a target into a control, which a line that V gates have left halfway cannot
    // be.
    if (!chain.hasVGates()) {
      step(
          "templates",
          chain,
          pricing,
          budget,
          () -> new IdentityMatching(chain, pricing, budget).simplify());
    }
  }
}
