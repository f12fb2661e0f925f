package org.revlens.ide.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.revlens.Examples.real;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.revlens.Examples;
import org.revlens.cost.CostModel;
import org.revlens.format.RealWriter;
import org.revlens.format.Span;
import org.revlens.ide.Documents;
import org.revlens.ide.Documents.Document;
import org.revlens.ide.actions.Action;
import org.revlens.ide.actions.Actions;
import org.revlens.ide.document.Snapshot;
import org.revlens.ide.editing.SymbolIndexTest;
import org.revlens.model.Circuit;
import org.revlens.model.Control;
import org.revlens.model.CubeList;
import org.revlens.model.Gate;
import org.revlens.work.RefusedException;
import org.revlens.writing.Outcome;

class RefactoringTest {
  private static Outcome.Edited run(Document document, Refactoring refactoring) {
    return RefactoringJobs.run(
        document.snapshot(),
        refactoring,
        document.cursor().equals(Span.at(0, 0)) ? null : document.cursor(),
        CostModel.QUANTUM,
        Examples.ample());
  }

  private static String after(Document document, Refactoring refactoring) {
    return document.after(run(document, refactoring));
  }

  private static Document tfc(String marked) {
    return Documents.open("untitled:a.tfc", marked);
  }

  private static List<String> offered(Document document) {
    return Actions.at(document.analysed(), document.cursor()).stream()
        .flatMap(
            action ->
                action instanceof Action.Start start && start.job() == Job.REFACTOR
                    ? Stream.of(String.valueOf(start.arguments().get("method")))
                    : Stream.empty())
        .toList();
  }

  @Test
  void onlyWhatAppliesIsOffered() {
    assertThat(offered(Documents.real(real("a b c d e", "t2 ‸a b", "t4 a b -c d")))).isEmpty();
    assertThat(offered(Documents.real(real("a b c d e", "t2 a b", "t4 ‸a b -c d"))))
        .containsExactly("positive-controls", "toffoli-gates", "v-gates");
    assertThat(offered(Documents.real(real("a b c d", "t4 ‸a b c d")))).containsExactly("add-line");
    assertThat(offered(Documents.real(real("a b", "‸t2 a b", "t1 a‸")))).containsExactly("invert");
    assertThat(offered(tfc(".v a,b,c\n‸BEGIN\nt3 a',b,c\nEND\n")))
        .containsExactly("invert", "positive-controls", "v-gates");
    assertThat(offered(tfc(".v a,‸b\nBEGIN\nEND\n"))).containsExactly("add-line");
  }

  @Test
  void aNewLineIsConstantAndGarbage() {
    assertThat(after(Documents.real(real("a ancilla", "t1 a")), Refactoring.ADD_LINE))
        .contains(".numvars 3", ".variables a ancilla ancilla_1", ".constants --0", ".garbage --1");
    assertThat(after(tfc(".v a\nBEGIN\nEND\n"), Refactoring.ADD_LINE))
        .isEqualTo(".v a,ancilla\n.i a\n.o a\n.c 0\nBEGIN\nEND\n");
  }

  @Test
  void neighboursShareTheirNotGatesAndKeepTheirComments() {
    assertThat(
            after(
                tfc(".v a,b,c\nBEGIN\n‸t2 a',b # one\n# two\nt2 a',c‸\nt2 b',c\nEND\n"),
                Refactoring.POSITIVE_CONTROLS))
        .isEqualTo(".v a,b,c\nBEGIN\nt1 a\nt2 a,b # one\n# two\nt2 a,c\nt1 a\nt2 b',c\nEND\n");
  }

  @Test
  void invertingMovesCommentsWithTheirGatesAndExchangesTheEnds() {
    String circuit =
        """
        .numvars 3
        .variables a b c
        .inputs x y 0
        .outputs g sum carry
        .constants --0
        .garbage 1--
        .begin
        # prepare
        t1 a
        t3 b a c

        # add
        # at once
        p a b c # Peres
        .end
        """;
    assertThat(after(Documents.real(circuit), Refactoring.INVERT))
        .isEqualTo(
            """
            .numvars 3
            .variables a b c
            .inputs a sum carry
            .outputs x y c
            .constants ---
            .garbage ---
            .define pi a b c
            .cost 4
            .description inverse Peres gate
            t2 a b
            t3 a b c
            .enddefine
            .begin
            # add
            # at once
            pi a b c # Peres

            # prepare
            t3 b a c
            t1 a
            .end
            """);
  }

