package org.revlens.ide.actions;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.revlens.format.Code;
import org.revlens.format.Problem;
import org.revlens.format.Severity;
import org.revlens.ide.Documents;

/** Habits from other languages get the fix that was meant, and no other. */
class BeginnersTest {
  private static final String HEADER = ".numvars 4\n.variables a b c d\n.begin\n";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          cnot a b             | t2 a b
          CNOT(a, b)           | t2 a b
          toffoli a b c        | t3 a b c
          toffoli a -b c d     | t4 a -b c d
          ccx a, b, c;         | t3 a b c
          ccx a,b,c; // carry  | t3 a b c # carry
          x a                  | t1 a
          swap a b             | f2 a b
          fredkin a b c        | f3 a b c
          t3 a, b, c           | t3 a b c
          t2 a , b             | t2 a b
          t2 a b // sum, so far| t2 a b # sum, so far
          t2 a b//sum          | t2 a b#sum
          // comment           | # comment
          """)
  void aGateIsSpeltAnew(String typed, String meant) {
    assertThat(afterOnlyFix("a.real", HEADER + "‸" + typed + "\n.end\n"))
        .isEqualTo(HEADER + meant + "\n.end\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a.real | .numvars 2/‸.variables a, b/.begin/t2 a b/.end       | .numvars 2/.variables a b/.begin/t2 a b/.end
          a.real | .numvars 2/.variables a, b/.begin/‸t2 a b/.end       | .numvars 2/.variables a b/.begin/t2 a b/.end
          a.real | .numvars 2/.variables a,b/.begin/‸t2 a b/.end        | .numvars 2/.variables a b/.begin/t2 a b/.end
          a.real | .numvars 1/‸.variables a ~~ input/.begin/.end        | .numvars 1/.variables a # input/.begin/.end
          a.real | ‸.numvars 1 ~~ one/.variables a/.begin/.end          | .numvars 1 # one/.variables a/.begin/.end
          a.real | ‸~~ title/.numvars 1/.variables a/.begin/.end        | # title/.numvars 1/.variables a/.begin/.end
          a.real | .numvars 1/‸~~ names/.variables a/.begin/.end        | .numvars 1/# names/.variables a/.begin/.end
          a.tfc  | .v a,b,c/BEGIN/‸ccx a,b,c/END                        | .v a,b,c/BEGIN/t3 a,b,c/END
          a.qc   | .v a b/BEGIN/‸tof a b ~~ copy/END                    | .v a b/BEGIN/tof a b # copy/END
          a.pla  | .i 2/.o 1/‸11 1 ~~ both                              | .i 2/.o 1/11 1 # both
          a.pla  | .i 2/.o 1/‸.ilb x[0,1], y/11 1                       | .i 2/.o 1/.ilb x[0,1] y/11 1
          """)
  void punctuationIsMendedWhereverItStands(String name, String typed, String meant) {
    assertThat(afterOnlyFix(name, rows(typed))).isEqualTo(rows(meant));
  }

  @Test
  void aNameWithACommaStillOpens() {
    var document = Documents.real(".numvars 2\n.variables a, f[0,1]\n.begin\nt2 a, f[0,1]\n.end\n");
    assertThat(document.snapshot().circuit().names()).containsExactly("a,", "f[0,1]");
    assertThat(document.snapshot().source().problems())
        .extracting(Problem::code)
        .containsExactly(Code.STRAY_PUNCTUATION);
    assertThat(document.snapshot().source().firstError()).isEmpty();
  }

  @Test
  void signsAreNotOfferedAsLines() {
    assertThat(Documents.real(HEADER + "‸t3 a & b\n.end\n").titles())
        .noneMatch(title -> title.startsWith("Add the line"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"real", "tfc", "qasm", "qc", "pla", "esop", "spec", "expr", "blif", "aag"})
  void anEmptyFileGetsOneThatWorks(String ending) {
    assertThat(afterOnlyFix("a." + ending, "")).isNotBlank().doesNotContain("$");
  }

  @Test
  void theSkeletonGoesBelowAComment() {
    assertThat(afterOnlyFix("a.real", "# mine‸")).startsWith("# mine\n.version 1.0\n");
  }

  private static String rows(String compact) {
    return compact.replace('/', '\n').replace('~', '/') + "\n";
  }

  private static String afterOnlyFix(String name, String marked) {
    var document = Documents.open("untitled:" + name, marked);
    List<String> fixes =
        Actions.at(document.analysed(), document.cursor()).stream()
            .filter(Action.Mend.class::isInstance)
            .map(Action::title)
            .toList();
    assertThat(fixes).hasSize(1);
    String mended = document.afterFix(fixes.get(0));
    assertThat(Documents.open("untitled:" + name, mended).snapshot().source().problems())
        .filteredOn(problem -> problem.severity() != Severity.HINT)
        .isEmpty();
    return mended;
  }
}
