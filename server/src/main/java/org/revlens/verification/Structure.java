package org.revlens.verification;

import java.util.BitSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.revlens.simulation.Cone;
import org.revlens.simulation.Network;
import org.revlens.work.Budget;
import org.revlens.work.IntList;

/** Simplifications that look only at the shape of a network. */
final class Structure {
  private static final int WINDOW_LEAVES = 10;
  private static final int WINDOW_NODES = 200;

  private Structure() {}

  /**
   * Writes a signal as one XOR of terms and drops those that occur twice. This alone proves most
   * reorderings of gates, and any circuit against the ESOP that it was mapped from.
   */
  static int cancelTerms(Network network, int signal, Budget budget) {
    var odd = new BitSet();
    odd.set(Network.node(signal));
    var terms = new IntList();
    int expanded = 0;
    for (int node = Network.node(signal); node > 0; node = odd.previousSetBit(node - 1)) {
      if (network.isXor(node)) {
        odd.flip(Network.node(network.left(node)));
        odd.flip(Network.node(network.right(node)));
        expanded++;
      } else {
        terms.add(Network.signal(node));
      }
    }
    budget.require(10L * (expanded + terms.size()) + Network.node(signal) / 32);
    // A flat sum loses the sharing between outputs, so it must be much shorter to pay.
    boolean pays = 2 * terms.size() <= expanded + 1;
    return pays
        ? Network.negatedIf(network.xorAll(terms.toArray()), Network.isNegated(signal))
        : signal;
  }

  /** Whether a signal is 0 whatever the few nodes just below it are. */
  static boolean isLocallyFalse(Network network, int signal, Budget budget) {
    var leaves = new TreeSet<>(Set.of(Network.node(signal)));
    int lastLeaf = leaves.last();
    for (int i = 0;
        i < WINDOW_NODES && network.hasOperands(leaves.last()) && leaves.size() < 2 * WINDOW_LEAVES;
        i++) {
      int node = leaves.last();
      leaves.remove(node);
      leaves.add(Network.node(network.left(node)));
      leaves.add(Network.node(network.right(node)));
      if (leaves.size() <= WINDOW_LEAVES) {
        lastLeaf = leaves.last();
      }
    }
    var cone = new Cone(network, new int[] {signal}, lastLeaf);
    int words = (int) cone.tableWords();
    budget.require(75L * cone.size() + 2000);
    Cone.Batch batch = cone.batch(words);
    batch.runTable(0);
    return IntStream.range(0, words).allMatch(word -> batch.root(0, word) == 0);
  }
}
