package org.revlens.ide.hover;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.revlens.analysis.LineFunction;
import org.revlens.format.circuit.Box;
import org.revlens.format.circuit.CircuitSource;
import org.revlens.model.Circuit;
import org.revlens.model.Gate;
import org.revlens.ports.Labels;
import org.revlens.text.Markdown;
import org.revlens.work.Budget;

/** What a line holds at a gate, as a formula over the inputs, for hover. */
final class OperandValue {
  // Hover must stay instant, and that far down a formula is hardly ever short.
  private static final int MOST_TEXT_LINES = 5000;
  private static final int MOST_GATES = 5000;
  private static final long WORK = Budget.SECOND / 100;

  private OperandValue() {}

  static String at(CircuitSource source, int textLine, int line) {
    if (source.gatesOn(textLine).isEmpty()) {
      return "";
    }
    Optional<Box> obstacle = source.obstacle();
    if (obstacle.isPresent() && source.firstError().isEmpty()) {
      return "Its value is not worked out, because the circuit %s."
          .formatted(Markdown.escaped(obstacle.get().objection()));
    }
    var gates = new ArrayList<Gate>();
    for (int above = 0; above <= textLine; above++) {
      if (source.isUnreadable(above)) {
        return "Its value here is not worked out, because row %d has an error."
            .formatted(above + 1);
      }
      if (textLine > MOST_TEXT_LINES || gates.size() + source.gatesOn(above).size() > MOST_GATES) {
        return "Its value is not worked out this far into a circuit.";
      }
      gates.addAll(source.gatesOn(above));
    }
    var after = new Circuit(source.circuitLines(), gates);
    Circuit before =
        after.withGates(gates.subList(0, gates.size() - source.gatesOn(textLine).size()));
    if (source.gatesOn(textLine).stream().noneMatch(gate -> gate.writes(line))) {
      return "Here: " + formula(before, line);
    }
    return Markdown.paragraphs(
        "Before this gate: " + formula(before, line), "After it: " + formula(after, line));
  }

  private static String formula(Circuit circuit, int line) {
    List<String> labels = circuit.inputs();
    List<String> names =
        Labels.areDistinct(labels)
            ? labels
            : Arrays.stream(circuit.inputLines())
                .mapToObj(i -> circuit.lines().get(i).name())
                .toList();
    return LineFunction.of(circuit, line, Budget.ofWork(WORK))
        .map(
            products ->
                Markdown.code(
                    products.isEmpty()
                        ? "0"
                        : products.stream()
                            .map(product -> Notation.product(product, names::get))
                            .collect(joining(" ⊕ "))))
        .orElse("no short Boolean formula was found");
  }
}
