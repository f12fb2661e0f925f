package org.revlens.ide.editing;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.revlens.format.Span;
import org.revlens.ide.Documents;
import org.revlens.ide.document.Snapshot;

class OutlineTest {
  private static String shown(List<Outline.Part> parts) {
    return parts.stream()
        .map(
            part ->
                part.name()
                    + (part.detail().isEmpty() ? "" : " (" + part.detail() + ")")
                    + (part.children().isEmpty() ? "" : " [" + shown(part.children()) + "]"))
        .collect(joining(", "));
  }

  private static String outline(String name, String text) {
    return shown(Outline.of(Documents.open("untitled:" + name, text).snapshot()));
  }

  @Test
  void aCircuitHasLinesModulesAndGates() {
    assertThat(outline("a.real", SymbolIndexTest.MODULES))
        .isEqualTo(
            "Header (3 lines) [a (input → output), b (input → output), c (input → output), Half [a,"
                + " b], flip [a]], Gates (3 gates)");
  }

  @Test
  void aLineThatTheFormRestoresIsNoGarbage() {
    assertThat(
            outline(
                "a.real",
                """
                # form: oracle
                .numvars 2
                .variables a f
                .constants -0
                .garbage 1-
                .begin
                t2 a f
                .end
                """))
        .contains("a (input → restored)");
  }

  @Test
  void commentsDivideTheGatesIntoStagesThatFold() {
    String text =
        """
        # A title
        # in two lines
        .v a,b
        .i a
        .o b
        .c 1
        BEGIN
        # compute
        t2 a,b
        t1 a

        # undo
        t1 a
        END
        """;
    assertThat(outline("a.tfc", text))
        .isEqualTo(
            "Header (2 lines) [a (input → garbage), b (1 → output)], Gates (3 gates) [compute (2"
                + " gates), undo (1 gate)]");
    assertThat(Fold.of(Documents.open("untitled:a.tfc", text).snapshot()))
        .containsExactly(
            new Fold(0, 1, true),
            new Fold(2, 5, false),
            new Fold(6, 13, false),
            new Fold(7, 9, false),
            new Fold(11, 12, false));
  }

  @Test
  void functionsHaveTheirColumnsAndRows() {
    assertThat(outline("a.pla", "A title\n.i 2\n.o 1\n.ilb a\nb\n.ob f\n11 1\n.e\n"))
        .isEqualTo("Header (2 inputs, 1 output) [a (input), b (input), f (output)], Rows");
    assertThat(outline("a.spec", ".numvars 1\n.variables a\n.begin\n1\n0\n.end\n"))
        .isEqualTo("Header (1 line) [a (input → output)], Rows");
    assertThat(outline("a.spec", "{1, 0,\n3, 2}")).isEqualTo("Values");
  }

  @Test
  void pastedValuesSpanWholeLinesSinceAnEditorWantsTheTitleInside() {
    Snapshot snapshot =
        Documents.open("untitled:a.spec", "// S\nint s[] = {1, 0,\n  3, 2};\n").snapshot();
    assertThat(Outline.of(snapshot))
        .extracting(Outline.Part::span)
        .containsExactly(new Span(1, 0, 2, 8));
  }
}
