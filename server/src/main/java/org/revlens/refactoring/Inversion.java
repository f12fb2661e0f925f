package org.revlens.refactoring;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.revlens.model.Gate;
import org.revlens.model.Line;
import org.revlens.work.Budget;

/** Runs a circuit backwards. */
public final class Inversion {
  private final Map<Gate, Gate> proved = new HashMap<>();
  private final Budget budget;

  public Inversion(Budget budget) {
    this.budget = budget;
  }

  /**
   * The gates that undo these. Each is proved to undo its partner, so the two lists cancel from the
   * middle outwards.
   */
  public List<Gate> of(List<Gate> gates) {
    var inverse = new ArrayList<Gate>();
    for (Gate gate : gates) {
      budget.throwIfCancelled();
      inverse.add(proved.computeIfAbsent(gate, this::inverse));
    }
    Collections.reverse(inverse);
    return inverse;
  }

  /**
   * A line with its ends exchanged. Backwards, garbage must be given and a constant comes out only
   * for some inputs, so neither stays one.
   */
  public static Line of(Line line) {
    return new Line(
        line.name(),
        line.garbage() ? line.name() : line.output(),
        line.isConstant() ? line.name() : line.input(),
        Line.Start.INPUT,
        false);
  }

  private Gate inverse(Gate gate) {
    Gate inverse =
        switch (gate.kind()) {
          case TOFFOLI, FREDKIN -> gate;
          case PERES ->
              Gate.of(Gate.Kind.INVERSE_PERES, gate.controls(), gate.target(), gate.lastTarget());
          case INVERSE_PERES ->
              Gate.of(Gate.Kind.PERES, gate.controls(), gate.target(), gate.lastTarget());
          case V -> Gate.of(Gate.Kind.V_DAGGER, gate.controls(), gate.target());
          case V_DAGGER -> Gate.of(Gate.Kind.V, gate.controls(), gate.target());
        };
    Replacements.require(List.of(gate, inverse), List.of(), budget);
    return inverse;
  }
}
