package org.revlens.ide.diagram;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.revlens.Examples;
import org.revlens.cost.CostModel;
import org.revlens.format.Span;
import org.revlens.ide.Documents;
import org.revlens.ide.comparison.Comparison;
import org.revlens.ide.comparison.Counterexample;
import org.revlens.ide.document.Interval;
import org.revlens.ide.document.Snapshot;
import org.revlens.ide.hover.StatusText;
import org.revlens.model.Circuit;
import org.revlens.model.Gate;
import org.revlens.simulation.Simulator;
import org.revlens.simulation.Value;

class CircuitDiagramTest {
  private static final Interval ALL = new Interval(0, Integer.MAX_VALUE);

  private static DiagramSlice slice(String marked, Set<String> flipped) {
    Documents.Document document = Documents.real(marked);
    return new CircuitDiagram(document.snapshot().circuitSource())
        .slice(ALL, ALL, flipped, document.cursor(), CostModel.QUANTUM);
  }

  private static List<String> marks(DiagramSlice slice) {
    return slice.columns().stream()
        .map(
            column ->
                column.marks().stream()
                    .map(mark -> mark.symbol() + mark.wire())
                    .collect(joining(" ")))
        .toList();
  }

  private static String guarded(String... gates) {
    return "# parity-line: p\n" + Examples.real("a b c p", gates);
  }

  @Test
  void drawsEveryKindOfGate() {
    DiagramSlice slice =
        slice(Examples.real("a b c", "t3 a -c b", "f3 a b c", "v a b", "v+ c a", "p a b c"), null);
    assertThat(marks(slice))
        .containsExactly(
            "control0 negative2 not1",
            "control0 swap1 swap2",
            "control0 v1",
            "control2 v-dagger0",
            "control0 control1 not2",
            "control0 not1");
    assertThat(slice.columns().get(0).title()).isEqualTo("t3 a -c b · quantum cost 5");
    assertThat(slice.columns().get(0).frame()).isNull();
    assertThat(slice.columns().get(5).frame())
        .isEqualTo(new DiagramSlice.Frame(new Interval(4, 6), 0, 2));
  }

  @Test
  void showsHalfValuesAndWhatTheySpoil() {
    DiagramSlice slice =
        slice(Examples.real("a b c", "v a b", "v a b", "v a b", "t2 b c"), Set.of("a"));
    assertThat(slice.entering()).isEqualTo("100");
    assertThat(slice.columns())
        .extracting(DiagramSlice.Column::values)
        .containsExactly("1v0", "110", "1V0", "1V?");
  }

  @Test
  void findsTheColumnsOfTheCursor() {
    assertThat(slice(Examples.real("a b c", "t1 a", "p a ‸b c", "t1 b"), null).selected())
        .isEqualTo(new Interval(1, 3));
    assertThat(slice(Examples.real("a b c", "t1 a", "# ‸no gate", "t1 b"), null).selected())
        .isEqualTo(new Interval(0, 0));
  }

  @Test
  void drawsWhatItCanOfABrokenFile() {
    DiagramSlice slice = slice(Examples.real("a b", "t1 a", "t2 a z", "t1 b"), Set.of());
    assertThat(marks(slice)).containsExactly("not0", "not1");
    assertThat(slice.note()).contains("has an error");
    assertThat(slice("", Set.of("a")).wires()).isEmpty();
  }

  @Test
  void drawsAParityPairAndItsGateAsOne() {
    DiagramSlice slice =
        slice(
            guarded("t2 c p #@ parity=before", "t3 a b c", "t2 c ‸p #@ parity=after"),
            Set.of("a", "b"));
    assertThat(marks(slice)).containsExactly("control0 control1 not2 not3");
    DiagramSlice.Column column = slice.columns().get(0);
    assertThat(column.values()).isEqualTo("1111");
    assertThat(column.span().endLine() - column.span().line()).isEqualTo(2);
    assertThat(column.title()).isEqualTo("Extended gate: t3 a b c · quantum cost 7");
    assertThat(slice.selected()).isEqualTo(new Interval(0, 1));
  }

  @Test
  void framesSeveralGatesInOnePair() {
    DiagramSlice slice =
        slice(
            guarded("t2 c p #@ parity=before", "t2 a c", "t2 b c", "t2 c p #@ parity=after"), null);
    assertThat(marks(slice)).containsExactly("control0 not2 not3", "control1 not2 not3");
    assertThat(slice.columns().get(0).frame())
        .isEqualTo(new DiagramSlice.Frame(new Interval(0, 2), 0, 3));
  }

