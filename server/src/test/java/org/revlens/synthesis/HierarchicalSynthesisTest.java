package org.revlens.synthesis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.revlens.Examples;
import org.revlens.cost.CostModel;
import org.revlens.cost.Objective;
import org.revlens.ide.comparison.Evidence;
import org.revlens.model.Circuit;
import org.revlens.model.Cube;
import org.revlens.model.CubeList;
import org.revlens.model.Form;
import org.revlens.model.Library;
import org.revlens.model.Netlist;
import org.revlens.simulation.Simulator;
import org.revlens.simulation.Value;
import org.revlens.work.Budget;
import org.revlens.work.RefusedException;
import org.revlens.xag.SampleNetlists;

class HierarchicalSynthesisTest {
  private static final Options ORACLE =
      new Options(Library.TOFFOLI, Objective.TOFFOLI, OptionalInt.empty()).in(Form.ORACLE);

  private static Circuit synthesize(Netlist netlist, Options options, long work) {
    return NetlistSynthesis.run(new HierarchicalSynthesis(), netlist, options, Budget.ofWork(work))
        .circuit();
  }

  private static long toffolis(Circuit circuit) {
    return CostModel.TOFFOLI.of(circuit).longValue();
  }

  @ParameterizedTest
  @EnumSource(names = {"ANY", "CLEAN", "ORACLE"})
  void randomNetlistsOnAnyLinesOrOnThoseThatTheRefusalNames(Form form) {
    var random = new Random(form.id().hashCode());
    int refusals = 0;
    for (int round = 0; round < 25; round++) {
      Netlist netlist = SampleNetlists.random(random, 6, 1 + round % 4, 20 + 5 * round);
      int lines = 6 + netlist.outputs().size() + round % 5 * round % 7;
      Circuit circuit;
      try {
        circuit = synthesize(netlist, ORACLE.in(form).on(lines), Budget.SECOND / 200);
      } catch (RefusedException tooFew) {
        refusals++;
        lines = Integer.parseInt(tooFew.getMessage().replaceAll(".*; (\\d+) are enough", "$1"));
        circuit = synthesize(netlist, ORACLE.in(form).on(lines), 1);
      }
      FormChecks.assertComputes(netlist, circuit, form);
      assertThat(circuit.width()).isLessThanOrEqualTo(lines);
    }
    assertThat(refusals).isBetween(1, 20);
  }

  @Test
  void anAdderTakesOneAndForEachBit() {
    assertThat(toffolis(synthesize(SampleNetlists.adder(32), ORACLE, Budget.SECOND)))
        .isEqualTo(2 * 32 - 1);
  }

  @Test
  void aQuarterOfTheLinesAtMostDoublesAnAddersToffoliGates() {
    Circuit circuit = synthesize(SampleNetlists.adder(64), ORACLE.on(128 + 65 + 16), Budget.SECOND);
    assertThat(toffolis(circuit)).isBetween(128L, 254L);
  }

  @Test
  void aWideMultiplierIsProvedAndMultiplies() {
    Circuit circuit = synthesize(SampleNetlists.multiplier(32), ORACLE, Budget.SECOND / 2);
    long a = 0xDEADBEEFL;
    long b = 0x9E3779B9L;
    List<Value> product =
        Simulator.outputs(
            circuit,
            IntStream.range(0, 64).mapToObj(i -> (((a | b << 32) >>> i) & 1) == 1).toList());
    assertThat(
            Long.parseUnsignedLong(
                new StringBuilder(Value.symbols(product)).reverse().toString(), 2))
        .isEqualTo(a * b);
  }

  @Test
  void aTableWithoutStructureSharesTheProductsOfItsHalves() {
    var random = new Random(1);
    CubeList table =
        new CubeList(
            CubeList.numbered("x", 8),
            CubeList.numbered("f", 8),
            CubeList.Type.FD,
            Examples.allInputs(8).stream()
                .map(
                    input ->
                        Cube.in(
                            Evidence.bits(input),
                            BitSet.valueOf(new long[] {random.nextInt(256)}),
                            8))
                .toList());
    Circuit circuit =
        Synthesis.run(new BestSynthesis(), table, ORACLE.on(200), Budget.ofWork(Budget.SECOND))
            .circuit();
    FormChecks.assertComputes(table, circuit, Form.ORACLE);
    assertThat(toffolis(circuit)).isLessThanOrEqualTo(120);
  }

  @Test
  void theSameEffortGivesTheSameCircuitOnAnyThreads() {
    Netlist netlist = SampleNetlists.multiplier(8);
    Budget helped = Budget.ofWork(Budget.SECOND / 5).helpedBy(task -> new Thread(task).start());
    assertThat(NetlistSynthesis.run(new HierarchicalSynthesis(), netlist, ORACLE, helped).circuit())
        .isEqualTo(synthesize(netlist, ORACLE, Budget.SECOND / 5));
  }
}
