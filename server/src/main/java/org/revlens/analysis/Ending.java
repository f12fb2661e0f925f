package org.revlens.analysis;

import java.util.List;
import java.util.stream.IntStream;
import org.revlens.model.Circuit;
import org.revlens.model.Gate;
import org.revlens.simulation.LineSignals;
import org.revlens.simulation.Network;
import org.revlens.verification.Census;
import org.revlens.work.Budget;
import org.revlens.work.IntList;

/** How a line ends, over all inputs. */
public enum Ending {
  ZERO,
  ONE,
  OWN_INPUT,
  INVERTED_INPUT,
  /** Proved to be none of the above. */
  COMPUTED,
  UNDECIDED;

  private static final List<Ending> SIMPLE = List.of(ZERO, ONE, OWN_INPUT, INVERTED_INPUT);

  /** The ending of each line. */
  public static List<Ending> of(Circuit circuit, Budget budget) {
    var network = new Network(circuit.inputLines().length, budget);
    LineSignals start = LineSignals.atStart(circuit, network, network.inputs());
    LineSignals end = LineSignals.atStart(circuit, network, network.inputs());
    for (Gate gate : circuit.gates()) {
      budget.require(1);
      end.apply(gate);
    }
    // For each line and simple ending, the signal that is 1 where the line ends otherwise.
    var exceptions = new IntList();
    for (int line = 0; line < circuit.width(); line++) {
      int changed = network.xor(end.value(line), start.value(line));
      IntStream.of(end.value(line), Network.not(end.value(line)), changed, Network.not(changed))
          .forEach(exceptions::add);
    }
    Census census = Census.of(network, exceptions.toArray(), budget);
    return IntStream.range(0, circuit.width()).mapToObj(line -> ofLine(census, line)).toList();
  }

  private static Ending ofLine(Census census, int line) {
    int from = line * SIMPLE.size();
    int proved = census.never().get(from, from + SIMPLE.size()).nextSetBit(0);
    return proved >= 0
        ? SIMPLE.get(proved)
        : census.undecided().get(from, from + SIMPLE.size()).isEmpty() ? COMPUTED : UNDECIDED;
  }
}