  @Test
  void framesADuplicatedGate() {
    DiagramSlice slice =
        slice(
            guarded(
                "t2 c p #@ parity=before",
                "t2 a c",
                "t2 a p #@ parity=inner",
                "t2 c p #@ parity=after"),
            Set.of("a"));
    assertThat(slice.columns())
        .extracting(DiagramSlice.Column::values)
        .containsExactly("1000", "1010", "1011", "1010");
    assertThat(slice.columns().get(3).frame())
        .isEqualTo(new DiagramSlice.Frame(new Interval(0, 4), 0, 3));
  }

  @ParameterizedTest
  @CsvSource({
    "t2 a b, t2 c p #@ parity=after",
    "t2 p c, t2 c p #@ parity=after",
    "t2 a c, t2 b p #@ parity=after",
    "t2 a c, t2 c p"
  })
  void drawsAPairThatIsNoExtendedGateAsItStands(String inner, String after) {
    assertThat(slice(guarded("t2 c p #@ parity=before", inner, after), null).columns()).hasSize(3);
  }

  @Test
  void anySliceHasTheValuesOfTheSimulator() {
    var random = new Random(7);
    Circuit circuit = Examples.randomCircuit(random, 6, 768, Gate.Kind.TOFFOLI, Gate.Kind.FREDKIN);
    String text =
        Examples.real(
            String.join(" ", circuit.names()), Examples.gatesOf(circuit).toArray(String[]::new));
    var diagram = new CircuitDiagram(Documents.real(text).snapshot().circuitSource());
    for (int from : new int[] {0, 255, 256, 600, 767}) {
      List<Boolean> input = Examples.allInputs(6).get(random.nextInt(64));
      Set<String> flipped =
          IntStream.range(0, 6)
              .filter(input::get)
              .mapToObj(circuit.names()::get)
              .collect(Collectors.toSet());
      DiagramSlice slice =
          diagram.slice(
              new Interval(from, from + 1),
              new Interval(2, 5),
              flipped,
              Span.at(0, 0),
              CostModel.QUANTUM);
      List<Value> expected =
          Simulator.lines(circuit.withGates(circuit.gates().subList(0, from + 1)), input);
      assertThat(slice.columns())
          .extracting(DiagramSlice.Column::values)
          .containsExactly(Value.symbols(expected.subList(2, 5)));
      assertThat(slice.wires().get(0).end())
          .isEqualTo(Value.symbols(Simulator.lines(circuit, input).subList(2, 3)));
    }
    DiagramSlice beyond =
        diagram.slice(
            new Interval(900, 950), new Interval(-5, -9), Set.of(), Span.at(0, 0), CostModel.DEPTH);
    assertThat(beyond.firstColumn()).isEqualTo(768);
    assertThat(beyond.columns()).isEmpty();
  }

  @Test
  void aCounterexampleFollowsTheLabelsOfTheCircuit() {
    Snapshot table = Documents.pla(".i 2\n.o 1\n.ilb x y\n.ob f\n10 1\n.e\n").snapshot();
    Snapshot circuit =
        Documents.real(
                Examples.real("b a f")
                    .replace(
                        ".begin",
                        ".inputs y x 0\n.outputs g g f\n.constants --0\n.garbage 11-\n.begin"))
            .snapshot();
    for (Comparison comparison :
        List.of(
            Comparison.of(table, circuit, false, Examples.ample()),
            Comparison.of(circuit, table, false, Examples.ample()))) {
      Counterexample found = comparison.counterexample().orElseThrow();
      assertThat(found.uri()).isEqualTo(circuit.uri());
      assertThat(found.flipped()).containsExactly("a");
    }
  }

  @Test
  void aCounterexampleToAWholePermutationMayChangeAConstant() {
    UnaryOperator<String> withConstant = text -> text.replace(".begin", ".constants 1-\n.begin");
    Snapshot first = Documents.real(withConstant.apply(Examples.real("a b"))).snapshot();
    Snapshot second =
        Documents.real(withConstant.apply(Examples.real("a b", "t2 -a b"))).snapshot();
    assertThat(
            Comparison.of(first, second, true, Examples.ample())
                .counterexample()
                .orElseThrow()
                .flipped())
        .contains("a");
  }

  @Test
  void theStatusPricesTheSelectedGatesInTheWholeCircuit() {
    Documents.Document document =
        Documents.real(Examples.real("a b c d", "t1 a", "‸t4 a b c d", "t2 a b", "‸t1 c"));
    Snapshot snapshot = document.snapshot();
    assertThat(StatusText.of(snapshot, CostModel.QUANTUM).text())
        .isEqualTo("4 lines · 4 gates · quantum cost 16");
    assertThat(
            StatusText.ofSelection(
                snapshot, List.of(document.cursor(), document.cursor()), CostModel.QUANTUM))
        .map(StatusText::text)
        .contains("Selected: 2 gates · quantum cost 14");
    assertThat(StatusText.ofSelection(snapshot, List.of(Span.lines(0, 1)), CostModel.QUANTUM))
        .isEmpty();
  }
}
