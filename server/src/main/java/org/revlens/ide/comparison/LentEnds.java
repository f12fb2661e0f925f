package org.revlens.ide.comparison;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.revlens.format.circuit.CircuitSource;
import org.revlens.format.circuit.StatedFunction;
import org.revlens.ide.document.Snapshot;
import org.revlens.model.Circuit;
import org.revlens.model.Line;
import org.revlens.ports.MappedCircuit;

/**
 * OpenQASM has no constants and no garbage. Against a circuit on as many lines, a plain program
 * takes those of that circuit.
 */
final class LentEnds {
  private LentEnds() {}

  /**
   * The program's gates, with the other's ends and labels, line by line. A constant qubit starts at
   * 0, as in any program.
   */
  static Optional<MappedCircuit> of(Snapshot program, Snapshot other) {
    if (!(program.source() instanceof CircuitSource borrower
            && other.source() instanceof CircuitSource lender)
        || borrower.statesEnds()
        || !lender.statesEnds()
        || borrower.circuitLines().size() != lender.circuitLines().size()) {
      return Optional.empty();
    }
    List<Line> lines =
        IntStream.range(0, lender.circuitLines().size())
            .mapToObj(
                i -> {
                  Line ends = lender.circuitLines().get(i);
                  return new Line(
                      borrower.circuitLines().get(i).name(),
                      ends.input(),
                      ends.output(),
                      ends.isConstant() ? Line.Start.ZERO : ends.start(),
                      ends.garbage());
                })
            .toList();
    return Optional.of(
        StatedFunction.headerOf(lender).with(new Circuit(lines, borrower.model().gates())));
  }

  static StatedFunction function(MappedCircuit lent, Snapshot lender) {
    StatedFunction stated = StatedFunction.of(lender.source());
    return new StatedFunction(
        lent.function(), stated.inputsAreOrdered(), stated.outputsAreOrdered());
  }

  /** A sentence after a space, or nothing. */
  static String remark(Snapshot program, Snapshot other) {
    return of(program, other).isEmpty()
        ? ""
        : " The qubits of %s are taken as the lines of %s, in order, with its garbage, and 0 for each constant."
            .formatted(program.name(), other.name());
  }
}
