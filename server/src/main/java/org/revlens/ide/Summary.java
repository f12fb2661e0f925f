package org.revlens.ide;

import java.math.BigInteger;
import java.util.HashMap;
import org.revlens.cost.CostModel;
import org.revlens.cost.Totals;
import org.revlens.format.CubeSource;
import org.revlens.format.TableSource;
import org.revlens.format.Wording;
import org.revlens.model.Cube;
import org.revlens.model.CubeList;

/** A file's totals on one line. */
public final class Summary {
  private Summary() {}

  public static String of(Snapshot snapshot, CostModel model) {
    if (snapshot.source() instanceof TableSource table) {
      return "%s · %s · %s"
          .formatted(
              Wording.count(table.lines().size(), "line"),
              Wording.count(table.outline().inputs().size(), "input"),
              Wording.count(table.outline().outputs().size(), "output"));
    }
    String figures =
        snapshot.source() instanceof CubeSource cubes
            ? of(cubes.model(), model)
            : of(snapshot.totals(), snapshot.joinedGates(), model);
    return snapshot.source().firstError().isEmpty()
        ? figures
        : figures + " (without the lines that have errors)";
  }

  public static String of(Totals totals, CostModel model) {
    return of(totals, totals.gates(), model);
  }

  private static String of(Totals totals, int joinedGates, CostModel model) {
    return "%s · %s · quantum cost %d · T-count %d%s · depth %d · %d garbage · %s"
        .formatted(
            Wording.count(totals.lines(), "line"),
            Wording.count(joinedGates, "gate")
                + (joinedGates == totals.gates() ? "" : " (" + totals.gates() + " as written)"),
            totals.quantumCost(),
            totals.tCount(),
            model == CostModel.TRANSISTORS ? " · " + totals.transistors() + " transistors" : "",
            totals.depth(),
            totals.garbage(),
            Wording.count(totals.constants(), "constant"));
  }

  private static String of(CubeList list, CostModel model) {
    int width = list.inputs().size() + list.outputs().size();
    CostModel shown = model == CostModel.DEPTH ? CostModel.QUANTUM : model;
    // A cube's cost depends only on its numbers of literals, so a million rows need few gates.
    var costs = new HashMap<Integer, BigInteger>();
    BigInteger cost = BigInteger.ZERO;
    for (Cube cube : list.cubes()) {
      if (cube.outputs().indexOf('1') >= 0) {
        cost =
            cost.add(
                costs.computeIfAbsent(
                    shapeOf(cube), shape -> shown.of(CubeTooltips.gateOf(cube), width)));
      }
    }
    return "%s · %s · %s, combined by %s · %s %d at one gate a cube"
        .formatted(
            Wording.count(list.inputs().size(), "input"),
            Wording.count(list.outputs().size(), "output"),
            Wording.count(list.cubes().size(), "cube"),
            list.type() == CubeList.Type.ESOP ? "XOR" : "OR",
            shown.label(),
            cost);
  }

  /** The number of literals, negated if none is positive. */
  private static int shapeOf(Cube cube) {
    int literals = 0;
    for (int i = 0; i < cube.inputs().length(); i++) {
      literals += cube.inputs().charAt(i) == '-' ? 0 : 1;
    }
    return cube.inputs().indexOf('1') >= 0 ? literals : -literals;
  }
}
