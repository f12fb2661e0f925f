package org.revlens.lowering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.revlens.Examples;
import org.revlens.cost.CostModel;
import org.revlens.model.Circuit;
import org.revlens.model.Control;
import org.revlens.model.Gate;
import org.revlens.model.Line;
import org.revlens.simulation.Simulator;
import org.revlens.work.RefusedException;

class GateDecompositionTest {
  private static Gate toffoli(int size) {
    return Gate.toffoli(IntStream.range(1, size).mapToObj(Control::on).toList(), 0);
  }

  private static void assertSame(Gate gate, List<Gate> parts, int width) {
    List<Line> lines = Examples.lines(width);
    for (List<Boolean> input : Examples.allInputs(width)) {
      assertThat(Simulator.lines(new Circuit(lines, parts), input))
          .isEqualTo(Simulator.lines(new Circuit(lines, List.of(gate)), input));
    }
    assertThat(parts).allMatch(part -> part.negativeControlCount() == 0);
  }

  @Property(tries = 200)
  void smallGatesKeepTheWholePermutation(@ForAll long seed) {
    var random = new Random(seed);
    int used = 3 + random.nextInt(4);
    int width = used + 1 + random.nextInt(2);
    int shift = random.nextInt(width);
    Gate gate =
        Examples.randomGate(random, used, Gate.Kind.values())
            .onLines(line -> (line + shift) % width);

    assertSame(gate, GateDecomposition.toPositiveToffolis(gate), width);
    List<Gate> toffolis = GateDecomposition.toToffolis(gate, width);
    assertSame(gate, toffolis, width);
    assertThat(toffolis)
        .allMatch(part -> gate.isV() || (part.kind() == Gate.Kind.TOFFOLI && part.size() <= 3));
    List<Gate> elementary = GateDecomposition.toVGates(gate, width, line -> true);
    assertSame(gate, elementary, width);
    assertThat(elementary)
        .allMatch(part -> part.size() <= 2 && (part.isV() || part.kind() == Gate.Kind.TOFFOLI));
  }

  @ParameterizedTest
  @CsvSource({"4,5", "5,6", "6,7", "6,9", "7,8", "8,9", "8,10", "9,10"})
  void largeGatesBorrowOneLineOrMany(int size, int width) {
    assertSame(toffoli(size), GateDecomposition.toToffolis(toffoli(size), width), width);
    assertSame(
        toffoli(size), GateDecomposition.toVGates(toffoli(size), width, line -> true), width);
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 5, 6, 10, 500})
  void withEnoughLinesTheVGatesNumberTheQuantumCost(int size) {
    int width = 2 * size - 3;
    assertThat(GateDecomposition.toVGates(toffoli(size), width, line -> true))
        .hasSize(CostModel.QUANTUM.of(toffoli(size), width).intValueExact());
  }

  @Test
  void onlyLinesOnOfferAreBorrowed() {
    assertThat(Gate.linesOf(GateDecomposition.toToffolis(toffoli(5), 8, line -> line == 6)))
        .containsExactly(0, 1, 2, 3, 4, 6);
  }

  @Test
  void aLargeGateWithNoLineToBorrowIsRefused() {
    assertThatThrownBy(() -> GateDecomposition.toVGates(toffoli(4), 4, line -> true))
        .isInstanceOf(RefusedException.class)
        .hasMessageContaining("no other line to borrow");
  }
}
