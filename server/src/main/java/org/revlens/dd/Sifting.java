package org.revlens.dd;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.revlens.work.Budget;
import org.revlens.work.IntList;

/**
 * Rudell, "Dynamic Variable Ordering for Ordered Binary Decision Diagrams": move each variable
 * through the order by swapping neighbours, and leave it where the diagram was smallest.
 */
final class Sifting {
  private static final double MAX_GROWTH = 1.2;
  private static final int WORK_PER_NODE = 80;

  private final NodeTable table;
  private final Budget budget;
  private final IntList[] nodesOf;
  private int[] references;

  Sifting(NodeTable table, int[] roots, Budget budget) {
    this.table = table;
    this.budget = budget;
    budget.spend(table.scaled(4L * table.capacity()));
    references = table.keepOnly(roots);
    nodesOf = new IntList[table.variableAt.length];
    Arrays.setAll(nodesOf, variable -> new IntList());
    for (int node = 1; node < references.length; node++) {
      if (references[node] > 0) {
        nodesOf[table.variable[node]].add(node);
      }
    }
  }

  void run() {
    IntStream.range(0, nodesOf.length)
        .boxed()
        .filter(variable -> !nodesOf[variable].isEmpty())
        .sorted(Comparator.comparingInt(variable -> -nodesOf[variable].size()))
        .toList()
        .forEach(this::sift);
  }

  private void sift(int variable) {
    int bestLevel = table.levelOf[variable];
    int bestSize = table.liveCount();
    int last = nodesOf.length - 1;
    int start = bestLevel;
    for (int end : 2 * start > last ? new int[] {last, 0} : new int[] {0, last}) {
      moveTo(variable, start);
      while (table.levelOf[variable] != end && table.liveCount() <= MAX_GROWTH * bestSize + 16) {
        stepTowards(variable, end);
        if (table.liveCount() < bestSize) {
          bestSize = table.liveCount();
          bestLevel = table.levelOf[variable];
        }
      }
    }
    moveTo(variable, bestLevel);
  }

  private void moveTo(int variable, int level) {
    while (table.levelOf[variable] != level) {
      stepTowards(variable, level);
    }
  }

  private void stepTowards(int variable, int level) {
    int current = table.levelOf[variable];
    swapWithNext(level > current ? current : current - 1);
  }

  private void swapWithNext(int level) {
    int upper = table.variableAt[level];
    int lower = table.variableAt[level + 1];
    IntList upperNodes = nodesOf[upper];
    budget.require(table.scaled(WORK_PER_NODE) * (1 + upperNodes.size() + nodesOf[lower].size()));
    nodesOf[upper] = new IntList();
    for (int i = 0; i < upperNodes.size(); i++) {
      int node = upperNodes.get(i);
      int low = table.low[node];
      int high = table.high[node];
      if (table.variable[low >> 1] != lower && table.variable[high >> 1] != lower) {
        nodesOf[upper].add(node);
        continue;
      }
      int newLow =
          hold(upper, table.cofactor(low, lower, false), table.cofactor(high, lower, false));
      int newHigh =
          hold(upper, table.cofactor(low, lower, true), table.cofactor(high, lower, true));
      references[low >> 1]--;
      references[high >> 1]--;
      table.rewrite(node, lower, newLow, newHigh);
      nodesOf[lower].add(node);
    }
    freeUnused(lower);
    table.variableAt[level] = lower;
    table.variableAt[level + 1] = upper;
    table.levelOf[lower] = level;
    table.levelOf[upper] = level + 1;
  }

  /** Makes a node and counts one more edge to it. */
  private int hold(int variable, int low, int high) {
    int before = table.liveCount();
    int edge = table.make(variable, low, high);
    if (table.liveCount() > before) {
      if (references.length < table.capacity()) {
        references = Arrays.copyOf(references, table.capacity());
      }
      references[low >> 1]++;
      references[high >> 1]++;
      nodesOf[variable].add(edge >> 1);
    }
    references[edge >> 1]++;
    return edge;
  }

  // Only this variable's nodes can die in a swap: the new nodes hold on to their children.
  private void freeUnused(int variable) {
    IntList nodes = nodesOf[variable];
    nodesOf[variable] = new IntList();
    for (int i = 0; i < nodes.size(); i++) {
      int node = nodes.get(i);
      if (references[node] > 0) {
        nodesOf[variable].add(node);
      } else {
        references[table.low[node] >> 1]--;
        references[table.high[node] >> 1]--;
        table.free(node);
      }
    }
  }
}
