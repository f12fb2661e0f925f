package org.revlens.analysis;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.revlens.simulation.TruthTable;
import org.revlens.work.Budget;

/**
 * Gives each input an output pattern that its specification allows, so that no pattern is used more
 * often than a limit. This is a bipartite matching, solved exactly by augmenting paths. Internal to
 * RevLens.
 */
public final class OutputAssignment {
  /** The most inputs that a table may have: a row takes up to 400 bytes. */
  public static final int MAX_INPUTS = 20;

  /** A pattern is a long that is not negative. */
  private static final int MAX_OUTPUTS = 63;

  private static final long NONE = -1;

  /** What a row allows: its specified bits, and any subset of its don't-cares. */
  private record Choice(long value, long dontCares) {
    long subsetAfter(long subset) {
      return subset == dontCares ? NONE : (subset - dontCares) & dontCares;
    }
  }

  private final Choice[] choices;
  private final Budget budget;
  private final long[] patternOf;
  private final Map<Long, Integer> load = new HashMap<>();

  /** The rows that have each pattern and could have another. */
  private final Map<Long, Set<Integer>> movable = new HashMap<>();

  /** For each choice, the subset to try next: patterns never become emptier. */
  private final Map<Choice, Long> cursors = new HashMap<>();

  private int limit;

  public OutputAssignment(TruthTable table, Budget budget) {
    this.budget = budget;
    choices = new Choice[table.rowCount()];
    patternOf = new long[choices.length];
    for (int row = 0; row < choices.length; row++) {
      budget.spend(30 + 5L * table.outputCount());
      long value = 0;
      long dontCares = 0;
      for (int output = 0; output < table.outputCount(); output++) {
        value |= table.value(row, output) ? 1L << output : 0;
        dontCares |= table.isSpecified(row, output) ? 0 : 1L << output;
      }
      choices[row] = new Choice(value, dontCares);
    }
  }

  static boolean suits(TruthTable table) {
    return table.inputCount() <= MAX_INPUTS && table.outputCount() <= MAX_OUTPUTS;
  }

  /** The pattern of each row, if no pattern need be used more than {@code newLimit} times. */
  public Optional<long[]> within(int newLimit) {
    limit = newLimit;
    load.clear();
    movable.clear();
    cursors.clear();
    // Rows with no choice go first, since nothing can make room for them.
    boolean placed =
        IntStream.range(0, choices.length)
                .filter(row -> choices[row].dontCares() == 0)
                .allMatch(this::place)
            && IntStream.range(0, choices.length)
                .filter(row -> choices[row].dontCares() != 0)
                .allMatch(this::place);
    return placed ? Optional.of(patternOf.clone()) : Optional.empty();
  }

  /** Searches breadth-first for a chain of rows that can each move on to make room. */
  private boolean place(int newRow) {
    var displacedBy = new HashMap<Long, Integer>();
    var tried = new HashSet<Choice>();
    var queue = new ArrayDeque<>(List.of(newRow));
    while (!queue.isEmpty()) {
      int row = queue.remove();
      Choice choice = choices[row];
      budget.require(400);
      if (!tried.add(choice)) {
        continue;
      }
      long pattern = patternWithRoom(choice);
      if (pattern != NONE) {
        for (; row != newRow; row = requireNonNull(displacedBy.get(pattern))) {
          long vacated = patternOf[row];
          leave(row);
          enter(row, pattern);
          pattern = vacated;
        }
        enter(newRow, pattern);
        return true;
      }
      for (long subset = 0; subset != NONE; subset = choice.subsetAfter(subset)) {
        budget.require(50);
        if (displacedBy.putIfAbsent(choice.value() | subset, row) == null) {
          queue.addAll(movable.getOrDefault(choice.value() | subset, Set.of()));
        }
      }
    }
    return false;
  }

  private long patternWithRoom(Choice choice) {
    long subset = cursors.getOrDefault(choice, 0L);
    while (subset != NONE && load.getOrDefault(choice.value() | subset, 0) >= limit) {
      budget.require(30);
      subset = choice.subsetAfter(subset);
      cursors.put(choice, subset);
    }
    return subset == NONE ? NONE : choice.value() | subset;
  }

  private void enter(int row, long pattern) {
    patternOf[row] = pattern;
    load.merge(pattern, 1, Integer::sum);
    if (choices[row].dontCares() != 0) {
      movable.computeIfAbsent(pattern, key -> new LinkedHashSet<>()).add(row);
    }
  }

  private void leave(int row) {
    load.merge(patternOf[row], -1, Integer::sum);
    requireNonNull(movable.get(patternOf[row])).remove(row);
  }
}
