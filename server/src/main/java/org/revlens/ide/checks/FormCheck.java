package org.revlens.ide.checks;

import java.util.Arrays;
import java.util.List;
import org.revlens.format.Code;
import org.revlens.format.Fix;
import org.revlens.format.Problem;
import org.revlens.format.Word;
import org.revlens.format.notes.FormNote;
import org.revlens.ide.comparison.FormVerdict;
import org.revlens.ide.document.Snapshot;
import org.revlens.model.Form;
import org.revlens.model.Gate;
import org.revlens.model.Line;
import org.revlens.text.Wording;
import org.revlens.verification.FormProof;
import org.revlens.work.Budget;
import org.revlens.work.UndecidedException;

/** Holds a circuit to the form that its file states. */
final class FormCheck implements Check {
  private static final int MOST_LINES = 20;

  @Override
  public String subject() {
    return "whether the lines are restored";
  }

  @Override
  public boolean appliesTo(Snapshot snapshot) {
    return FormNote.of(snapshot.source()).isPresent();
  }

  @Override
  public void run(Snapshot snapshot, Analysis findings, Budget budget) {
    FormNote note = FormNote.of(snapshot.source()).orElseThrow();
    if (note.form().isEmpty()) {
      List<String> ids = Arrays.stream(Form.values()).map(Form::id).toList();
      findings.add(
          new Problem(
              Code.UNKNOWN_FORM,
              note.span(),
              "There is no form %s, so none is checked. The forms are %s."
                  .formatted(Word.quote(note.word()), String.join(", ", ids)),
              Wording.closest(note.word(), ids)
                  .map(id -> Fix.replace("Change to " + id, note.span(), id))
                  .stream()
                  .toList()));
      return;
    }
    FormVerdict verdict = FormVerdict.of(snapshot, budget);
    if (verdict.finding() instanceof FormProof.Dirty dirty) {
      dirty.lines().stream()
          .limit(MOST_LINES)
          .forEach(dirt -> findings.add(dirtyLine(snapshot, verdict, dirt)));
    } else if (verdict.isRefuted()) {
      findings.add(
          Problem.of(
              Code.BROKEN_FORM,
              note.span(),
              "The circuit is not in the form %s. %s".formatted(note.word(), verdict.evidence())));
    } else if (verdict.finding() instanceof FormProof.Open) {
      throw new UndecidedException("the budget ran out");
    } else {
      findings.noteFormProved();
    }
  }

  /** At the last gate that changes the line, which is where it should have been put right. */
  private static Problem dirtyLine(Snapshot snapshot, FormVerdict verdict, FormProof.Dirt dirt) {
    List<Gate> gates = snapshot.circuit().gates();
    int last = gates.size() - 1;
    while (last > 0 && !gates.get(last).writes(dirt.line())) {
      last--;
    }
    Line line = snapshot.circuit().lines().get(dirt.line());
    String what =
        verdict.form().accumulatesOn(line)
            ? "The output %s depends on what the outputs start as."
            : line.isConstant()
                ? "The spare line %s is left dirty."
                : "The line %s is not restored.";
    return Problem.of(
        Code.DIRTY_LINE,
        snapshot.circuitSource().spanOfGate(last),
        what.formatted(Word.quote(line.name())) + " " + verdict.evidence(dirt));
  }
}
