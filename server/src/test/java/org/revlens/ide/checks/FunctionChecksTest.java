package org.revlens.ide.checks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.revlens.Examples.real;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.revlens.format.Code;
import org.revlens.format.Problem;
import org.revlens.ide.Documents;
import org.revlens.ide.document.Snapshot;
import org.revlens.work.Budget;

class FunctionChecksTest {
  private static final String AND = ".constants --0\n.garbage 11-\n";

  @Test
  void reversibility() {
    assertThat(Documents.pla(".i 2\n.o 1\n11 1\n").shown(Code.NOT_REVERSIBLE))
        .containsExactly(
            "«.i 2» Not reversible: the inputs 00 and 10 both give 0. 3 input patterns share the"
                + " commonest output. A circuit needs 2 garbage outputs and 3 lines.");
    assertThat(Documents.pla(".i 1\n.o 2\n1 11\n").shown(Code.NOT_REVERSIBLE))
        .singleElement()
        .asString()
        .contains("it has 1 input but 2 outputs. A circuit needs 0 garbage outputs and 2 lines.");
    assertThat(Documents.pla(".i 2\n.o 2\n.type esop\n1- 11\n-1 01\n").shown(Code.REVERSIBLE))
        .hasSize(1);
    assertThat(Documents.pla(".i 1\n.o 1\n1 -\n").shown(Code.REVERSIBLE))
        .singleElement()
        .asString()
        .contains("don't-cares at their best");
  }

  @Test
  void rows() {
    assertThat(Documents.pla(".i 2\n.o 1\n.type fr\n1- 1\n00 0\n-1 0\n").shown(Code.CONTRADICTION))
        .containsExactly(
            "«-1 0» This row contradicts row 4: on input x0=1 x1=1, one sets 'f0' to 1"
                + " and the other to 0.");
    assertThat(Documents.pla(".i 2\n.o 1\n1- 1\n-1 1\n").shown(Code.OR_XOR_DIFFER))
        .singleElement()
        .asString()
        .startsWith("«-1 1» This row overlaps row 3");
    assertThat(Documents.pla(".i 2\n.o 1\n1- 1\n01 1\n").shown(Code.OR_XOR_DIFFER)).isEmpty();
    assertThat(
            Documents.pla(".i 1\n.o 1\n.p 3\n.type esop\n1 1\n0 1\n‸1 1 # again\n")
                .afterFix("Remove both rows"))
        .isEqualTo(".i 1\n.o 1\n.p 1\n.type esop\n0 1\n# again\n");
  }

  @Test
  void columns() {
    Documents.Document document = Documents.pla(".i 2\n.o 2\n.ilb a b\n10 10\n11 10\n");
    assertThat(document.shown(Code.UNUSED_INPUT))
        .containsExactly(".ilb a «b» No output depends on the input 'b'.");
    assertThat(document.shown(Code.CONSTANT_OUTPUT))
        .containsExactly("«.o 2» The output 'f1' is 0 wherever it is specified.");
  }

  @Test
  void garbageBesideTheLeast() {
    assertThat(Documents.real(AND + real("a b c", "t3 a b c")).shown(Code.GARBAGE))
        .containsExactly(
            "«.garbage 11-» 2 garbage outputs and 1 constant input on 3 lines. That is the least"
                + " garbage for its function.");
    assertThat(Documents.real(AND + real("a b c", "t2 a c", "t2 b c")).shown(Code.GARBAGE))
        .singleElement()
        .asString()
        .endsWith("Its function needs only 1 garbage output, on 2 lines.");
  }

  @Test
  void garbageThatIsClean() {
    Documents.Document document =
        Documents.real(
            ".constants --00\n.garbage 1-1-\n" + real("a b t f", "t3 a b t", "t2 t f", "t3 a b t"));
    assertThat(document.shown(Code.GARBAGE_IS_CONSTANT))
        .singleElement()
        .asString()
        .contains("'t' always ends as 0");
    assertThat(document.shown(Code.GARBAGE_IS_INPUT))
        .singleElement()
        .asString()
        .contains("'a' always ends as its own input");
  }

