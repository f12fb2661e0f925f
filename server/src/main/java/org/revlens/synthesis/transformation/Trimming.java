package org.revlens.synthesis.transformation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.revlens.analysis.GateFacts;
import org.revlens.model.Circuit;
import org.revlens.model.Gate;
import org.revlens.model.Line;

/**
 * Drops the gates that an embedding's permutation needs but its function does not: those that only
 * change garbage, and NOT gates that a constant line can start with.
 */
final class Trimming {
  private Trimming() {}

  static Circuit of(Circuit circuit) {
    return withNotsInConstants(withoutGarbageGates(circuit));
  }

  private static Circuit withoutGarbageGates(Circuit circuit) {
    BitSet idle = GateFacts.feedingOnlyGarbage(circuit);
    List<Gate> gates =
        IntStream.range(0, circuit.gates().size())
            .filter(i -> !idle.get(i))
            .mapToObj(circuit.gates()::get)
            .toList();
    return circuit.withGates(gates);
  }

  private static Circuit withNotsInConstants(Circuit circuit) {
    var lines = new ArrayList<>(circuit.lines());
    var unread = new BitSet();
    IntStream.range(0, lines.size()).filter(i -> lines.get(i).isConstant()).forEach(unread::set);
    var gates = new ArrayList<Gate>();
    for (Gate gate : circuit.gates()) {
      if (gate.size() == 1 && unread.get(gate.target())) {
        lines.set(gate.target(), inverted(lines.get(gate.target())));
      } else {
        gates.add(gate);
        Arrays.stream(gate.lines()).filter(gate::reads).forEach(unread::clear);
      }
    }
    return new Circuit(lines, gates);
  }

  private static Line inverted(Line line) {
    boolean one = line.start() == Line.Start.ZERO;
    Line.Start start = one ? Line.Start.ONE : Line.Start.ZERO;
    return new Line(line.name(), one ? "1" : "0", line.output(), start, line.garbage());
  }
}
