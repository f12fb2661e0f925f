package org.revlens.cost;

import java.math.BigInteger;
import java.util.Arrays;
import org.revlens.model.Circuit;
import org.revlens.model.Gate;

/** The ways to price a circuit. Transistors and T-count are as RevKit 2.3 counts them. */
public enum CostModel {
  QUANTUM("quantum", "quantum cost"),
  TRANSISTORS("transistors", "transistors"),
  T_COUNT("t-count", "T-count"),
  GATES("gates", "gates"),
  /** The number of levels, when gates that share no line run side by side. */
  DEPTH("depth", "depth");

  private final String id;
  private final String label;

  CostModel(String id, String label) {
    this.id = id;
    this.label = label;
  }

  /** The model's name in settings. */
  public String id() {
    return id;
  }

  /** The model's name in a sentence. */
  public String label() {
    return label;
  }

  /** The cost of one gate in a circuit of {@code width} lines. */
  public BigInteger of(Gate gate, int width) {
    return this == QUANTUM ? QuantumCost.of(gate, width) : BigInteger.valueOf(small(gate, width));
  }

  public BigInteger of(Circuit circuit) {
    if (this == DEPTH) {
      return BigInteger.valueOf(Arrays.stream(levels(circuit)).max().orElse(0));
    }
    var sum = new CostSum(this, circuit.width());
    circuit.gates().forEach(sum::add);
    return sum.total();
  }

  /** Exact, but for the quantum cost of a gate on every line of a wide circuit. */
  long small(Gate gate, int width) {
    return switch (this) {
      case QUANTUM -> QuantumCost.estimate(gate, width);
      case TRANSISTORS -> transistors(gate);
      case T_COUNT -> tCount(gate, width);
      case GATES, DEPTH -> 1;
    };
  }

  /** For each gate, the earliest level at which it can run, counted from 1. */
  public static int[] levels(Circuit circuit) {
    return circuit.gates().stream().mapToInt(new Levels(circuit.width())::place).toArray();
  }

  private static long transistors(Gate gate) {
    // The two Toffoli gates of a Peres gate have three controls.
    boolean isPeres = gate.kind() == Gate.Kind.PERES || gate.kind() == Gate.Kind.INVERSE_PERES;
    return 8L * (isPeres ? 3 : gate.controlCount());
  }

  private static long tCount(Gate gate, int width) {
    if (gate.isV()) {
      return 3;
    }
    // A Fredkin or Peres gate is a Toffoli gate of its size, with CNOT gates that need no T.
    int controls = gate.size() - 1;
    if (controls <= 2) {
      return controls == 2 ? 7 : 0;
    }
    return (width - gate.size() >= (controls - 1) / 2 ? 8L : 16L) * (controls - 1);
  }
}
