package org.revlens.verification;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.revlens.model.Gate;
import org.revlens.simulation.LineSignals;
import org.revlens.simulation.Network;
import org.revlens.work.Budget;
import org.revlens.work.IntList;

/**
 * A local change to a list of gates: some gates move together and are replaced by others.
 *
 * @param removed the positions of the gates that go, ascending
 * @param at where they meet: just before the gate that has this position now
 */
public record Rewrite(List<Integer> removed, int at, List<Gate> inserted) {

  public Rewrite {
    removed = List.copyOf(removed);
    inserted = List.copyOf(inserted);
    for (int i = 1; i < removed.size(); i++) {
      if (removed.get(i - 1) >= removed.get(i)) {
        throw new IllegalArgumentException("positions must ascend: " + removed);
      }
    }
  }

  /**
   * Whether the change provably keeps the whole permutation: each removed gate may pass every gate
   * on its way, and together they equal the inserted ones. The rest of the circuit does not matter.
   */
  public boolean isProvedOn(List<Gate> gates, Budget budget) {
    for (int position : removed.size() > 0 && isContiguous() ? List.<Integer>of() : removed) {
      for (int passed = Math.min(position, at); passed < Math.max(position, at); passed++) {
        if (!gates.get(position).canPass(gates.get(passed)) && !removed.contains(passed)) {
          return false;
        }
      }
    }
    return areEqual(removed.stream().map(gates::get).toList(), inserted, budget);
  }

  /**
   * The lines that control a new gate but no old one. After V gates, such a line might not be
   * Boolean.
   */
  public IntStream newlyRead(List<Gate> gates) {
    Function<Stream<Gate>, Set<Integer>> read =
        some ->
            some.flatMap(gate -> Arrays.stream(gate.lines()).filter(gate::reads).boxed())
                .collect(Collectors.toSet());
    Set<Integer> before = read.apply(removed.stream().map(gates::get));
    return read.apply(inserted.stream()).stream()
        .filter(line -> !before.contains(line))
        .mapToInt(Integer::intValue);
  }

  private boolean isContiguous() {
    return at == removed.get(0) && removed.get(removed.size() - 1) == at + removed.size() - 1;
  }

  private static boolean areEqual(List<Gate> first, List<Gate> second, Budget budget) {
    int[] lines = Gate.linesOf(Stream.concat(first.stream(), second.stream()).toList());
    var network = new Network(lines.length, budget);
    var suspects = new IntList();
    List<LineSignals> ends = new ArrayList<>();
    for (List<Gate> side : List.of(first, second)) {
      var signals = new LineSignals(network, network.inputs());
      for (Gate gate : side) {
        Gate local = gate.onLines(line -> Arrays.binarySearch(lines, line));
        suspects.add(signals.misfires(local));
        signals.apply(local);
      }
      ends.add(signals);
    }
    for (int line = 0; line < lines.length; line++) {
      suspects.add(network.xor(ends.get(0).value(line), ends.get(1).value(line)));
      suspects.add(network.xor(ends.get(0).half(line), ends.get(1).half(line)));
    }
    return Prover.search(network, suspects.toArray(), budget) instanceof Answer.Never;
  }
}
