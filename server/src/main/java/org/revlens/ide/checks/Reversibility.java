package org.revlens.ide.checks;

import java.math.BigInteger;
import org.revlens.analysis.Multiplicity;
import org.revlens.format.Code;
import org.revlens.format.Problem;
import org.revlens.format.Severity;
import org.revlens.format.pla.CubeListSource;
import org.revlens.format.table.TruthTableSource;
import org.revlens.ide.comparison.Evidence;
import org.revlens.ide.document.Snapshot;
import org.revlens.model.CubeList;
import org.revlens.simulation.Simulator;
import org.revlens.simulation.Value;
import org.revlens.text.Wording;
import org.revlens.work.Budget;
import org.revlens.work.RefusedException;
import org.revlens.work.UndecidedException;

/**
 * Says whether a cube-list is reversible, and how much garbage and how many lines it needs at
 * least.
 */
final class Reversibility implements Check {
  @Override
  public boolean appliesTo(Snapshot snapshot) {
    return snapshot.source() instanceof CubeListSource
        || snapshot.source() instanceof TruthTableSource;
  }

  @Override
  public String subject() {
    return "reversibility and the least garbage";
  }

  @Override
  public boolean onlyRemarks() {
    return true;
  }

  @Override
  public void run(Snapshot snapshot, Analysis findings, Budget budget) {
    if (findings.has(Code.CONTRADICTION)) {
      throw new RefusedException("rows contradict each other");
    }
    var list = (CubeList) snapshot.source().model();
    Multiplicity mu = Multiplicity.of(list, budget);
    int inputs = list.inputs().size();
    int outputs = list.outputs().size();
    findings.noteLeastLines(outputs + mu.leastGarbage());
    boolean open =
        list.type().listsOffSet()
            || (list.type().listsDontCares()
                && list.cubes().stream().anyMatch(cube -> cube.outputs().contains("-")));
    String needs =
        "%s needs %s and %s."
            .formatted(
                open ? "With the don't-cares at their best, a circuit" : "A circuit",
                range(mu.leastGarbage(), mu.mostGarbage(), "garbage output"),
                range(outputs + mu.leastGarbage(), outputs + mu.mostGarbage(), "line"));
    String sharing =
        mu.most().equals(BigInteger.ONE)
            ? ""
            : "%s input patterns share the commonest output. "
                .formatted(range(mu.least(), mu.most()));
    if (inputs == outputs && mu.most().equals(BigInteger.ONE)) {
      findings.add(
          Problem.of(
              Code.REVERSIBLE,
              snapshot.headline(),
              "Reversible: each input has an output of its own. " + needs));
    } else if (inputs == outputs && mu.least().equals(BigInteger.ONE)) {
      throw new UndecidedException("the search ended at its limit");
    } else if (snapshot.source() instanceof TruthTableSource table
        && table.permutation().isPresent()) {
      findings.add(
          Problem.of(
              Code.REVERSIBLE,
              snapshot.headline(),
              "Reversible, with its constants and garbage. Without them: " + sharing + needs));
    } else {
      // With as many outputs as inputs, it may well have been meant as a permutation.
      findings.add(
          Problem.of(
                  Code.NOT_REVERSIBLE,
                  snapshot.headline(),
                  "Not reversible: %s. %s".formatted(reason(list, mu), sharing + needs))
              .as(inputs == outputs ? Severity.INFORMATION : Severity.HINT));
    }
    if (!mu.isExact()) {
      throw new UndecidedException(
          "the search for the commonest output ended at its limit; only bounds are known");
    }
  }

  private static String reason(CubeList list, Multiplicity mu) {
    if (mu.collision().isEmpty()) {
      return list.inputs().size() == list.outputs().size()
          ? "however the don't-cares are filled in, two inputs give the same output"
          : "it has %s but %s"
              .formatted(
                  Wording.count(list.inputs().size(), "input"),
                  Wording.count(list.outputs().size(), "output"));
    }
    String output = Value.symbols(Simulator.outputs(list, mu.collision().get(0)));
    return "the inputs %s and %s both give %s"
        .formatted(
            Evidence.bits(mu.collision().get(0)), Evidence.bits(mu.collision().get(1)), output);
  }

  private static String range(BigInteger least, BigInteger most) {
    return least.equals(most) ? least.toString() : least + " to " + most;
  }

  private static String range(int least, int most, String noun) {
    return (least == most ? "" : least + " to ") + Wording.count(most, noun);
  }
}
