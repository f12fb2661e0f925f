package org.revlens.ide.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.revlens.Examples;
import org.revlens.cost.CostModel;
import org.revlens.format.Code;
import org.revlens.format.Problem;
import org.revlens.format.Severity;
import org.revlens.format.Span;
import org.revlens.ide.Documents;
import org.revlens.ide.hover.CostHint;
import org.revlens.ide.jobs.CircuitJobs;
import org.revlens.ide.jobs.Methods;
import org.revlens.ide.jobs.OptimizeOptions;

/** A correct file gives the editor nothing to list, before or after RevLens has changed it. */
class CalmTest {
  private static final String STATED =
      """
      # Used Library: MCT (gates: 3, quantum costs: 11)
      .numvars 3
      .variables a b c
      .begin
      ‸t3 a b c
      t3 a -b c
      t1 a
      .end
      """;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "adder.pla",
        "checked-adder.real",
        "comparator.esop",
        "mark.expr",
        "parity.real",
        "templates.real"
      })
  void anExampleHasOnlyHints(String name) throws IOException {
    Path file = Path.of("..", "examples", name).toAbsolutePath().normalize();
    assertThat(
            Documents.open(file.toUri().toString(), Files.readString(file)).analysed().problems())
        .allMatch(problem -> problem.severity() == Severity.HINT);
  }

  @Test
  void garbageIsInformationOnlyWhereFewerLinesWouldDo() {
    String copy = ".numvars 2\n.variables a f\n.constants -0\n.garbage %s\n.begin\nt2 a f\n.end\n";
    assertThat(Documents.real(copy.formatted("1-")).problems(Code.GARBAGE))
        .extracting(Problem::severity)
        .containsExactly(Severity.INFORMATION);
    assertThat(Documents.real(copy.formatted("--")).problems(Code.GARBAGE))
        .extracting(Problem::severity)
        .containsExactly(Severity.HINT);
  }

  @Test
  void aFailedPermutationIsInformationAndAnyOtherFunctionAHint() {
    assertThat(Documents.pla(".i 2\n.o 2\n1- 10\n").problems(Code.NOT_REVERSIBLE))
        .extracting(Problem::severity)
        .containsExactly(Severity.INFORMATION);
    assertThat(Documents.pla(".i 2\n.o 1\n11 1\n").problems(Code.NOT_REVERSIBLE))
        .extracting(Problem::severity)
        .containsExactly(Severity.HINT);
  }

  @Test
  void optimisingKeepsAStatedCostTrue() {
    assertThat(optimised("a.real", STATED))
        .startsWith("# Used Library: MCT (gates: 2, quantum costs: 2)\n");
    assertThat(
            optimised(
                "a.qasm",
                """
                // gates: 3, quantum cost: 3
                OPENQASM 2.0;
                qreg q[2];
                x q[0];
                x q[0];
                x q[1];
                """))
        .startsWith("// gates: 1, quantum cost: 1\n");
  }

  @Test
  void soDoesAQuickFix() {
    assertThat(Documents.real(STATED).afterFix("Merge into one gate: cost 10 → 1"))
        .startsWith("# Used Library: MCT (gates: 2, quantum costs: 2)\n");
  }

  @Test
  void aFigureThatWasUntrueMayBeAQuotationAndStays() {
    assertThat(optimised("a.real", STATED.replace("costs: 11", "costs: 99")))
        .startsWith("# Used Library: MCT (gates: 2, quantum costs: 99)\n");
  }

  @Test
  void freeGatesHaveNoCostHint() {
    assertThat(
            CostHint.within(Documents.real(STATED).snapshot(), Span.lines(0, 8), CostModel.T_COUNT))
        .extracting(CostHint::label)
        .containsExactly("T-count 7", "T-count 7");
  }

  private static String optimised(String name, String text) {
    var document = Documents.open("untitled:" + name, text);
    return document.after(
        CircuitJobs.optimize(
            document.snapshot(),
            Methods.optimization("templates"),
            OptimizeOptions.DEFAULT,
            null,
            Examples.ample()));
  }
}
