package org.revlens.ide.actions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.revlens.Examples.real;

import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.revlens.Examples;
import org.revlens.cost.CostModel;
import org.revlens.format.Code;
import org.revlens.format.Problem;
import org.revlens.format.RealWriter;
import org.revlens.ide.Documents;
import org.revlens.ide.checks.TemplateHints;
import org.revlens.model.Circuit;
import org.revlens.model.CubeList;
import org.revlens.model.Gate;

class ActionsTest {
  @Test
  void aTemplateFixNamesItsSavingAndKeepsCommentsIndentationAndLineEnds() {
    String before =
        real("a b c d e", "  ‸t4 a b c d # first", "", "t1 e", "t4 a b -c d # second")
            .replace("\n", "\r\n");
    assertThat(Documents.real(before).afterFix("Merge into one gate: cost 26 → 5"))
        .isEqualTo(
            real("a b c d e", "  t3 a b d # first", "", "t1 e", "# second").replace("\n", "\r\n"));
  }

  @Test
  void identityTemplatesAreQuickFixesToo() {
    assertThat(
            Documents.real(real("a b c", "‸t1 b", "t3 a b c", "t1 b", "t2 a c"))
                .afterFix("Replace 4 gates by 1: cost 8 → 5"))
        .isEqualTo(real("a b c", "t3 a b c"));
  }

  @Test
  void noHintReachesAcrossABrokenLine() {
    assertThat(
            Documents.real(real("a b", "t2 a b", "t2 b", "t2 a b", "t1 a", "t1 a"))
                .shown(Code.TEMPLATE))
        .containsExactly("«t1 a» This gate cancels the one on row 8: cost 2 → 0 (template 2).");
  }

  @Property(seed = "1", tries = 60)
  void everyHintsEditKeepsThePermutationAndSavesWhatItSays(@ForAll long seed) {
    Circuit circuit = Examples.randomCircuit(new Random(seed), 5, 25, Gate.Kind.TOFFOLI);
    Documents.Document document = Documents.real(RealWriter.write(circuit, List.of()));

    for (Problem shown : document.problems(Code.TEMPLATE)) {
      Problem hint = new TemplateHints().within(document.analysed(), shown.span(), 1).get(0);
      Circuit result =
          Examples.readCircuit(
              document.snapshot().source().contentAfter(hint.fixes().get(0).edits()));
      Matcher costs = Pattern.compile("(\\d+) → (\\d+)").matcher(hint.fixes().get(0).title());
      assertThat(costs.find()).isTrue();
      assertThat(CostModel.QUANTUM.of(circuit).subtract(CostModel.QUANTUM.of(result)))
          .isEqualTo(Long.parseLong(costs.group(1)) - Long.parseLong(costs.group(2)));
      assertThat(Examples.agree(circuit, result)).isTrue();
    }
  }

  @Test
  void anUnknownLineIsRespeltOrDeclared() {
    Documents.Document document =
        Documents.real(".garbage 1-\n" + real("carry sum", "t2 ‸-cary sum"));
    assertThat(document.afterFix("Change to 'carry'"))
        .isEqualTo(".garbage 1-\n" + real("carry sum", "t2 -carry sum"));
    assertThat(document.afterFix("Add the line 'cary'"))
        .isEqualTo(".garbage 1--\n" + real("carry sum cary", "t2 -cary sum"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (gates: 1, quantum costs: 9)     | (gates: 1, quantum costs: 5)
          (Gates: 4  Quantum costs: 9 )    | (Gates: 1  Quantum costs: 5 )
          (Gates: NOT(1), Quantum cost: 9) | (Gates: NOT(1), Quantum cost: 5)
          """)
  void aStaleCostCommentIsUpdated(String stale, String fresh) {
    String circuit = "\n" + real("a b c", "t3 a b c");
    assertThat(Documents.real("‸# " + stale + circuit).afterFix("Update the comment"))
        .isEqualTo("# " + fresh + circuit);
    assertThat(Documents.real("# " + fresh + circuit).problems(Code.STALE_COST)).isEmpty();
  }

  @Test
  void jobsAreOfferedOnlyOnFilesWithoutErrors() {
    assertThat(Documents.real(real("a b", "‸t1 a", "t1 b‸")).titles())
        .contains(
            "Apply templates to the selection",
            "Apply templates to the whole file",
            "Insert parity-testing gates: cost 2 → 6 (+200.0%)");
    assertThat(Documents.real(real("a b", "‸t1 a", "t1 z")).titles()).isEmpty();
  }

  @Test
  void hintsAreCappedWithACountOfTheRest() {
    List<String> lines = CubeList.numbered("x", 600);
    Documents.Document document =
        Documents.real(
            Examples.real(
                String.join(" ", lines),
                lines.stream().map(line -> "t1 " + line + "\nt1 " + line).toArray(String[]::new)));
    assertThat(document.analysed().problems())
        .filteredOn(
            problem -> problem.code() == Code.TEMPLATE || problem.code() == Code.MORE_PROBLEMS)
        .hasSize(501)
        .last()
        .extracting(Problem::message)
        .asString()
        .startsWith("100 more template hints not shown.");
  }
}