  @Test
  void whatCannotBeDoneIsRefusedWithItsReason() {
    assertThatThrownBy(
            () ->
                run(
                    Documents.real(real("a b c d", "t1 a", "t4 a b c d")),
                    Refactoring.TOFFOLI_GATES))
        .hasMessageContainingAll("row 5", "no other line to borrow");
    assertThatThrownBy(
            () ->
                run(
                    Documents.real(real("a b c d e", "v a e", "t4 a b c d", "v a e")),
                    Refactoring.V_GATES))
        .hasMessageContaining("earlier V gate");
    assertThatThrownBy(
            () ->
                run(
                    Documents.real(real("a b c", "v a b", "f2 b c", "v a c")),
                    Refactoring.TOFFOLI_GATES))
        .hasMessageContaining("between 0 and 1");

    assertThatThrownBy(() -> run(Documents.real(SymbolIndexTest.MODULES), Refactoring.INVERT))
        .hasMessageContaining("parity");
    assertThat(run(Documents.real(real("a", "t1 a")), Refactoring.POSITIVE_CONTROLS).summary())
        .startsWith("Nothing to change");
  }

  @Test
  void randomCircuitsKeepTheirPermutationInTheSmallerLibrary() {
    var random = new Random(1);
    for (int round = 0; round < 30; round++) {
      List<Gate> gates =
          Examples.randomCircuit(
                  random,
                  5,
                  6,
                  Gate.Kind.TOFFOLI,
                  Gate.Kind.FREDKIN,
                  Gate.Kind.PERES,
                  Gate.Kind.INVERSE_PERES)
              .gates();
      var circuit = new Circuit(Examples.lines(6), gates);
      Document document = Documents.real(RealWriter.write(circuit, List.of()));
      Map.of(Refactoring.POSITIVE_CONTROLS, 5, Refactoring.TOFFOLI_GATES, 3, Refactoring.V_GATES, 2)
          .forEach(
              (refactoring, largest) -> {
                Circuit result = Examples.readCircuit(after(document, refactoring));
                assertThat(result.gates())
                    .allMatch(gate -> gate.size() <= largest && gate.negativeControlCount() == 0);
                assertThat(Examples.agree(circuit, result)).isTrue();
              });

      Document withV = Documents.real(after(document, Refactoring.V_GATES));
      for (Document forwards : List.of(document, withV)) {
        List<Gate> back = Examples.readCircuit(after(forwards, Refactoring.INVERT)).gates();
        assertThat(
                Examples.agree(
                    circuit.withGates(List.of()),
                    circuit.withGates(Stream.concat(gates.stream(), back.stream()).toList())))
            .isTrue();
      }
    }
  }

  @Test
  void aWideGateIsProvedWithOneBorrowedLine() {
    List<Control> controls = IntStream.range(0, 24).mapToObj(Control::on).toList();
    Document document =
        Documents.real(
            RealWriter.write(
                new Circuit(Examples.lines(26), List.of(Gate.toffoli(controls, 24))), List.of()));
    assertThat(run(document, Refactoring.TOFFOLI_GATES).summary()).endsWith("Proved equivalent.");
    assertThat(run(document, Refactoring.V_GATES).summary()).endsWith("Proved equivalent.");
  }

  @Test
  void aLineCanBeAddedThoughAnOutputIsNotBoolean() {
    Documents.Document document = Documents.real(Examples.real("a b", "v a b"));
    assertThat(
            document.after(
                RefactoringJobs.run(
                    document.snapshot(),
                    Refactoring.ADD_LINE,
                    null,
                    CostModel.QUANTUM,
                    Examples.ample())))
        .contains(".variables a b ancilla");
  }

  @Test
  void aResultBeyondTheLimitsIsRefused() {
    Snapshot widest =
        Documents.real(Examples.real(String.join(" ", CubeList.numbered("x", 100_000)))).snapshot();
    assertThatThrownBy(
            () ->
                RefactoringJobs.run(
                    widest, Refactoring.ADD_LINE, null, CostModel.QUANTUM, Examples.ample()))
        .isInstanceOf(RefusedException.class)
        .hasMessageContaining("beyond the limits");
  }
}
