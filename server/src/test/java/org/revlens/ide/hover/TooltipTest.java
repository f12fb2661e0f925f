package org.revlens.ide.hover;

import static org.assertj.core.api.Assertions.assertThat;
import static org.revlens.Examples.real;

import org.junit.jupiter.api.Test;
import org.revlens.ide.Documents;

class TooltipTest {
  private static String hover(Documents.Document document) {
    return Tooltip.at(document.snapshot(), document.cursor().line(), document.cursor().column())
        .map(Tooltip::markdown)
        .orElse("");
  }

  private static String inCircuit(String text) {
    return hover(Documents.real(text));
  }

  @Test
  void aGate() {
    assertThat(inCircuit(real("a b c d", "t‸4 a -b c d")))
        .isEqualTo(
            """
            ```text
            d ^= a·¬b·c
            ```

            **Quantum cost 13**: a Toffoli gate of size 4 with no free line; negative controls are free beside a positive one.

            T-count 32 · transistors 24\
            """);
  }

  @Test
  void whyAGateCostsWhatItDoes() {
    assertThat(inCircuit(real("a b c d e f", "‸t6 a b c d e f")))
        .contains("cost 61", "52 with 1 free line, 38 with 3 free lines");
    assertThat(inCircuit(real("a b c", "‸t3 -a -b c")))
        .contains("cost 6", "plus 1 because every control is negative");
    assertThat(inCircuit(real("a b c", "‸f3 a b c"))).contains("swap b, c if a", "cost 7");
    assertThat(inCircuit(real("a b c", "‸p a b c"))).contains("c ^= a·b; b ^= a", "cost 4");
  }

  @Test
  void anOperandShowsItsLineAndItsFunctionThere() {
    String header = ".inputs x y 0\n.constants --0\n.garbage 1--\n";
    assertThat(inCircuit(header + real("a b c", "t3 a -b c", "t2 b ‸c")))
        .isEqualTo(
            """
            Line `c` (3 of 3) starts as the constant 0 and ends as the output `c`.

            Before this gate: `x·¬y`

            After it: `y ⊕ x·¬y`\
            """);
    assertThat(inCircuit(header + real("a b c", "t1 a", "t2 ‸a c")))
        .contains("ends as garbage", "Here: `¬x`");
    assertThat(inCircuit(real("a b", "t2 a", "t2 a ‸b"))).contains("row 4 has an error");
  }

  @Test
  void aDirective() {
    assertThat(inCircuit(".gar‸bage 1-\n" + real("a b")))
        .contains("does not matter", "Garbage: `a`.");
    assertThat(inCircuit(".outputs s ‸t\n" + real("a b"))).startsWith("Line `b` (2 of 2)");
    assertThat(hover(Documents.pla(".i 1\n.o 1\n.t‸ype fr\n"))).contains("How rows are read");
  }

  @Test
  void aCubeEvenWhenWrapped() {
    assertThat(hover(Documents.pla(".i 3\n.o 3\n.ilb a b c\n1‸-0\n1-1\n")))
        .contains("a·¬c", "ORed into `f0`, `f2`.", "Don't-care in `f1`.", "cost 5");
  }

  @Test
  void namesStayText() {
    assertThat(inCircuit(real("`[x](y)", "t1 ‸`[x](y)"))).startsWith("Line `` `[x](y) `` (1 of 1)");
  }

  @Test
  void nothingOnCommentsOrBrokenGates() {
    assertThat(inCircuit(real("a", "t1 a # no‸te"))).isEmpty();
    assertThat(inCircuit(real("a", "‸t2 a"))).isEmpty();
  }
}
