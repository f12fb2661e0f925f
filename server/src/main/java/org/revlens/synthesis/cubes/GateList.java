package org.revlens.synthesis.cubes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.revlens.model.Gate;
import org.revlens.work.Budget;
import org.revlens.work.RefusedException;

/**
 * The gates of a circuit in the making. It counts their work, and refuses to outgrow the memory.
 */
final class GateList {
  // The proof and the text take several times as much.
  private static final long MOST_BYTES = 100_000_000;

  private final List<Gate> gates = new ArrayList<>();
  private final Budget budget;
  private long bytes;

  GateList(Budget budget) {
    this.budget = budget;
  }

  void add(Gate gate) {
    budget.require(100 + 20L * gate.controlCount());
    bytes += 50 + 4L * gate.controlCount();
    if (bytes > MOST_BYTES) {
      throw new RefusedException(
          "its circuit would be too large, with more than %d gates".formatted(gates.size()));
    }
    gates.add(gate);
  }

  /** A live view. */
  List<Gate> view() {
    return Collections.unmodifiableList(gates);
  }
}
