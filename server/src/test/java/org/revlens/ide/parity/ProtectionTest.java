package org.revlens.ide.parity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.revlens.Examples;
import org.revlens.cost.CostModel;
import org.revlens.cost.Objective;
import org.revlens.format.Code;
import org.revlens.format.Problem;
import org.revlens.format.Span;
import org.revlens.ide.Documents;
import org.revlens.ide.actions.Action;
import org.revlens.ide.actions.Actions;
import org.revlens.ide.checks.Analysis;
import org.revlens.ide.diagram.DiagramColumn;
import org.revlens.ide.document.Snapshot;
import org.revlens.ide.hover.CostHint;
import org.revlens.ide.hover.StatusText;
import org.revlens.ide.hover.Summary;
import org.revlens.ide.hover.Tooltip;
import org.revlens.ide.jobs.CircuitJobs;
import org.revlens.ide.jobs.Methods;
import org.revlens.ide.jobs.OptimizeOptions;
import org.revlens.ide.jobs.ProtectionJobs;
import org.revlens.ide.reports.FaultSimulation;
import org.revlens.ide.reports.FaultText;
import org.revlens.ide.reports.Report;
import org.revlens.model.Circuit;
import org.revlens.testability.Design;
import org.revlens.work.RefusedException;

class ProtectionTest {
  private static final String PLAIN = Examples.real("a b c", "t3 a b c # and", "t1 a", "t2 c b");
  private static final String GUARDED = protect(PLAIN, null);

  private static String protect(String text, @Nullable String method) {
    Documents.Document document = Documents.real(text);
    return document.after(
        ProtectionJobs.protect(document.snapshot(), method, CostModel.QUANTUM, Examples.ample()));
  }

  private static String unprotect(String text) {
    Documents.Document document = Documents.real(text);
    return document.after(ProtectionJobs.unprotect(document.snapshot(), CostModel.QUANTUM));
  }

  private static List<String> flaws(String text) {
    return Documents.real(text).shown(Code.BROKEN_PROTECTION);
  }

  static Stream<String> oddTexts() {
    return Stream.of(
        PLAIN,
        PLAIN.replace("\n", "\r\n").stripTrailing(),
        PLAIN.replace("\n.end\n", ""),
        Examples.real("a parity"),
        ".inputs a  b # in\n.outputs \"x y\"\tz\n.constants --  \n.garbage -1\n"
            + Examples.real("a b", "# first", "", "\tT2   a b  ", "# last"),
        ".define d x y\nt2 x y\nt1 x\nt2 y x\n.enddefine\n"
            + Examples.real("a b c", "  d a c # why", "d a b", "t2 b a"));
  }

  @ParameterizedTest
  @MethodSource("oddTexts")
  void removingTheProtectionRestoresEveryByte(String text) {
    for (Design design : Design.values()) {
      String guarded = protect(text, design.id());
      assertThat(flaws(guarded)).isEmpty();
      assertThat(unprotect(guarded)).isEqualTo(text);
    }
  }

  @Test
  void theTitlesGiveTheOverhead() {
    assertThat(Documents.real(".constants --0\n" + PLAIN).titles())
        .filteredOn(title -> title.startsWith("Insert") || title.startsWith("Compare"))
        .containsExactly(
            "Insert parity-testing gates: cost 7 → 18 (+157.1%)", "Compare testable designs…");
    assertThat(Documents.real(GUARDED).titles())
        .contains("Remove protection")
        .noneMatch(title -> title.startsWith("Insert") || title.startsWith("Compare"));
    assertThat(Documents.real(Examples.real("a b", "v a b", "v a b")).titles())
        .noneMatch(title -> title.startsWith("Insert") || title.startsWith("Compare"));
  }

  @Test
  void insertingCountsGatesAsTheStatusBarDoes() {
    Documents.Document plain = Documents.real(PLAIN);
    Snapshot guarded = Documents.real(GUARDED).snapshot();
    assertThat(StatusText.of(guarded, CostModel.QUANTUM).text()).contains("10 gates");
    assertThat(
            ProtectionJobs.protect(plain.snapshot(), null, CostModel.QUANTUM, Examples.ample())
                .summary())
        .contains("gates 3 → 10 (14 as written)")
        .doesNotContain("borrow");
    assertThat(ProtectionJobs.unprotect(guarded, CostModel.QUANTUM).summary())
        .contains("gates 10 (14 as written) → 3");
    assertThat(Actions.at(new Analysis(plain.snapshot(), Objective.GATES), plain.cursor()))
        .extracting(Action::title)
        .contains("Insert parity-testing gates: gates 3 → 10 (+233.3%)");
  }

