package org.revlens.ide.hover;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.revlens.cost.CostModel;
import org.revlens.format.Statement;
import org.revlens.format.Word;
import org.revlens.format.circuit.CircuitSource;
import org.revlens.format.circuit.RowSource;
import org.revlens.format.notes.FormNote;
import org.revlens.format.syntax.DirectiveKind;
import org.revlens.ide.document.Snapshot;
import org.revlens.ide.parity.ExtendedGate;
import org.revlens.ide.parity.ParityMarks;
import org.revlens.model.Bus;
import org.revlens.model.Circuit;
import org.revlens.model.Form;
import org.revlens.model.Gate;
import org.revlens.model.Line;
import org.revlens.testability.ParityRole;
import org.revlens.text.Markdown;
import org.revlens.text.Wording;

/** Hover in a circuit: on a gate, a line or a directive. */
final class CircuitTooltips {

  private CircuitTooltips() {}

  static Optional<Tooltip> on(Snapshot snapshot, int line, Statement statement, Word word) {
    RowSource source = snapshot.rowSource();
    int position = statement.words().indexOf(word);
    DirectiveKind kind = source.format().keywords().kindOf(statement.head());
    if (source.isInBlock(line)) {
      return Tooltip.ofKeyword(source, statement, statement.head().span(line), "");
    }
    if (position == 0 && !statement.isDirective()) {
      return gate(source, line).map(text -> new Tooltip(statement.span(line), text));
    }
    List<Line> lines = source.circuitLines();
    boolean hasWordForEachLine =
        kind.isAny(DirectiveKind.LINES, DirectiveKind.INPUT_LABELS, DirectiveKind.OUTPUT_LABELS);
    int index =
        hasWordForEachLine
            ? position - 1
            : lines.stream().map(Line::name).toList().indexOf(word.lineName());
    boolean namesLine =
        !statement.isDirective()
            || hasWordForEachLine
            || (position > 0 && kind.isAny(DirectiveKind.INPUT_LINES, DirectiveKind.OUTPUT_LINES))
            || (position > 1 && kind == DirectiveKind.BUS);
    if (namesLine && index >= 0 && index < lines.size()) {
      return Optional.of(
          new Tooltip(
              word.span(line),
              Markdown.paragraphs(line(source, index), OperandValue.at(source, line, index))));
    }
    return Tooltip.ofKeyword(source, statement, statement.span(line), maskDetail(kind, lines));
  }

  private static Optional<String> gate(RowSource source, int line) {
    List<Gate> gates = source.gatesOn(line);
    List<Line> lines = source.circuitLines();
    Optional<ExtendedGate> extended = ExtendedGate.at(source, line);
    if (extended.isPresent()) {
      return Optional.of(extended(extended.get(), lines));
    }
    if (source.callOn(line).isPresent()) {
      var expanded = new Circuit(lines, gates);
      return Optional.of(
          "%s stands for %s.\n\n**Quantum cost %d** · T-count %d"
              .formatted(
                  Markdown.code(source.callOn(line).get().name()),
                  Wording.count(gates.size(), "gate"),
                  CostModel.QUANTUM.of(expanded),
                  CostModel.T_COUNT.of(expanded)));
    }
    return gates.stream()
        .findFirst()
        .map(
            gate ->
                Markdown.paragraphs(
                    Markdown.block(Notation.effect(gate, index -> lines.get(index).name())),
                    CostReasons.of(gate, lines.size()),
                    parity(ParityMarks.roleOn(source, line))));
  }

  private static String extended(ExtendedGate gate, List<Line> circuitLines) {
    List<Gate> parts = gate.parts();
    List<Integer> lines = gate.lines();
    IntFunction<String> name = line -> circuitLines.get(line).name();
    var whole = new Circuit(circuitLines, parts);
    String parity = Markdown.code(name.apply(parts.get(0).target()));
    boolean isToffoli = gate.original().kind() == Gate.Kind.TOFFOLI;
    boolean duplicated = isToffoli && parts.size() > 3;
    BigInteger own = CostModel.QUANTUM.of(gate.original(), circuitLines.size());
    BigInteger cost = CostModel.QUANTUM.of(whole);
    return Markdown.paragraphs(
        "**%s gate**, written on rows %d to %d"
            .formatted(
                duplicated
                    ? "Duplicated Toffoli"
                    : isToffoli ? "Extended Toffoli" : "Extended Peres",
                lines.get(0) + 1,
                lines.get(lines.size() - 1) + 1),
        Markdown.block(Notation.effect(gate.original(), name)),
        duplicated
            ? "A copy of the gate checks it: " + parity + " flips if only one of the two acts."
            : "It flips "
                + parity
                + " along with each target. A flipped bit is caught before and after this gate, but"
                + " not always between its parts.",
        "**Quantum cost %d** (%d, and %d for testing) · T-count %d"
            .formatted(cost, own, cost.subtract(own), CostModel.T_COUNT.of(whole)));
  }

  private static String parity(ParityRole role) {
    return switch (role) {
      case ORIGINAL -> "";
      case OPEN -> "Parity testing: adds this line to the parity before the circuit.";
      case CLOSE -> "Parity testing: adds this line to the parity after the circuit.";
      case NOT -> "Parity testing: makes up for NOT gates.";
      case BEFORE, INNER, AFTER ->
          "Parity testing: marked as part of an extended gate, which is not whole.";
    };
  }

  static String line(CircuitSource source, int index) {
    Line line = source.circuitLines().get(index);
    String start =
        line.isConstant()
            ? "the constant " + (line.start() == Line.Start.ONE ? 1 : 0)
            : "the input " + Markdown.code(line.input());
    Form form = FormNote.formOf(source);
    String end =
        form.restores(line)
            ? "it started"
            : line.garbage() ? "garbage" : "the output " + Markdown.code(line.output());
    List<String> buses =
        source.buses().stream()
            .filter(bus -> bus.lines().contains(index))
            .map(Bus::name)
            .distinct()
            .toList();
    return Markdown.paragraphs(
        "Line %s (%d of %d) starts as %s and ends as %s."
            .formatted(
                Markdown.code(line.name()), index + 1, source.circuitLines().size(), start, end),
        form.accumulatesOn(line)
            ? "In an oracle it may start at any value, to which the output is added."
            : "",
        buses.isEmpty() ? "" : "Part of " + Markdown.names(buses) + ".");
  }

  private static String maskDetail(DirectiveKind kind, List<Line> lines) {
    boolean garbage = kind.isAny(DirectiveKind.GARBAGE_MASK, DirectiveKind.OUTPUT_LINES);
    if (!garbage
        && !kind.isAny(
            DirectiveKind.CONSTANT_MASK,
            DirectiveKind.INPUT_LINES,
            DirectiveKind.LISTED_CONSTANTS)) {
      return "";
    }
    List<String> marked =
        lines.stream()
            .filter(line -> garbage ? line.garbage() : line.isConstant())
            .map(Line::name)
            .toList();
    return (garbage ? "Garbage: " : "Constant: ")
        + (marked.isEmpty() ? "none" : Markdown.names(marked))
        + ".";
  }
}
