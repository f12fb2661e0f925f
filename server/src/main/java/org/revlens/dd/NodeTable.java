package org.revlens.dd;

import java.util.Arrays;
import org.revlens.work.IntList;
import org.revlens.work.UndecidedException;

/**
 * The nodes of a binary decision diagram, each stored once.
 *
 * <p>An edge is twice a node's number, plus 1 if it is complemented. Node 0 is the constant 0. A
 * low edge is never complemented, which makes the diagram canonical.
 */
final class NodeTable {
  private static final int MAX_NODES = 1 << 22;
  private static final int FREE = -1;

  /** The level of each variable, and below them all that of the constant. */
  final int[] levelOf;

  final int[] variableAt;
  int[] variable = new int[1 << 10];
  int[] low = new int[variable.length];
  int[] high = new int[variable.length];
  private int[] next = new int[variable.length];
  private int[] buckets = new int[variable.length];
  private int used = 1;
  private int firstFree;
  private int live;

  NodeTable(int[] order) {
    variableAt = order.clone();
    levelOf = new int[order.length + 1];
    for (int level = 0; level < order.length; level++) {
      levelOf[order[level]] = level;
    }
    levelOf[order.length] = order.length;
    variable[0] = order.length;
  }

  int liveCount() {
    return live;
  }

  int capacity() {
    return variable.length;
  }

  /**
   * The work of a step that takes so much in a small table. A large one misses the processor's
   * caches.
   */
  long scaled(long work) {
    return capacity() > 1 << 19 ? 5 * work : capacity() > 1 << 17 ? 3 * work : work;
  }

  int level(int edge) {
    return levelOf[variable[edge >> 1]];
  }

  /** The function with a variable set, where no other variable is above it. */
  int cofactor(int edge, int topVariable, boolean value) {
    int node = edge >> 1;
    return variable[node] != topVariable ? edge : (value ? high[node] : low[node]) ^ (edge & 1);
  }

  int make(int topVariable, int lowEdge, int highEdge) {
    if (lowEdge == highEdge) {
      return lowEdge;
    }
    int complement = lowEdge & 1;
    return intern(topVariable, lowEdge ^ complement, highEdge ^ complement) + complement;
  }

  /** The edge to the one node of this shape, with no rule of reduction applied. */
  int intern(int topVariable, int lo, int hi) {
    for (int node = buckets[bucket(topVariable, lo, hi)]; node != 0; node = next[node]) {
      if (low[node] == lo && high[node] == hi && variable[node] == topVariable) {
        return 2 * node;
      }
    }
    int node = allocate();
    link(node, topVariable, lo, hi);
    return 2 * node;
  }

  /** Gives a node another shape for the same function, so that edges to it stay valid. */
  void rewrite(int node, int topVariable, int lowEdge, int highEdge) {
    unlink(node);
    link(node, topVariable, lowEdge, highEdge);
  }

  void free(int node) {
    unlink(node);
    variable[node] = FREE;
    next[node] = firstFree;
    firstFree = node;
    live--;
  }

  /** Frees what the roots do not reach, and returns how many edges point at each node. */
  int[] keepOnly(int[] roots) {
    int[] references = new int[capacity()];
    var pending = new IntList();
    Arrays.stream(roots).forEach(pending::add);
    while (!pending.isEmpty()) {
      int node = pending.removeLast() >> 1;
      if (references[node]++ == 0 && node != 0) {
        pending.add(low[node]);
        pending.add(high[node]);
      }
    }
    for (int node = used - 1; node > 0; node--) {
      if (references[node] == 0 && variable[node] != FREE) {
        free(node);
      }
    }
    return references;
  }

  private int allocate() {
    if (firstFree == 0 && used == capacity()) {
      grow();
    }
    live++;
    if (firstFree == 0) {
      return used++;
    }
    int node = firstFree;
    firstFree = next[node];
    return node;
  }

  private void grow() {
    if (used >= MAX_NODES) {
      throw new UndecidedException("the decision diagram grew too large");
    }
    variable = Arrays.copyOf(variable, 2 * used);
    low = Arrays.copyOf(low, 2 * used);
    high = Arrays.copyOf(high, 2 * used);
    next = new int[2 * used];
    buckets = new int[2 * used];
    for (int node = 1; node < used; node++) {
      link(node, variable[node], low[node], high[node]);
    }
  }

  private void link(int node, int topVariable, int lowEdge, int highEdge) {
    variable[node] = topVariable;
    low[node] = lowEdge;
    high[node] = highEdge;
    int bucket = bucket(topVariable, lowEdge, highEdge);
    next[node] = buckets[bucket];
    buckets[bucket] = node;
  }

  private void unlink(int node) {
    int bucket = bucket(variable[node], low[node], high[node]);
    if (buckets[bucket] == node) {
      buckets[bucket] = next[node];
      return;
    }
    int before = buckets[bucket];
    while (next[before] != node) {
      before = next[before];
    }
    next[before] = next[node];
  }

  private int bucket(int a, int b, int c) {
    return hash(a, b, c) & (buckets.length - 1);
  }

  static int hash(int a, int b, int c) {
    return (int)
        ((a * 0x9E3779B97F4A7C15L + b * 0xC2B2AE3D27D4EB4FL + c * 0x165667B19E3779F9L) >>> 35);
  }
}
