package org.revlens.format.netlist;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.revlens.Examples;
import org.revlens.format.Code;
import org.revlens.format.FileFormats;
import org.revlens.format.Neighbours;
import org.revlens.format.Problem;
import org.revlens.format.Source;
import org.revlens.ide.Documents;
import org.revlens.ide.editing.Rename;
import org.revlens.model.Cube;
import org.revlens.simulation.TruthTable;

class NetlistReadingTest {
  private static Source read(String ending, String text) {
    return FileFormats.ofFile("." + ending)
        .orElseThrow()
        .read(text.replace("/", "\n"), Neighbours.NONE);
  }

  /** The labels, then each output's column. */
  private static String table(Source source) {
    assertThat(source.problems()).isEmpty();
    List<Cube> rows = TruthTable.of(source.model(), Examples.ample()).cubes();
    List<String> outputs = source.model().outputs();
    return String.join(" ", source.model().inputs())
        + IntStream.range(0, outputs.size())
            .mapToObj(
                j ->
                    rows.stream()
                        .map(row -> row.outputs().substring(j, j + 1))
                        .collect(joining("", " " + outputs.get(j) + "=", "")))
            .collect(joining());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '`',
      textBlock =
          """
              expr → f = a & !b ^ c → a b c f=01011001
              expr → f = a | b ^ c & a → a b c f=00111111
              expr → not a and (b or 0) → a b f=0100
              expr → f = (a·b)' ⊕ 1 → a b f=0001
              expr → f = t/  ^ b # goes on/t = a[0], g = !!t → b a[0] f=0110 t=0101 g=0101
              expr → .inputs b a c/.outputs f/t = a; f = t && b → b a c f=00000011
              expr → f = a ^ TRUE → a f=10
          expr → f & g → f g f=0001
              blif → .model m/.inputs a \\/ b/.outputs f g a/.names t f/0 1/.names a b t/1- 0/-1 0/.names g/1/.end → a b f=0111 g=1111 a=0011
              blif → .inputs a b c/.outputs f z/.names a b c f/000 1/011 1/101 1/110 1/.names z/.end → a b c f=10010110 z=00000000
              blif → .model m/.inputs a b/.outputs f/.subckt n x=a y=t/.subckt n y=u x=b/.names t u f/11 1/.end/.model n/.inputs x/.outputs y/.names x y/0 1/.end → a b f=1000
              aag → aag 4 2 0 3 2/2/4/9/6/1/8 7 2/6 2 5/i0 carry in/o1 g/c/i1 no name → carry in x1 f0=1110 g=0010 f2=1111
          """)
  void aFunction(String ending, String text, String expected) {
    assertThat(table(read(ending, text))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '`',
      textBlock =
          """
          expr → f = a + b → ambiguous → 1 → OR to some
          expr → f = a b → unexpected-text → 1 → operator is missing before 'b'
          expr → f = (a &/ b/g = a → unexpected-text → 2 → bracket still open
          expr → f = a & → unexpected-text → 1 → must follow '&'
          expr → f = g & a/g = f → cycle → 2 → 'f' depends on itself, through 'g'
          expr → .inputs alpha/f = alpah → undefined-signal → 2 → 'alpah' is no input
          expr → f = a/f = b → duplicate-name → 2 → already defined on row 1
          expr → a & b; c → unexpected-text → 1 → each needs a name
          expr → .inputs a → missing-directive → 1 → no output
          blif → .inputs a/.outputs q/.latch a q 0/.end → unsupported → 3 → sequential
          blif → .inputs a/.outputs q/.subckt $_DFF_P_ D=a Q=q/.end → bad-module → 3 → hold state
          blif → .inputs a/.outputs f/.names a f f/11 1/.end → cycle → 3 → 'f' depends on itself
          blif → .inputs a/.outputs f/.names a t f/11 1/.end → undefined-signal → 3 → 't' is no input
          blif → .inputs a/.outputs f/.names a f/1 1/0 0/.end → bad-value → 5 → all end in 1, or all in 0
          blif → .inputs a/.outputs f/.names a f/11 1/.end → row-width → 4 → 1 input symbol
          blif → .model m/.inputs a/.outputs f/.subckt m a=a f=f/.end → bad-module → 4 → calls itself
          blif → .inputs a/.outputs a → missing-end → 2 → cut short
          aag → aag 2 1 1 1 0/2/4 2/4 → unsupported → 1 → latches
          aag → aag 3 1 0 1 1/2/6/6 2 4 → undefined-signal → 4 → '4' is no input
          aag → aag 2 1 0 1 1/2/4/4 2 5 → cycle → 4 → depends on itself
          aag → aag 9 1 0 1 900000000/2/4 → header-mismatch → 1 → cut short
          """)
  void aProblem(String ending, String text, String code, int line, String words) {
    Problem problem = read(ending, text).problems().get(0);
    assertThat(problem.code().id() + " " + (problem.span().line() + 1))
        .isEqualTo(code + " " + line);
    assertThat(problem.message()).contains(words);
  }

  @Test
  void theBinaryFormOfAiger() throws IOException {
    byte[] bytes = "aig 3 2 0 1 1\n7\n\2\2i0 a\nc\n\0".getBytes(ISO_8859_1);
    assertThat(table(read("aig", new String(BinaryAiger.asText(bytes), ISO_8859_1))))
        .isEqualTo("a x1 f0=1110");
    assertThatThrownBy(() -> BinaryAiger.asText(Arrays.copyOf(bytes, 17)))
        .hasMessage("it is cut short");
    assertThatThrownBy(() -> BinaryAiger.asText("aig 2 1 1 1 0\n2\n4\n".getBytes(ISO_8859_1)))
        .hasMessageContaining("latches");
  }

  @Test
  void aLongChainNeedsNoDeepStack() {
    String chain =
        IntStream.range(0, 30_000)
            .mapToObj(i -> ".names n%d b n%d/10 1/01 1/".formatted(i + 1, i))
            .collect(joining());
    assertThat(table(read("blif", ".inputs n30000 b/.outputs n0/" + chain + ".end")))
        .isEqualTo("n30000 b n0=0011");
  }

  @Test
  void beyondTheLimits() {
    assertThat(read("expr", "(".repeat(5000) + "a" + ")".repeat(5000)).problems())
        .extracting(Problem::code)
        .containsExactly(Code.TOO_LARGE);
    String doubling =
        IntStream.range(0, 40)
            .mapToObj(
                i ->
                    ".model m%d/.inputs a/.outputs f/.subckt m%d a=a f=t/.subckt m%<d a=t f=f/.end/"
                        .formatted(i, i + 1))
            .collect(joining());
    String longCover =
        doubling.substring(0, doubling.indexOf(".model m14"))
            + ".model m14/.inputs a/.outputs f/.names a f/"
            + "1 1/".repeat(3000)
            + ".end";
    assertThat(read("blif", longCover).problems())
        .extracting(Problem::code)
        .containsExactly(Code.TOO_LARGE);
    assertThat(read("blif", doubling).problems())
        .extracting(Problem::code)
        .contains(Code.TOO_LARGE);
  }

  @Test
  void eachReadingOfAPlusIsAFix() {
    Documents.Document document = Documents.open("untitled:a.expr", "f = a ‸+ b + c\n");
    assertThat(document.afterFix("Read + as XOR")).isEqualTo("f = a ^ b ^ c\n");
    assertThat(document.afterFix("Read + as OR")).isEqualTo("f = a | b | c\n");
  }

  @Test
  void aSignalIsRenamedEverywhere() {
    Documents.Document document =
        Documents.open(
            "untitled:a.blif", ".inputs a \\\n b\n.outputs f\n.names a ‸b f\n11 1\n.end\n");
    assertThat(
            document
                .snapshot()
                .source()
                .contentAfter(
                    new Rename(document.snapshot(), document.cursor(), Examples.ample()).to("y")))
        .isEqualTo(".inputs a \\\n y\n.outputs f\n.names a y f\n11 1\n.end\n");
  }
}