  @Test
  void partsThatDoNothing() {
    Documents.Document document =
        Documents.real(
            ".constants -0--\n.garbage 1---\n" + real("a z f u", "t2 a z", "‸t3 -a z f", "t2 z a"));
    assertThat(document.shown(Code.UNUSED_LINE))
        .singleElement()
        .asString()
        .startsWith(".variables a z f «u»");
    assertThat(document.shown(Code.NEVER_FIRES))
        .singleElement()
        .asString()
        .startsWith("«t3 -a z f»");
    assertThat(document.shown(Code.FEEDS_GARBAGE))
        .singleElement()
        .asString()
        .startsWith("«t2 z a»");
    assertThat(document.afterFix("Remove the gate (the outputs stay the same)"))
        .endsWith("t2 a z\nt2 z a\n.end\n");
  }

  @Test
  void vGatesThatDoNotAddUp() {
    assertThat(Documents.real(real("a b c", "v a b", "t2 b c", "v+ a b")).shown(Code.NOT_BOOLEAN))
        .singleElement()
        .asString()
        .startsWith("«t2 b c» On input a=1 b=0 c=0, the control 'b'");
    assertThat(Documents.real(real("a b", "v a b", "t1 a")).shown(Code.NOT_BOOLEAN))
        .singleElement()
        .asString()
        .startsWith("«v a b» On input a=1 b=0, 'b' ends halfway");
    assertThat(Documents.real(real("a b", "v a b", "v a b")).shown(Code.NOT_BOOLEAN)).isEmpty();
  }

  @Test
  void aBackwardsMask() {
    String and = real("a b c", "t3 a b c");
    assertThat(Documents.real(".constants --0\n.garbage ‸-11\n" + and).afterFix("Reverse the mask"))
        .isEqualTo(AND + and);
    assertThat(Documents.real(".outputs g g f\n.garbage -11\n" + and).shown(Code.BACKWARDS_GARBAGE))
        .hasSize(1);
    assertThat(Documents.real(AND + and).shown(Code.BACKWARDS_GARBAGE)).isEmpty();
    assertThat(
            Documents.real(".constants -0\n.garbage -1\n" + real("a t", "t2 a t", "t2 a t"))
                .shown(Code.BACKWARDS_GARBAGE))
        .as("a clean ancilla")
        .isEmpty();
  }

  @Test
  void theEndOfABudgetIsSaid() {
    Snapshot snapshot = Documents.real(AND + real("a b c", "t3 a b c")).snapshot();
    assertThat(Documents.analyse(snapshot, () -> Budget.ofWork(1)).problems())
        .extracting(Problem::message)
        .contains(
            "Not checked: whether every gate can fire, because the budget ran out.",
            "Not checked: the least garbage that the function needs, because the budget ran out.");
  }

  @Test
  void theSpecification(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("and gate.pla"), ".i 2\n.o 1\n.ilb a b\n.ob c\n11 1\n");
    Files.writeString(folder.resolve("secret.pla"), ".i 1\n.o 1\n.password\n");
    BiFunction<String, String, Documents.Document> circuit =
        (spec, gate) ->
            Documents.open(
                folder.resolve("x.real").toUri().toString(),
                "# spec: " + spec + "\n" + AND + real("a b c", gate));

    assertThat(circuit.apply("and gate.pla", "t3 a b c").analysed().specVerdict())
        .isCompletedWithValue(
            "✓ Proved to match and gate.pla. Inputs and outputs are paired by label.");
    assertThat(circuit.apply("and gate.pla", "t2 a c").shown(Code.SPEC_MISMATCH))
        .singleElement()
        .asString()
        .startsWith(
            "# spec: «and gate.pla» The circuit does not match and gate.pla. On input a=1 b=0, 'c'"
                + " should be 0 but is 1.");
    assertThat(circuit.apply("gone.pla", "t1 a").shown(Code.SPEC_UNREADABLE))
        .singleElement()
        .asString()
        .endsWith("because there is no such file.");
    assertThat(circuit.apply("secret.pla", "t1 a").shown(Code.SPEC_UNREADABLE))
        .singleElement()
        .asString()
        .endsWith("because it has an error on row 3.");
    assertThat(circuit.apply("and gate.pla", "t2 a").analysed().specVerdict().join())
        .startsWith("Not checked");
  }
}
