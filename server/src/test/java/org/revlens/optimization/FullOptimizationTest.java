package org.revlens.optimization;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.revlens.Examples;
import org.revlens.cost.CostModel;
import org.revlens.model.Circuit;
import org.revlens.model.Gate;
import org.revlens.model.Library;
import org.revlens.model.Revision;
import org.revlens.optimization.regions.LinearRegions;
import org.revlens.optimization.regions.OptimalWindows;
import org.revlens.verification.RewriteChain;
import org.revlens.work.Budget;

class FullOptimizationTest {
  private static Revision run(Circuit circuit, boolean negativeControls) {
    return Optimization.run(
        Optimization.METHODS.get(0),
        circuit,
        0,
        circuit.gates().size(),
        negativeControls,
        Budget.ofWork(Budget.SECOND / 40));
  }

  @Property(seed = "1", tries = 30)
  void keepsThePermutationAndTheKindsOfGateAndIsNeverDearer(
      @ForAll long seed, @ForAll boolean mixed) {
    var random = new Random(seed);
    Circuit circuit =
        Examples.randomCircuit(
            random,
            3 + random.nextInt(4),
            20,
            mixed
                ? new Gate.Kind[] {Gate.Kind.TOFFOLI, Gate.Kind.FREDKIN}
                : new Gate.Kind[] {Gate.Kind.TOFFOLI});
    Circuit result = run(circuit, true).after();
    assertThat(Examples.agree(circuit, result)).isTrue();
    assertThat(CostModel.QUANTUM.of(result)).isLessThanOrEqualTo(CostModel.QUANTUM.of(circuit));
    assertThat(result.gates()).allMatch(new Library(true, mixed, false)::has);
  }

  @Property(seed = "1", tries = 15)
  void leavesNoNegativeControlWhenAsked(@ForAll long seed) {
    Circuit circuit =
        Examples.randomCircuit(new Random(seed), 5, 15, Gate.Kind.TOFFOLI, Gate.Kind.PERES);
    Circuit result = run(circuit, false).after();
    assertThat(Examples.agree(circuit, result)).isTrue();
    assertThat(result.gates()).allMatch(gate -> gate.negativeControlCount() == 0);
  }

  @Test
  void aLineThatVGatesLeftHalfwayNeverBecomesAControl() {
    // Elsewhere the second wide gate would become two CNOT gates from t.
    Circuit circuit = Examples.circuit("a b c t u", "v a t", "t4 a b c t", "t4 a b c u", "v+ a t");
    assertThat(Examples.agree(circuit, run(circuit, true).after())).isTrue();
    assertThat(
            Examples.agree(
                circuit,
                Optimization.run(
                        Optimization.METHODS.get(0),
                        circuit,
                        1,
                        3,
                        true,
                        Budget.ofWork(Budget.SECOND / 40))
                    .after()))
        .isTrue();
  }

  @Test
  void aGainOnSmallGatesDoesNotCutAnEsopInTwo() {
    List<String> gates = adderAsEsop(4);
    // A CNOT gate between the inputs would save one of these, and end the region.
    gates.addAll(gates.size() * 3 / 4, List.of("t3 a0 b1 s0", "t3 a0 b2 s0"));
    Circuit circuit =
        Examples.circuit("a0 b0 a1 b1 a2 b2 a3 b3 s0 s1 s2 s3 s4", gates.toArray(String[]::new));

    Revision result =
        Optimization.run(
            Optimization.METHODS.get(0),
            circuit,
            0,
            gates.size(),
            true,
            Budget.ofWork(Budget.SECOND / 4));

    assertThat(Examples.agree(circuit, result.after())).isTrue();
    // Seen whole, it is a ripple-carry adder. In two pieces it costs over 150.
    assertThat(CostModel.QUANTUM.of(result.after()).intValue()).isLessThanOrEqualTo(70);
  }

  /** A gate for each product in the sums, with the carries multiplied out. */
  private static List<String> adderAsEsop(int bits) {
    var gates = new ArrayList<String>();
    List<String> carry = List.of();
    for (int bit = 0; bit <= bits; bit++) {
      var products = new ArrayList<>(carry);
      if (bit < bits) {
        products.addAll(List.of("a" + bit, "b" + bit));
      }
      for (String product : products) {
        gates.add("t%d %s s%d".formatted(product.split(" ", -1).length + 1, product, bit));
      }
      var next = new ArrayList<>(List.of("a%d b%d".formatted(bit, bit)));
      for (String product : carry) {
        next.addAll(List.of(product + " a" + bit, product + " b" + bit));
      }
      carry = next;
    }
    return gates;
  }

  @Test
  void keptGatesAreKnownAsSuch() {
    assertThat(run(Examples.circuit("a b c d", "t3 a b c", "t2 c d", "t2 c d"), true).origins())
        .containsExactly(0);
  }

  @Test
  void eachRegionalTechniqueFindsItsOwnCase() {
    Circuit cnots = Examples.circuit("a b c", "t2 a b", "t2 b c", "t2 a b", "t2 b c");
    var linear = new RewriteChain(cnots);
    LinearRegions.improve(linear, Examples.ample());
    var optimal = new RewriteChain(cnots);
    OptimalWindows.improve(optimal, Optimization.aimFor(cnots, true).pricing(), Examples.ample());
    assertThat(List.of(linear.gates(), optimal.gates())).containsOnly(List.of(Gate.cnot(0, 2)));
  }

  @Test
  void theSameWorkGivesTheSameResultOnTwoThreads() {
    Circuit circuit = Examples.randomCircuit(new Random(1), 6, 150, Gate.Kind.TOFFOLI);
    Supplier<Circuit> optimized =
        () ->
            Optimization.run(
                    Optimization.METHODS.get(0),
                    circuit,
                    0,
                    150,
                    true,
                    Budget.ofWork(Budget.SECOND / 10).helpedBy(task -> new Thread(task).start()))
                .after();
    assertThat(optimized.get()).isEqualTo(optimized.get()).isNotEqualTo(circuit);
  }
}
