package org.revlens.ide.checks;

import java.util.List;
import org.revlens.analysis.ColumnFacts;
import org.revlens.format.Code;
import org.revlens.format.Problem;
import org.revlens.format.Span;
import org.revlens.format.Word;
import org.revlens.format.pla.CubeListSource;
import org.revlens.format.syntax.DirectiveKind;
import org.revlens.ide.document.Snapshot;
import org.revlens.model.CubeList;
import org.revlens.work.Budget;

/** Finds the inputs of a cube-list that nothing depends on, and its outputs that never change. */
final class IdleColumns implements Check.OfCubes {
  @Override
  public String subject() {
    return "unused inputs and constant outputs";
  }

  @Override
  public boolean onlyRemarks() {
    return true;
  }

  @Override
  public void run(Snapshot snapshot, Analysis findings, Budget budget) {
    CubeListSource source = snapshot.cubes();
    CubeList list = source.model();
    if (list.cubes().isEmpty()) {
      return;
    }
    ColumnFacts facts = ColumnFacts.of(list, budget);
    findings.addEach(
        facts.unusedInputs(),
        "unused input",
        input ->
            Problem.of(
                Code.UNUSED_INPUT,
                place(source, DirectiveKind.INPUT_LABELS, DirectiveKind.INPUT_COUNT, input),
                "No output depends on the input " + Word.quote(list.inputs().get(input)) + "."));
    findings.addEach(
        List.copyOf(facts.constantOutputs().entrySet()),
        "constant output",
        constant ->
            Problem.of(
                Code.CONSTANT_OUTPUT,
                place(
                    source,
                    DirectiveKind.OUTPUT_LABELS,
                    DirectiveKind.OUTPUT_COUNT,
                    constant.getKey()),
                "The output %s is %s."
                    .formatted(
                        Word.quote(list.outputs().get(constant.getKey())),
                        constant.getValue().isBoolean()
                            ? constant.getValue().symbol() + " wherever it is specified"
                            : "specified nowhere")));
  }

  private static Span place(
      CubeListSource source, DirectiveKind names, DirectiveKind count, int index) {
    return source
        .syntax()
        .directive(names)
        .filter(list -> index < list.arguments().size())
        .map(list -> list.arguments().get(index).span(list.line()))
        .orElseGet(() -> source.syntax().directive(count).orElseThrow().span());
  }
}
