package org.revlens.ide.hover;

import static java.util.stream.Collectors.joining;

import java.math.BigInteger;
import java.util.List;
import org.revlens.cost.CostModel;
import org.revlens.cost.Totals;
import org.revlens.format.Source;
import org.revlens.format.circuit.CircuitSource;
import org.revlens.format.pla.CubeListSource;
import org.revlens.format.table.TruthTableSource;
import org.revlens.ide.document.Snapshot;
import org.revlens.model.CubeList;
import org.revlens.model.Form;
import org.revlens.model.Netlist;
import org.revlens.text.Wording;

/** A file's totals on one line. */
public final class Summary {
  private Summary() {}

  public static String of(Snapshot snapshot, CostModel model) {
    if (snapshot.source() instanceof Source.OfNetlist file) {
      Netlist netlist = file.model();
      return String.join(
          " · ",
          Wording.count(netlist.inputs().size(), "input"),
          Wording.count(netlist.outputs().size(), "output"),
          Wording.count(netlist.andCount(), "AND"),
          Wording.count(netlist.gateCount() - netlist.andCount(), "XOR"));
    }
    if (snapshot.source() instanceof TruthTableSource table) {
      return "%s%s · %s"
          .formatted(
              table.lines().isEmpty() ? "" : Wording.count(table.lines().size(), "line") + " · ",
              Wording.count(table.outline().inputs().size(), "input"),
              Wording.count(table.outline().outputs().size(), "output"));
    }
    String figures =
        snapshot.source() instanceof CubeListSource cubes
            ? of(cubes, model)
            : of(snapshot.totals(), snapshot.joinedGates(), model, snapshot.form())
                + extras(model).stream()
                    .map(each -> " · %s %d".formatted(each.label(), snapshot.total(each)))
                    .collect(joining())
                + (showsToffoliDepth(model)
                    ? " · Toffoli depth " + Totals.toffoliDepth(snapshot.circuit())
                    : "");
    long opaque =
        snapshot.source() instanceof CircuitSource circuitFile
            ? circuitFile.boxes().stream().filter(box -> !box.isIdle()).count()
            : 0;
    return snapshot.source().firstError().isEmpty()
        ? figures
            + (opaque == 0
                ? ""
                : " (without %s)".formatted(Wording.count(opaque, "quantum operation")))
        : figures + " (without the rows that have errors)";
  }

  private static String of(Totals totals, int joinedGates, CostModel model, Form form) {
    return "%s · %s · quantum cost %d · T-count %d%s · depth %d · %d %s · %s"
        .formatted(
            Wording.count(totals.lines(), "line"),
            Wording.count(joinedGates, "gate")
                + (joinedGates == totals.gates() ? "" : " (" + totals.gates() + " as written)"),
            totals.quantumCost(),
            totals.tCount(),
            model == CostModel.TRANSISTORS ? " · " + totals.transistors() + " transistors" : "",
            totals.depth(),
            totals.garbage(),
            form == Form.ANY ? "garbage" : "restored",
            Wording.count(totals.constants(), "constant"));
  }

  private static String of(CubeListSource source, CostModel model) {
    CubeList list = source.outline();
    int width = list.inputs().size() + list.outputs().size();
    CostModel shown = model == CostModel.DEPTH ? CostModel.QUANTUM : model;
    BigInteger cost =
        source.samples().entrySet().stream()
            .filter(
                sample ->
                    sample.getKey().outputs().indexOf(CubeTooltips.gateSymbol(list.type())) >= 0)
            .map(
                sample ->
                    shown
                        .of(CubeTooltips.gateOf(sample.getKey()), width)
                        .multiply(BigInteger.valueOf(sample.getValue())))
            .reduce(BigInteger.ZERO, BigInteger::add);
    return "%s · %s · %s, combined by %s · %s %d at one gate a cube"
        .formatted(
            Wording.count(list.inputs().size(), "input"),
            Wording.count(list.outputs().size(), "output"),
            Wording.count(source.rowCount(), "cube"),
            list.type() == CubeList.Type.ESOP ? "XOR" : "OR",
            shown.label(),
            cost);
  }

  public static boolean showsToffoliDepth(CostModel model) {
    return extras(model).contains(CostModel.TOFFOLI);
  }

  /** The figures that are shown only under this model. */
  public static List<CostModel> extras(CostModel model) {
    return switch (model) {
      case MASLOV -> List.of(model);
      case TOFFOLI, CNOT -> List.of(CostModel.TOFFOLI, CostModel.CNOT);
      default -> List.of();
    };
  }
}
