package org.revlens.ide.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.revlens.analysis.RowFacts;
import org.revlens.format.Code;
import org.revlens.format.Edit;
import org.revlens.format.Fix;
import org.revlens.format.Problem;
import org.revlens.format.Span;
import org.revlens.format.Word;
import org.revlens.format.pla.CubeListSource;
import org.revlens.format.syntax.DirectiveKind;
import org.revlens.ide.comparison.Evidence;
import org.revlens.ide.document.Snapshot;
import org.revlens.model.CubeList;
import org.revlens.text.Wording;
import org.revlens.work.Budget;

/** Finds rows that cancel or contradict each other, and overlaps that make OR and XOR differ. */
final class RowConflicts implements Check.OfCubes {
  private static final int MOST_CONTRADICTIONS = 20;

  @Override
  public String subject() {
    return "whether rows overlap or contradict each other";
  }

  @Override
  public void run(Snapshot snapshot, Analysis findings, Budget budget) {
    CubeListSource source = snapshot.cubes();
    CubeList list = source.model();
    findings.addEach(RowFacts.twins(list), "cancelling cube", twins -> cancelling(source, twins));
    var rows = new RowFacts(list);
    rows.contradictions(
        MOST_CONTRADICTIONS,
        budget,
        overlap ->
            findings.add(
                Problem.of(
                    Code.CONTRADICTION,
                    Check.OfCubes.spanOfRow(source, overlap.second()),
                    "This row contradicts row %d: on input %s, one sets %s to 1 and the other to 0."
                        .formatted(
                            lineNumber(source, overlap.first()),
                            Evidence.input(list.inputs(), overlap.input()),
                            Word.quote(list.outputs().get(overlap.output()))))));
    rows.whereOrAndXorDiffer(budget)
        .ifPresent(
            overlap ->
                findings.add(
                    Problem.of(
                        Code.OR_XOR_DIFFER,
                        Check.OfCubes.spanOfRow(source, overlap.second()),
                        "This row overlaps row %d, so OR and XOR read this list differently: on input %s, %s is 1 by OR and 0 by XOR. Its type, %s, means %s."
                            .formatted(
                                lineNumber(source, overlap.first()),
                                Evidence.input(list.inputs(), overlap.input()),
                                Word.quote(list.outputs().get(overlap.output())),
                                list.type().keyword(),
                                list.type() == CubeList.Type.ESOP ? "XOR" : "OR"))));
  }

  private static Problem cancelling(CubeListSource source, RowFacts.Twins twins) {
    CubeList list = source.model();
    boolean wholly =
        IntStream.of(twins.first(), twins.second())
            .allMatch(row -> list.cubes().get(row).outputsMarked('1').equals(twins.outputs()));
    String where =
        wholly
            ? ""
            : " in "
                + Wording.names(twins.outputs().stream().mapToObj(list.outputs()::get).toList());
    var edits = new ArrayList<Edit>();
    for (int row : List.of(twins.first(), twins.second())) {
      Span span = Check.OfCubes.spanOfRow(source, row);
      IntStream.rangeClosed(span.line(), span.endLine())
          .filter(line -> !source.statement(line).isEmpty())
          .forEach(line -> edits.add(source.statement(line).removal(line)));
    }
    source
        .syntax()
        .directive(DirectiveKind.ROW_COUNT)
        .ifPresent(
            count ->
                edits.add(
                    count
                        .statement()
                        .withArguments(count.line(), String.valueOf(list.cubes().size() - 2))));
    return new Problem(
        Code.CUBES_CANCEL,
        Check.OfCubes.spanOfRow(source, twins.second()),
        "This cube cancels the one on row %d%s."
            .formatted(lineNumber(source, twins.first()), where),
        wholly ? List.of(new Fix("Remove both rows", edits)) : List.of());
  }

  private static int lineNumber(CubeListSource source, int row) {
    return Check.OfCubes.spanOfRow(source, row).line() + 1;
  }
}
