package org.revlens.ide.hover;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.revlens.cost.CostModel;
import org.revlens.format.Source;
import org.revlens.format.Span;
import org.revlens.format.circuit.CircuitSource;
import org.revlens.format.pla.CubeListSource;
import org.revlens.format.program.ProgramSource;
import org.revlens.ide.document.Snapshot;
import org.revlens.ide.parity.ExtendedGate;
import org.revlens.model.Cube;
import org.revlens.model.Gate;
import org.revlens.text.Wording;

/** The cost of a gate or a cube, to be shown after it. */
public record CostHint(int line, int column, String label) {
  /**
   * Of one request for hints or colours. Some clients ask for the whole file after each keystroke.
   */
  public static final int MOST_LINES = 20_000;

  /** The hints on some text lines. */
  public static List<CostHint> within(Snapshot snapshot, Span span, CostModel model) {
    Source source = snapshot.source();
    Span lines = source.text().clamp(span);
    var hints = new ArrayList<CostHint>();
    if (!(source instanceof CircuitSource || source instanceof CubeListSource)) {
      return hints;
    }
    for (int line = lines.line();
        line <= Math.min(lines.endLine(), lines.line() + MOST_LINES - 1);
        line++) {
      List<Gate> gates =
          source instanceof CubeListSource cubes
              ? gatesOfRow(cubes, line)
              : snapshot.circuitSource().gatesOn(line);
      Optional<ExtendedGate> extended =
          source instanceof CircuitSource circuitFile
              ? ExtendedGate.at(circuitFile, line)
              : Optional.empty();
      if (!gates.isEmpty() && (extended.isEmpty() || extended.get().lineOfOriginal() == line)) {
        Optional<String> label =
            extended.isEmpty()
                ? label(snapshot, line, gates, model)
                : label(
                        snapshot,
                        line,
                        model == CostModel.GATES ? gates : extended.get().parts(),
                        model)
                    .map(text -> text + ", extended");
        int column =
            source instanceof ProgramSource
                ? source.statement(line).end()
                : endOfWords(source.text().line(line));
        int row = line;
        label.ifPresent(text -> hints.add(new CostHint(row, column, text)));
      }
    }
    return hints;
  }

  private static List<Gate> gatesOfRow(CubeListSource source, int line) {
    return source
        .cubeOn(line)
        .filter(cube -> cube.outputs().indexOf(CubeTooltips.gateSymbol(source.type())) >= 0)
        .map(CubeTooltips::gateOf)
        .stream()
        .toList();
  }

  private static int endOfWords(String text) {
    int comment = text.indexOf('#');
    return (comment < 0 ? text : text.substring(0, comment)).stripTrailing().length();
  }

  /** None for a gate that is free, as most are under some models. */
  private static Optional<String> label(
      Snapshot snapshot, int line, List<Gate> gates, CostModel model) {
    int width;
    if (snapshot.source() instanceof CircuitSource circuitFile) {
      if (model == CostModel.DEPTH) {
        int first = circuitFile.gatesBefore(line);
        return Optional.of(
            "level "
                + IntStream.range(first, circuitFile.gatesBefore(line + 1))
                    .map(snapshot::levelOf)
                    .max()
                    .orElse(0));
      }
      if (model == CostModel.MASLOV && gates.equals(circuitFile.gatesOn(line))) {
        BigInteger paired =
            IntStream.range(circuitFile.gatesBefore(line), circuitFile.gatesBefore(line + 1))
                .mapToObj(snapshot::pairedCostOf)
                .reduce(BigInteger.ZERO, BigInteger::add);
        return Optional.of(
            paired.signum() == 0 ? "cost 0, paired with the gate before" : "cost " + paired);
      }
      width = circuitFile.circuitLines().size();
    } else {
      Cube cube = snapshot.cubes().cubeOn(line).orElseThrow();
      width = cube.inputs().length() + cube.outputs().length();
    }
    BigInteger cost = model.of(gates, width);
    return cost.signum() == 0
        ? Optional.empty()
        : Optional.of(
            switch (model) {
              case QUANTUM, MASLOV -> "cost " + cost;
              case T_COUNT -> "T-count " + cost;
              case TOFFOLI, CNOT ->
                  Wording.count(cost.longValue(), model == CostModel.CNOT ? "CNOT" : "Toffoli");
              case TRANSISTORS -> cost + " transistors";
              case GATES, DEPTH -> Wording.count(gates.size(), "gate");
            });
  }
}
