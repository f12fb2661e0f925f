package org.revlens.ide.comparison;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.revlens.analysis.RowFacts;
import org.revlens.ide.document.Snapshot;
import org.revlens.model.Circuit;
import org.revlens.model.CubeList;
import org.revlens.model.Form;
import org.revlens.model.Specification;
import org.revlens.text.Wording;
import org.revlens.verification.Equivalence;
import org.revlens.verification.Pairing;
import org.revlens.verification.Verdict;
import org.revlens.work.Budget;
import org.revlens.work.RefusedException;

/**
 * Two documents compared, in words.
 *
 * @param hint what else would make them match or differ, or the empty string
 */
public record Comparison(
    Verdict verdict,
    Pairing inputs,
    Pairing outputs,
    Scope scope,
    Optional<Counterexample> counterexample,
    String hint) {
  /**
   * How much was compared.
   *
   * @param leftOut the other outputs of either side, which the reference does not specify
   * @param garbage the garbage lines of both sides
   */
  public record Scope(boolean wholePermutation, int outputs, List<String> leftOut, int garbage) {
    String inWords() {
      if (wholePermutation) {
        return "Compared all %s by name, on every input.".formatted(Wording.count(outputs, "line"));
      }
      return (leftOut.isEmpty()
              ? "Compared " + Wording.count(outputs, "output")
              : "Compared only %d of %d outputs, without %s"
                  .formatted(outputs, outputs + leftOut.size(), Wording.names(leftOut)))
          + (garbage == 0
              ? "."
              : "; %s ignored.".formatted(Wording.count(garbage, "garbage line")));
    }
  }

  /**
   * Compares two files. The first is the reference, unless only the second is a cube-list.
   *
   * @param all whether to compare whole permutations, ignoring constants and garbage
   */
  public static Comparison of(Snapshot first, Snapshot second, boolean all, Budget budget) {
    Sides.requireComparable(first.requireNoErrors(), second.requireNoErrors(), all, budget);
    Sides sides = Sides.of(first, second, all);
    Scope scope = scope(sides, all, budget);
    Equivalence equivalence = sides.pairs().equivalence();
    Verdict verdict = equivalence.check(budget);
    String caveat =
        sides.remarkOnMovedLabels(equivalence.outputPairing())
            + (all ? "" : LentEnds.remark(first, second) + LentEnds.remark(second, first));
    if (!(verdict instanceof Verdict.Refuted refuted)) {
      return new Comparison(
          verdict,
          equivalence.inputPairing(),
          equivalence.outputPairing(),
          scope,
          Optional.empty(),
          caveat);
    }
    boolean showsCandidate = sides.actual() instanceof Circuit;
    return new Comparison(
        verdict,
        equivalence.inputPairing(),
        equivalence.outputPairing(),
        scope,
        !showsCandidate
            ? Optional.empty()
            : Optional.of(
                Counterexample.of(
                    sides.candidate(),
                    (Circuit) sides.actual(),
                    sides.pairs().inputOf(false, refuted.input()),
                    "%s does not match %s. %s"
                        .formatted(second.name(), first.name(), Evidence.of(refuted)))),
        sides.matchMirrored(budget)
            ? " They do match with the bits in the opposite order: in a list of numbers, the first"
                + " input and output are the lowest bits."
            : caveat);
  }

  private static Scope scope(Sides sides, boolean all, Budget budget) {
    BitSet open =
        sides.expected() instanceof CubeList list
            ? RowFacts.unspecifiedOutputs(list, budget.renewed(Budget.SECOND))
            : new BitSet();
    List<Integer> partners = sides.pairs().outputPartners();
    Set<Integer> compared =
        IntStream.range(0, partners.size())
            .filter(j -> !open.get(j))
            .mapToObj(partners::get)
            .collect(Collectors.toSet());
    if (compared.isEmpty()) {
      throw new RefusedException(
          "there is nothing to compare: %s leaves every output open"
              .formatted(sides.reference().name()));
    }
    List<String> outputs = sides.actual().outputs();
    return new Scope(
        all && sides.actual() instanceof Circuit,
        compared.size(),
        IntStream.range(0, outputs.size())
            .filter(j -> !compared.contains(j))
            .mapToObj(outputs::get)
            .toList(),
        garbageOf(sides.reference(), sides.expected())
            + garbageOf(sides.candidate(), sides.actual()));
  }

  /** A line that its file promises to restore is none. */
  private static int garbageOf(Snapshot file, Specification side) {
    return side instanceof Circuit circuit && file.form() == Form.ANY ? circuit.garbageCount() : 0;
  }

  /** The verdict and the pairing, as sentences. */
  public String describe() {
    if (verdict instanceof Verdict.Proved proved) {
      return "Proved equivalent, by %s. %s %s"
          .formatted(proved.technique().label(), scope.inWords(), pairing() + hint);
    }
    return verdict instanceof Verdict.Refuted
        ? "Not equivalent. " + evidence()
        : "Undecided: the budget ran out with neither a proof nor a difference. " + pairing();
  }

  /** The failing input of a refutation, with the expected and actual outputs. */
  public String evidence() {
    return Evidence.of((Verdict.Refuted) verdict) + " " + pairing() + hint;
  }

  /** The scope with a space after it, if outputs were left out. */
  public String scopeIfPartial() {
    return scope.leftOut().isEmpty() ? "" : scope.inWords() + " ";
  }

  public String pairing() {
    return inputs == outputs
        ? "Inputs and outputs are paired %s.".formatted(inputs.label())
        : "Inputs are paired %s, outputs %s.".formatted(inputs.label(), outputs.label());
  }
}
