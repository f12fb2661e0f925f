package org.revlens.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.revlens.Examples;
import org.revlens.model.CubeList;
import org.revlens.model.Gate;
import org.revlens.model.Specification;
import org.revlens.simulation.Simulator;
import org.revlens.simulation.Value;

class MultiplicityTest {
  @Property(seed = "1", tries = 200)
  void tablesAndDiagramsAgreeWithCounting(@ForAll long seed, @ForAll boolean circuit) {
    var random = new Random(seed);
    Specification function =
        circuit
            ? Examples.withRandomRoles(
                random,
                Examples.randomCircuit(
                    random, 6, random.nextInt(15), Gate.Kind.TOFFOLI, Gate.Kind.FREDKIN))
            : Examples.randomCubes(
                random,
                1 + random.nextInt(6),
                1 + random.nextInt(5),
                1 + random.nextInt(12),
                CubeList.Type.ESOP);
    long expected =
        Collections.max(
            Examples.allInputs(function.inputs().size()).stream()
                .collect(
                    Collectors.groupingBy(
                        input -> Simulator.outputs(function, input), Collectors.counting()))
                .values());

    for (Multiplicity mu :
        List.of(
            Multiplicity.of(function, Examples.ample()),
            DiagramMultiplicity.of(function, Examples.ample()))) {
      assertThat(List.of(mu.least(), mu.most())).containsOnly(BigInteger.valueOf(expected));
      assertThat(mu.collision()).hasSize(expected > 1 ? 2 : 0).doesNotHaveDuplicates();
      assertThat(
              mu.collision().stream().map(input -> Simulator.outputs(function, input)).distinct())
          .hasSizeLessThan(2);
    }
  }

  @Property(seed = "1", tries = 200)
  void dontCaresAreFilledInAtTheirBest(@ForAll long seed) {
    CubeList function = Examples.randomCubes(new Random(seed), 3, 2, 5, CubeList.Type.FD);
    List<String> rows =
        Examples.allInputs(3).stream()
            .map(input -> Value.symbols(Simulator.outputs(function, input)))
            .toList();
    BigInteger expected = BigInteger.valueOf(best(rows, new int[4]));
    Multiplicity mu = Multiplicity.of(function, Examples.ample());
    Multiplicity bounds = DiagramMultiplicity.of(function, Examples.ample());
    assertThat(List.of(mu.least(), mu.most())).containsOnly(expected);
    assertThat(expected).isBetween(bounds.least(), bounds.most());
  }

  private static int best(List<String> rows, int[] load) {
    int best = rows.isEmpty() ? Arrays.stream(load).max().orElseThrow() : Integer.MAX_VALUE;
    for (int pattern = 0; pattern < 4 && !rows.isEmpty(); pattern++) {
      if (rows.get(0).charAt(0) != "10".charAt(pattern / 2)
          && rows.get(0).charAt(1) != "10".charAt(pattern % 2)) {
        load[pattern]++;
        best = Math.min(best, best(rows.subList(1, rows.size()), load));
        load[pattern]--;
      }
    }
    return best;
  }

  @Test
  void aWideAndIsCountedOnDiagrams() {
    Multiplicity mu =
        Multiplicity.of(Examples.cubes(CubeList.Type.FD, "1".repeat(80) + " 1"), Examples.ample());
    assertThat(mu.most()).isEqualTo(BigInteger.TWO.pow(80).subtract(BigInteger.ONE));
    assertThat(mu.leastGarbage()).isEqualTo(80);
  }

  @Test
  void aWideGrayCodeIsProvedOneToOne() {
    String[] rows =
        IntStream.range(0, 40)
            .mapToObj(
                i ->
                    "-".repeat(i)
                        + "1"
                        + "-".repeat(39 - i)
                        + " "
                        + ("0".repeat(i) + "11" + "0".repeat(40)).substring(0, 40))
            .toArray(String[]::new);
    assertThat(Multiplicity.of(Examples.cubes(CubeList.Type.ESOP, rows), Examples.ample()).most())
        .isEqualTo(1);
  }
}
