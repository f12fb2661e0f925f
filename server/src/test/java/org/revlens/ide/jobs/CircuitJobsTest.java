package org.revlens.ide.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.revlens.Examples.real;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.revlens.Examples;
import org.revlens.cost.CostModel;
import org.revlens.cost.Objective;
import org.revlens.format.Code;
import org.revlens.format.Problem;
import org.revlens.ide.Documents;
import org.revlens.model.Circuit;
import org.revlens.model.Gate;
import org.revlens.work.Budget;
import org.revlens.work.RefusedException;

class CircuitJobsTest {
  private static String optimized(String marked) {
    Documents.Document document = Documents.real(marked);
    return document.after(
        CircuitJobs.optimize(
            document.snapshot(),
            Methods.optimization("templates"),
            OptimizeOptions.DEFAULT,
            marked.contains("‸") ? document.cursor() : null,
            Examples.ample()));
  }

  private static String protect(String text) {
    Documents.Document document = Documents.real(text);
    return document.after(
        ProtectionJobs.protect(document.snapshot(), null, CostModel.QUANTUM, Examples.ample()));
  }

  @Test
  void onlyTheGatesThatChangeAreTouched() {
    assertThat(
            optimized(
                real(
                    "a b c",
                    "T3   b a c  # kept as typed",
                    "# between",
                    "\tt2 c b # why",
                    "t2 -c b",
                    "",
                    "t1 c")))
        .isEqualTo(
            real("a b c", "T3   b a c  # kept as typed", "# between", "\tt1 b # why", "", "t1 c"));
  }

  @Test
  void aSelectionThatEndsAtTheStartOfALineLeavesThatLineOut() {
    assertThat(optimized(real("a b", "t1 a", "‸t1 b", "t1 b", "t1 a", "‸t1 a")))
        .isEqualTo(real("a b", "t1 a", "t1 a", "t1 a"));
  }

  @Test
  void aCallIsWrittenOutOnlyIfItChanges() {
    String module = ".define d x y\nt2 x y\nt2 y x\n.enddefine\n";
    assertThat(optimized(module + real("a b c", "d a c", "d a b", "t2 b a")))
        .isEqualTo(module + real("a b c", "d a c", "t2 a b"));
  }

  @Test
  void protectionAddsALineAndMarksItsGates() {
    assertThat(protect("# mine\n" + real("a b", "t2 a b # sum")))
        .isEqualTo(
            """
            # mine
            # parity-line: parity
            # parity-added: .inputs .constants
            .numvars 3
            .variables a b parity
            .inputs a b 0
            .constants --0
            .begin
            t2 a parity #@ parity=open
            t2 b parity #@ parity=open
            t2 b parity #@ parity=before
            t2 a b # sum
            t2 b parity #@ parity=after
            t2 a parity #@ parity=close
            t2 b parity #@ parity=close
            .end
            """);
  }

  @Test
  void aProtectedCircuitIsOptimisedUnderneathAndGetsNoHintThatWouldBreakIt() {
    String guarded =
        protect(real("a b c d", "t4 a b c d # top", "t1 a", "t4 -a b -c d", "t4 -a b c d"));
    assertThat(Documents.real(guarded).analysed().problems())
        .extracting(Problem::code)
        .containsOnly(Code.GARBAGE);
    assertThat(optimized(guarded).replace(" # top", "").replace("# top\n", ""))
        .isEqualTo(
            protect(
                optimized(real("a b c d", "t4 a b c d", "t1 a", "t4 -a b -c d", "t4 -a b c d"))));
    assertThat(optimized(guarded)).contains("# top").hasSizeLessThan(guarded.length());
    assertThatThrownBy(() -> protect(guarded)).hasMessageContaining("already has a parity line");
    assertThatThrownBy(() -> optimized(guarded.replace("t1 a\n", "")))
        .hasMessageContaining("no longer fit");
  }

  @Test
  void dontCaresRemoveLinesFromTheHeaderAndKeepComments() {
    Documents.Document document =
        Documents.real(
            ".outputs g g g g\n.constants -0--\n.garbage -1--\n"
                + real("a t b f", "t3 a b t # product", "t2 t f", "t3 a b t"));
    String result =
        document.after(
            CircuitJobs.optimize(
                document.snapshot(),
                Methods.optimization(null),
                new OptimizeOptions(Objective.COST, true, false),
                null,
                Budget.ofWork(Budget.SECOND / 10)));
    assertThat(result)
        .isEqualTo(
            ".outputs g g g\n.constants ---\n.garbage ---\n" + real("a b f", "t3 a b f # product"));
  }

  @Test
  void aFileWithAnErrorIsNeverRewritten() {
    assertThatThrownBy(() -> optimized(real("a", "t1 a", "h1 a", "t1 a")))
        .isInstanceOf(RefusedException.class)
        .hasMessageContaining("error on row 5");
  }

  @Property(seed = "1", tries = 60)
  void noCommentIsEverLost(@ForAll long seed) {
    Circuit circuit = Examples.randomCircuit(new Random(seed), 4, 20, Gate.Kind.TOFFOLI);
    List<String> gates = Examples.gatesOf(circuit);
    String text =
        real(
            "x0 x1 x2 x3",
            IntStream.range(0, 20)
                .mapToObj(i -> gates.get(i) + " # note " + i + ".")
                .toArray(String[]::new));
    assertThat(Examples.agree(circuit, Examples.readCircuit(optimized(text)))).isTrue();
    assertThat(List.of(optimized(text), optimized(protect(text))))
        .allSatisfy(
            result ->
                assertThat(result)
                    .containsSubsequence(
                        IntStream.range(0, 20).mapToObj(i -> "# note " + i + ".").toList()));
  }
}
