package org.revlens.ide.comparison;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.revlens.format.Word;
import org.revlens.format.circuit.CircuitSource;
import org.revlens.ide.document.Snapshot;
import org.revlens.model.Circuit;
import org.revlens.model.Form;
import org.revlens.model.Specification;
import org.revlens.ports.Labels;
import org.revlens.ports.MappedCircuit;
import org.revlens.text.Wording;
import org.revlens.verification.FormProof;
import org.revlens.verification.Verdict;
import org.revlens.work.Budget;
import org.revlens.work.RefusedException;
import org.revlens.writing.Claim;

/**
 * Two documents compared, and the second's form checked. Internal to RevLens.
 *
 * @param ofForm empty if no form was asked for or stated, or if the functions differ
 */
public record Verification(
    Comparison comparison, Optional<FormVerdict> ofForm, Snapshot candidate) {
  /**
   * Compares, and checks a form.
   *
   * @param asked null for the form that the circuit states, or for none with {@code all}
   */
  public static Verification of(
      Snapshot first, Snapshot second, boolean all, @Nullable Form asked, Budget budget) {
    Snapshot candidate = Sides.isTurned(first, second) ? first : second;
    Form form = asked != null ? asked : all ? Form.ANY : candidate.form();
    if (form != Form.ANY && (all || !(candidate.source() instanceof CircuitSource))) {
      throw new RefusedException(
          all
              ? "give --all or --form, not both"
              : "only a circuit has a form, and %s is none".formatted(candidate.name()));
    }
    Comparison comparison =
        Comparison.of(first, second, all, budget.share(form == Form.ANY ? 1 : 0.7));
    if (form == Form.ANY || comparison.verdict() instanceof Verdict.Refuted) {
      return new Verification(comparison, Optional.empty(), candidate);
    }
    MappedCircuit ports = Sides.pairedLines(first, second);
    Specification reference = (candidate.equals(second) ? first : second).source().function();
    return new Verification(
        comparison,
        Optional.of(
            misplacedOutput(ports, reference, form)
                .map(flaw -> new FormVerdict(ports.circuit(), form, flaw))
                .orElseGet(() -> FormVerdict.of(ports.circuit(), form, budget))),
        candidate);
  }

  /**
   * What only the reference can tell: which input an output belongs to, and that an output is no
   * input passing through.
   */
  private static Optional<FormProof.Finding> misplacedOutput(
      MappedCircuit ports, Specification reference, Form form) {
    List<Integer> outputs = ports.outputs();
    if (form != Form.IN_PLACE) {
      return outputs.stream()
          .filter(
              line ->
                  !(reference instanceof Circuit)
                      && !ports.circuit().lines().get(line).isConstant())
          .findFirst()
          .map(line -> new FormProof.Misdeclared(line, "holds an output, but starts as an input"));
    }
    if (outputs.size() != ports.inputs().size()) {
      throw new RefusedException(
          "only a permutation can be done in place, and the reference has %s but %s"
              .formatted(
                  Wording.count(ports.inputs().size(), "input"),
                  Wording.count(outputs.size(), "output")));
    }
    List<Integer> own = Labels.ownOutputs(reference.inputs(), reference.outputs());
    return IntStream.range(0, own.size())
        .filter(i -> !outputs.get(own.get(i)).equals(ports.inputs().get(i)))
        .boxed()
        .findFirst()
        .map(
            i ->
                new FormProof.Misdeclared(
                    ports.inputs().get(i),
                    "should end with the output "
                        + Word.quote(reference.outputs().get(own.get(i)))));
  }

  public Verdict verdict() {
    return ofForm
        .filter(FormVerdict::isRefuted)
        .<Verdict>map(FormVerdict::refutation)
        .orElse(
            ofForm.filter(each -> each.finding() instanceof FormProof.Open).isPresent()
                ? new Verdict.Undecided()
                : comparison.verdict());
  }

  public Optional<Counterexample> counterexample() {
    return ofForm.flatMap(each -> each.counterexample(candidate)).or(comparison::counterexample);
  }

  public String describe() {
    if (ofForm.isEmpty()) {
      return comparison.describe();
    }
    FormVerdict form = ofForm.get();
    if (form.isRefuted()) {
      return "Not in the form %s. %s".formatted(form.form().id(), form.evidence())
          + (comparison.verdict() instanceof Verdict.Proved ? " The outputs are right." : "");
    }
    return comparison.describe()
        + " "
        + (form.finding() instanceof FormProof.Holds
            ? Claim.ofForm(form.form())
            : Claim.ofOpenForm(form.form()));
  }
}