  @Test
  void aNegativeOverheadIsExplained() {
    Documents.Document wide = Documents.real(Examples.real("a b c d e f g", "t7 a b c d e f g"));
    assertThat(wide.titles())
        .contains(
            "Insert parity-testing gates: cost 125 → 96 (-23.2%, as large gates borrow the new"
                + " line)");
    assertThat(
            ProtectionJobs.protect(wide.snapshot(), null, CostModel.QUANTUM, Examples.ample())
                .summary())
        .contains("large gates can borrow the new line, which saves 45; the added gates take 16.");
  }

  @Test
  void aLargeFileGetsItsPricesFromTheBackground() {
    Documents.Document large =
        Documents.real(
            Examples.real("a b", Collections.nCopies(3000, "t2 a b").toArray(String[]::new)));
    assertThat(Actions.at(new Analysis(large.snapshot(), Objective.COST), large.cursor()))
        .extracting(Action::title)
        .contains("Insert parity-testing gates");
    assertThat(large.titles()).contains("Insert parity-testing gates: cost 3000 → 9004 (+200.1%)");
  }

  @Test
  void anExtendedGateIsShownAsOne() {
    String text = protect(Examples.real("a b c", "t3 a b c", "p a b c", "f3 a b c"), null);
    Snapshot snapshot = Documents.real(text).snapshot();
    assertThat(CostHint.within(snapshot, Span.lines(0, 99), CostModel.QUANTUM))
        .extracting(CostHint::label)
        .containsExactly(
            "cost 1",
            "cost 1",
            "cost 1",
            "cost 7, extended",
            "cost 7, extended",
            "cost 7",
            "cost 1",
            "cost 1",
            "cost 1");
    assertThat(Summary.of(snapshot, CostModel.QUANTUM))
        .contains("9 gates (14 as written) · quantum cost 27");
    assertThat(StatusText.of(snapshot, CostModel.QUANTUM).text()).contains("9 gates");
    List<DiagramColumn> columns = DiagramColumn.of(snapshot.circuitSource());
    assertThat(columns.stream().map(DiagramColumn::first).distinct()).hasSize(9);
    Circuit drawn =
        snapshot
            .circuit()
            .withGates(columns.stream().flatMap(column -> column.effect().stream()).toList());
    assertThat(Examples.agree(snapshot.circuit().asPermutation(), drawn.asPermutation())).isTrue();
    int line = text.lines().toList().indexOf("t3 a b c");
    assertThat(
            IntStream.rangeClosed(line - 1, line + 1)
                .mapToObj(part -> Tooltip.at(snapshot, part, 0).orElseThrow().markdown())
                .distinct())
        .singleElement()
        .asString()
        .contains("Extended Toffoli gate", "c ^= a·b", "Quantum cost 7** (5, and 2 for testing)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          t1 a                     | t1 a;t2 a b       | t2 a b       | no longer ends at 0
          t3 a b c # and           | t3 a c b # and    | t3 a c b     | do not fit it
          t1 a                     | t1 a;t1 b         | t1 parity    | NOT gates
          t1 parity #@ parity=not  | # gone            | t1 a         | NOT gates
          t2 c b                   | # gone            | t2 b parity  | still ends at 0
          .begin                   | .begin;t2 b a     | t2 b a       | no longer stand in order
          t1 a                     | t1 a;t2 a parity  | t2 a parity  | no part of the protection
          parity=not               | parity=nt         | t1 parity    | should be marked '#@ parity=not'
          t2 c b                   | t2 c b #@ parity=not | t2 c b    | not on the parity line
          .constants ---0          | .constants ---1   | .variables   | must start at 0
          parity-line: parity      | parity-line: p    | .variables   | missing or damaged
          parity-line: parity      | nothing           | .variables   | missing or damaged
          """)
  void aBreakIsShownAtItsGateAndRepaired(String old, String typed, String blamed, String message) {
    String broken = GUARDED.replace(old, typed.replace(';', '\n'));
    Documents.Document document = Documents.real(broken);
    List<Problem> problems = document.problems(Code.BROKEN_PROTECTION);
    assertThat(problems)
        .isNotEmpty()
        .allSatisfy(
            problem -> {
              assertThat(document.snapshot().source().text().line(problem.span().line()))
                  .startsWith(blamed);
              assertThat(problem.message()).contains(message);
              assertThat(Actions.at(document.analysed(), problem.span()))
                  .extracting(Action::title)
                  .contains("Repair the protection");
            });
    String repaired = protect(broken, null);
    assertThat(flaws(repaired)).isEmpty();
    assertThat(unprotect(repaired)).isEqualTo(unprotect(broken)).doesNotContain("parity");
  }

  @Test
  void aLineAfterTheParityLineIsTakenIn() {
    String broken =
        Documents.real(GUARDED.replace("t1 a\n", "t1 a\nt2 a ‸d\n")).afterFix("Add the line 'd'");
    assertThat(flaws(broken)).hasSize(3).anyMatch(flaw -> flaw.contains("no opening CNOT"));
    String repaired = protect(broken, null);
    assertThat(repaired).contains(".variables a b c parity d", "t2 d parity #@ parity=close");
    assertThat(flaws(repaired)).isEmpty();
    assertThat(unprotect(repaired))
        .isEqualTo(Examples.real("a b c d", "t3 a b c # and", "t1 a", "t2 a d", "t2 c b"));
  }

  @Test
  void aGateThatReadsTheParityLineIsLeftToTheUser() {
    String broken = GUARDED.replace("t1 a\n", "‸t2 parity a\n");
    assertThat(flaws(broken)).singleElement().asString().contains("depends on the parity line");
    assertThat(Documents.real(broken).titles()).doesNotContain("Repair the protection");
    assertThatThrownBy(() -> unprotect(broken)).isInstanceOf(RefusedException.class);
  }

  @Property(seed = "1", tries = 100)
  void anyShuffleOfGatesIsRepairedAndLosesNoComment(@ForAll long seed, @ForAll Design design) {
    var random = new Random(seed);
    var lines = new ArrayList<>(protect(".constants --0\n" + PLAIN, design.id()).lines().toList());
    List<String> body = lines.subList(lines.indexOf(".begin") + 1, lines.size() - 1);
    body.add(random.nextInt(body.size()), body.remove(random.nextInt(body.size())));
    body.add(random.nextInt(body.size()), "t2 b parity # mine");
    body.add(random.nextInt(body.size()), "t2 a c");
    String broken = String.join("\n", lines);
    String repaired = protect(broken, null);
    assertThat(flaws(repaired)).isEmpty();
    assertThat(repaired).contains("# mine", "# and");
    assertThat(Examples.readCircuit(unprotect(repaired)))
        .isEqualTo(Examples.readCircuit(unprotect(broken)));
  }

  @ParameterizedTest
  @EnumSource(Design.class)
  void optimisingKeepsTheDesign(Design design) {
    String header = ".constants ---0\n";
    Documents.Document document =
        Documents.real(
            protect(header + Examples.real("a b c d", "t4 a b c d", "t4 -a b c d"), design.id()));
    String optimized =
        document.after(
            CircuitJobs.optimize(
                document.snapshot(),
                Methods.optimization("templates"),
                OptimizeOptions.DEFAULT,
                null,
                Examples.ample()));
    assertThat(optimized)
        .isEqualTo(protect(header + Examples.real("a b c d", "t3 b c d"), design.id()));
  }

  @Test
  void aBackwardsMaskIsReversedWithoutTheParityLine() {
    String text = ".constants --0\n.garbage %s\n" + Examples.real("a b f", "t3 a b f");
    String guarded = protect(text.formatted("-11"), null).replace(".garbage -", ".garbage ‸-");
    assertThat(Documents.real(guarded).afterFix("Reverse the mask"))
        .isEqualTo(protect(text.formatted("11-"), null));
  }

  @Test
  void aReportLinksToTheFile() {
    Snapshot snapshot = Documents.open("file:///my%20(1).real", GUARDED).snapshot();
    int before = GUARDED.lines().toList().indexOf("t2 c parity #@ parity=before") + 1;
    assertThat(
            FaultText.write(
                    FaultSimulation.of(snapshot, "bit-flip", Examples.ample()),
                    Report.beside(snapshot))
                .text())
        .contains(
            "- [row %d](my%%20%%281%%29.real#L%d): 'c' flips after 't2 c parity': missed, inside an extended gate"
                .formatted(before, before));
  }
}
