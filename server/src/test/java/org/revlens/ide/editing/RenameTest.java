package org.revlens.ide.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.revlens.ide.editing.SymbolIndexTest.MODULES;
import static org.revlens.ide.editing.SymbolIndexTest.after;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.revlens.Examples;
import org.revlens.format.Code;
import org.revlens.ide.Documents;
import org.revlens.ide.Documents.Document;
import org.revlens.ide.parity.ParityMarks;
import org.revlens.work.RefusedException;

class RenameTest {
  private static final String TFC = ".v a,b\n.i a\n.o b\n.c 0\nBEGIN\nt2 a',b # a\nEND\n";
  private static final String PLA = ".i 2\n.o 1\n.ilb a b\n.ob f\n11 1\n";

  private static String renamed(Document document, String name) {
    return document
        .snapshot()
        .source()
        .contentAfter(
            new Rename(document.snapshot(), document.cursor(), Examples.ample()).to(name));
  }

  private static void assertRefused(Document document, String name, String reason) {
    assertThatThrownBy(() -> renamed(document, name))
        .isInstanceOf(RefusedException.class)
        .hasMessageContaining(reason);
  }

  @Test
  void aLineChangesInItsOwnScopeOnly() {
    assertThat(renamed(after("-b", "a.real", MODULES), "half"))
        .isEqualTo(
            MODULES
                .replace(": b", ": half")
                .replace("a b c", "a half c")
                .replace("in a b", "in a half")
                .replace("-b", "-half")
                .replace("half b", "half half"));
    assertThat(renamed(after("t2 a", "a.real", MODULES), "c"))
        .isEqualTo(MODULES.replace(".variables a b\n", ".variables c b\n").replace("t2 a", "t2 c"));
  }

  @Test
  void aModuleChangesWithItsCalls() {
    assertThat(renamed(after("Half", "a.real", MODULES), "Adder"))
        .isEqualTo(MODULES.replaceAll("(?i)half", "Adder"));
  }

  @Test
  void soDoesACallThatParityGatesHaveDisplaced() {
    String text = MODULES.replace("half b a", ParityMarks.CALL + "half b a");
    assertThat(renamed(after("Half", "a.real", text), "h")).contains(ParityMarks.CALL + "h b a");
    assertThat(renamed(after("-b", "a.real", text), "x")).contains(ParityMarks.CALL + "half x a");
  }

  @Test
  void everyFormatCanRename() {
    assertThat(renamed(after("t2 a", "a.tfc", TFC), "in"))
        .isEqualTo(".v in,b\n.i in\n.o b\n.c 0\nBEGIN\nt2 in',b # a\nEND\n");
    assertThat(renamed(after(".ilb a", "a.esop", PLA), "f")).contains(".ilb f b\n.ob f");
    assertThat(
            renamed(
                after("s a", "a.spec", ".numvars 1\n.variables a\n.inputs a\n.begin\n1\n0\n.end"),
                "x"))
        .contains(".variables x\n.inputs a");
  }

  @Test
  void clashesAndUnspellableNamesAreRefused() {
    assertRefused(after("-b", "a.real", MODULES), "c", "already in use on row 3");
    assertRefused(after("Half", "a.real", MODULES), "FLIP", "already in use on row 10");
    assertRefused(after("Half", "a.real", MODULES), "t3", "built-in gate");
    assertRefused(after(".ilb a", "a.pla", PLA), "b", "already in use");
    assertRefused(after(".ilb a", "a.pla", PLA), "10", "cannot be a name");
    assertRefused(after("t3", "a.real", MODULES), "x", "only the name of");
    assertRefused(after("\n1", "a.pla", PLA), "x", "only the name of");
    for (String name : List.of("", "x y", "-x", ".x", "x#", "\"x\"", "x\ny")) {
      assertRefused(after("-b", "a.real", MODULES), name, "cannot be a name");
    }
    for (String name : List.of("x,y", "x'")) {
      assertRefused(after("t2 a", "a.tfc", TFC), name, "cannot be a name");
    }
  }

  @Test
  void aNameThatWouldChangeTheMeaningIsRefused() {
    assertRefused(
        after("s a", "a.real", ".numvars 2\n.variables a b\n.state s a b 1\n.begin\n.end\n"),
        "1",
        "would read differently");
  }

  @Test
  void impliedLabelsStayIfTheSpecificationKnowsThem(@TempDir Path folder) throws IOException {
    Files.writeString(
        folder.resolve("s.pla"), ".i 2\n.o 2\n.ilb b a\n.ob b a\n01 11\n10 10\n11 01\n");
    String real = folder.resolve("a.real").toUri().toString();
    String circuit = Examples.real("a b", "t2 a b");
    assertThat(renamed(after("t2 a", real, circuit), "x")).doesNotContain(".inputs");

    String tied = renamed(after("t2 a", real, "# spec: s.pla\n" + circuit), "x");
    assertThat(tied).contains(".variables x b\n.inputs a b\n.outputs a b\n");
    assertThat(Documents.open(real, tied).problems(Code.SPEC_MISMATCH)).isEmpty();

    String tfc = folder.resolve("a.tfc").toUri().toString();
    assertRefused(after("t2 a", tfc, "# spec: s.pla\n" + TFC), "x", "rename it there first");
    assertThat(renamed(after(".o b", tfc, "# spec: s.pla\n" + TFC), "x")).contains(".o x\n.ol b\n");
  }
}
