package org.revlens.dd;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.revlens.Examples;
import org.revlens.model.CubeList;
import org.revlens.simulation.Network;
import org.revlens.simulation.OutputSignals;
import org.revlens.simulation.Simulator;
import org.revlens.simulation.Value;

class BddTest {
  private static boolean valueOf(Bdd bdd, int f, List<Boolean> input) {
    return Bdd.isConstant(f)
        ? f == Bdd.TRUE
        : valueOf(bdd, input.get(bdd.topVariable(f)) ? bdd.high(f) : bdd.low(f), input);
  }

  @Property(seed = "1", tries = 100)
  void diagramsMatchSimulationBeforeAndAfterSifting(@ForAll long seed, @ForAll boolean sift) {
    CubeList list = Examples.randomCubes(new Random(seed), 7, 3, 12, CubeList.Type.ESOP);
    var network = new Network(7, Examples.ample());
    int[] signals = OutputSignals.of(list, network, network.inputs()).values();
    var bdd = new Bdd(BddBuilder.orderOfUse(network, signals), Examples.ample());
    int[] functions = BddBuilder.build(bdd, network, signals);
    if (sift) {
      bdd.sift(functions);
    }
    assertThat(BddBuilder.build(bdd, network, signals)).as("canonical").isEqualTo(functions);
    for (int j = 0; j < 3; j++) {
      int ones = 0;
      for (List<Boolean> input : Examples.allInputs(7)) {
        boolean expected = Simulator.outputs(list, input).get(j) == Value.ONE;
        assertThat(valueOf(bdd, functions[j], input)).isEqualTo(expected);
        ones += expected ? 1 : 0;
      }
      assertThat(bdd.count(functions[j])).isEqualTo(ones);
    }
  }

  @Test
  void reorderingWhileBuildingRescuesABadOrder() {
    var network = new Network(60, Examples.ample());
    int sum = Network.FALSE;
    for (int i = 0; i < 30; i++) {
      sum = network.or(sum, network.and(network.input(i), network.input(30 + i)));
    }
    var bdd = new Bdd(BddBuilder.declaredOrder(network), Examples.ample());
    int f = BddBuilder.build(bdd, network, new int[] {sum})[0];
    assertThat(bdd.count(Bdd.not(f))).isEqualTo(BigInteger.valueOf(3).pow(30));
  }
}
