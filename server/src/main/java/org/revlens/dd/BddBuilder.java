package org.revlens.dd;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.revlens.simulation.Cone;
import org.revlens.simulation.Network;
import org.revlens.work.IntList;

/** Turns signals of a network into diagrams, whose variables are the network's inputs. */
public final class BddBuilder {
  private static final int FIRST_TIDYING = 1 << 14;

  private BddBuilder() {}

  /** The inputs in the order in which the network declares them. */
  public static int[] declaredOrder(Network network) {
    return IntStream.range(0, network.inputCount()).toArray();
  }

  /**
   * The inputs by their first use, latest on top. Inputs that meet in a gate end up close together,
   * and in a ripple of carries each stage adds its nodes above the last.
   */
  public static int[] orderOfUse(Network network, int[] signals) {
    int[] order = new int[network.inputCount()];
    var seen = new BitSet();
    var used = new IntList();
    IntConsumer use =
        node -> {
          if (!network.hasOperands(node) && !seen.get(node)) {
            seen.set(node);
            used.add(Network.inputIndex(node));
          }
        };
    for (int node : new Cone(network, signals).nodes()) {
      if (network.hasOperands(node)) {
        use.accept(Network.node(network.left(node)));
        use.accept(Network.node(network.right(node)));
      }
    }
    Arrays.stream(network.inputs()).map(Network::node).forEach(use);
    Arrays.setAll(order, level -> used.removeLast());
    return order;
  }

  /** Builds the signals in an empty diagram, which is reordered whenever it doubles. */
  public static int[] build(Bdd bdd, Network network, int[] signals) {
    int[] nodes = new Cone(network, signals).nodes();
    network.spend(10L * nodes.length + 2L * network.nodeCount());
    int[] lastUse = new int[network.nodeCount()];
    for (int node : nodes) {
      if (network.hasOperands(node)) {
        lastUse[Network.node(network.left(node))] = node;
        lastUse[Network.node(network.right(node))] = node;
      }
    }
    Arrays.stream(signals).forEach(signal -> lastUse[Network.node(signal)] = Integer.MAX_VALUE);
    int[] built = new int[network.nodeCount()];
    IntUnaryOperator of = signal -> built[Network.node(signal)] ^ (signal & 1);
    int tidyAt = FIRST_TIDYING;
    int siftAt = FIRST_TIDYING / 2;
    for (int node : nodes) {
      if (network.hasOperands(node)) {
        int left = of.applyAsInt(network.left(node));
        int right = of.applyAsInt(network.right(node));
        built[node] = network.isXor(node) ? bdd.xor(left, right) : bdd.and(left, right);
      } else if (node > 0) {
        built[node] = bdd.variable(Network.inputIndex(node));
      }
      if (bdd.nodeCount() > tidyAt) {
        int[] needed =
            Arrays.stream(nodes)
                .filter(n -> n <= node && lastUse[n] > node)
                .map(n -> built[n])
                .toArray();
        bdd.keepOnly(needed);
        // Many small functions, such as the cubes of a long list, are not worth reordering.
        if (bdd.nodeCount() > siftAt + 4L * needed.length) {
          bdd.sift(needed);
          siftAt = Math.max(siftAt, 2 * bdd.nodeCount());
        }
        tidyAt = Math.max(nodes.length, Math.max(FIRST_TIDYING, 3 * bdd.nodeCount()));
      }
    }
    return Arrays.stream(signals).map(of).toArray();
  }
}
