package org.revlens.analysis;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.revlens.simulation.TruthTable;
import org.revlens.work.Budget;
import org.revlens.work.UndecidedException;

/** Finds μ from a truth table, by splitting its rows into classes one output at a time. */
final class TableMultiplicity {
  private static final int CACHED_CLASSES = 1 << 16;

  private TableMultiplicity() {}

  static Multiplicity of(TruthTable table, Budget budget) {
    int[] classOf = new int[table.rowCount()];
    var incomplete = new BitSet();
    int classes = 1;
    for (int output = 0; output < table.outputCount(); output++) {
      budget.require((classes < CACHED_CLASSES ? 4L : 12L) * classOf.length);
      int[] renumbered = new int[2 * classes];
      classes = 0;
      for (int row = 0; row < classOf.length; row++) {
        int half = 2 * classOf[row] + (table.value(row, output) ? 1 : 0);
        if (renumbered[half] == 0) {
          renumbered[half] = ++classes;
        }
        classOf[row] = renumbered[half] - 1;
        if (!table.isSpecified(row, output)) {
          incomplete.set(row);
        }
      }
    }
    int[] all = new int[classes];
    int[] complete = new int[classes];
    for (int row = 0; row < classOf.length; row++) {
      all[classOf[row]]++;
      complete[classOf[row]] += incomplete.get(row) ? 0 : 1;
    }
    int least = Arrays.stream(complete).max().orElseThrow();
    int most = Arrays.stream(all).max().orElseThrow();
    int largest =
        IntStream.range(0, classes)
            .filter(each -> complete[each] == least)
            .findFirst()
            .orElseThrow();
    List<List<Boolean>> collision =
        IntStream.range(0, classOf.length)
            .filter(row -> least > 1 && classOf[row] == largest && !incomplete.get(row))
            .limit(2)
            .mapToObj(
                row ->
                    IntStream.range(0, table.inputCount())
                        .mapToObj(i -> ((row >> i) & 1) == 1)
                        .toList())
            .toList();
    Multiplicity bounds =
        Multiplicity.between(
            BigInteger.valueOf(least),
            BigInteger.valueOf(most),
            collision,
            table.inputCount(),
            table.outputCount());
    return bounds.isExact() || !OutputAssignment.suits(table)
        ? bounds
        : narrow(bounds, new OutputAssignment(table, budget));
  }

  /** Searches for the best way to fill in the don't-cares. */
  private static Multiplicity narrow(Multiplicity bounds, OutputAssignment assignment) {
    int least = bounds.least().intValueExact();
    int most = bounds.most().intValueExact();
    try {
      // The lower bound is usually the answer, so it goes first.
      for (int limit = least; least < most; limit = (least + most) >>> 1) {
        if (assignment.within(limit).isPresent()) {
          most = limit;
        } else {
          least = limit + 1;
        }
      }
    } catch (UndecidedException outOfBudget) {
      // The bounds so far stand.
    }
    return new Multiplicity(
        BigInteger.valueOf(least), BigInteger.valueOf(most), bounds.collision());
  }
}
