package org.revlens.ide.comparison;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.revlens.format.Word;
import org.revlens.ide.document.Snapshot;
import org.revlens.model.Circuit;
import org.revlens.model.Form;
import org.revlens.model.Line;
import org.revlens.verification.FormProof;
import org.revlens.verification.Verdict;
import org.revlens.work.Budget;
import org.revlens.work.RefusedException;

/** Whether a circuit keeps a form, in words. Internal to RevLens. */
public record FormVerdict(Circuit circuit, Form form, FormProof.Finding finding) {
  public static FormVerdict of(Circuit circuit, Form form, Budget budget) {
    return new FormVerdict(circuit, form, FormProof.check(circuit, form, budget));
  }

  /** Of a document and the form that it states. */
  public static FormVerdict of(Snapshot snapshot, Budget budget) {
    return of(snapshot.circuit(), snapshot.form(), budget);
  }

  public boolean isRefuted() {
    return finding instanceof FormProof.Dirty || finding instanceof FormProof.Misdeclared;
  }

  /** Throws {@link RefusedException} if the form is refuted, for a job that would rely on it. */
  public FormVerdict requireNotRefuted(String name) {
    if (isRefuted()) {
      throw new RefusedException(
          "%s says that its form is %s, and it is not. %s Mend it, or delete that comment"
              .formatted(name, form.id(), evidence()));
    }
    return this;
  }

  /** What is wrong, as a sentence. */
  public String evidence() {
    if (finding instanceof FormProof.Misdeclared flaw) {
      return "The line %s %s."
          .formatted(Word.quote(circuit.lines().get(flaw.line()).name()), flaw.reason());
    }
    return Evidence.of(refutation(((FormProof.Dirty) finding).lines()));
  }

  /** The same for one of the dirty lines. */
  public String evidence(FormProof.Dirt dirt) {
    return Evidence.of(refutation(List.of(dirt)));
  }

  /** A flaw in the header shows on any input, and has no differences. */
  Verdict.Refuted refutation() {
    return finding instanceof FormProof.Dirty dirty
        ? refutation(dirty.lines())
        : new Verdict.Refuted(
            circuit.inputs(), Collections.nCopies(circuit.inputs().size(), false), List.of());
  }

  Optional<Counterexample> counterexample(Snapshot shown) {
    return finding instanceof FormProof.Dirty dirty
        ? Optional.of(
            Counterexample.of(
                shown,
                form.promised(circuit),
                dirty.input(),
                "%s is not in the form %s. %s".formatted(shown.name(), form.id(), evidence())))
        : Optional.empty();
  }

  /** An oracle's output is named among the inputs only if it has to start at 1. */
  private Verdict.Refuted refutation(List<FormProof.Dirt> dirt) {
    List<Boolean> bits = ((FormProof.Dirty) finding).input();
    List<Line> lines =
        Arrays.stream(form.promised(circuit).inputLines()).mapToObj(circuit.lines()::get).toList();
    boolean needsOutputs =
        IntStream.range(0, bits.size()).anyMatch(i -> bits.get(i) && lines.get(i).isConstant());
    List<Integer> shown =
        IntStream.range(0, bits.size())
            .filter(i -> needsOutputs || !lines.get(i).isConstant())
            .boxed()
            .toList();
    return new Verdict.Refuted(
        shown.stream()
            .map(lines::get)
            .map(line -> line.isConstant() ? line.name() : line.input())
            .toList(),
        shown.stream().map(bits::get).toList(),
        dirt.stream()
            .map(
                each ->
                    new Verdict.Difference(
                        circuit.lines().get(each.line()).name(), each.expected(), each.actual()))
            .toList());
  }
}
