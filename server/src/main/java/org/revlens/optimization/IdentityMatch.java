package org.revlens.optimization;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.revlens.cost.QuantumCost;
import org.revlens.model.Gate;
import org.revlens.verification.Rewrite;
import org.revlens.work.Budget;

/**
 * Gates that can be brought together to form part of an identity template, and the rest of the
 * template that replaces them, with their quantum cost before and after.
 */
public record IdentityMatch(Rewrite rewrite, long before, long after) {
  /** How far ahead of its first gate a match may reach. */
  public static final int REACH = IdentityMatcher.REACH;

  /**
   * The match that gains most among those whose first gate is at the position, if any gains. Only
   * Toffoli and Fredkin gates are matched; others may be passed.
   *
   * @param mayAddFredkin whether the new gates may be Fredkin gates too. They have a negative
   *     control only where the old ones have it.
   */
  public static Optional<IdentityMatch> bestFor(
      List<Gate> gates,
      int position,
      int width,
      boolean mayAddFredkin,
      Criterion criterion,
      Budget budget) {
    return best(allAt(gates, position, width, mayAddFredkin, budget), criterion);
  }

  static List<IdentityMatch> allAt(
      List<Gate> gates, int position, int width, boolean mayAddFredkin, Budget budget) {
    var matcher = new IdentityMatcher(IdentityLibrary.INDEX, gates, mayAddFredkin, budget);
    var matches = new ArrayList<IdentityMatch>();
    for (Rewrite rewrite : matcher.rewritesAt(position)) {
      long before = 0;
      for (int removed : rewrite.removed()) {
        before += QuantumCost.estimate(gates.get(removed), width);
      }
      matches.add(
          new IdentityMatch(rewrite, before, QuantumCost.estimate(rewrite.inserted(), width)));
    }
    return matches;
  }

  static Optional<IdentityMatch> best(List<IdentityMatch> matches, Criterion criterion) {
    IdentityMatch best = null;
    for (IdentityMatch match : matches) {
      int gates = match.addedGates() - (best == null ? 0 : best.addedGates());
      long cost = match.addedCost() - (best == null ? 0 : best.addedCost());
      best = criterion.signOfChange(gates, cost) < 0 ? match : best;
    }
    return Optional.ofNullable(best);
  }

  /** The number of gates in the template. */
  public int templateSize() {
    return rewrite.removed().size() + rewrite.inserted().size();
  }

  int addedGates() {
    return rewrite.inserted().size() - rewrite.removed().size();
  }

  long addedCost() {
    return after - before;
  }
}
