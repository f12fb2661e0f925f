package org.revlens.ide;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.revlens.format.Code;
import org.revlens.format.RealSource;
import org.revlens.format.Span;
import org.revlens.model.Circuit;
import org.revlens.model.Line;
import org.revlens.verification.Pairing;
import org.revlens.verification.Verdict;

/**
 * An input on which a circuit fails, as a {@link Diagram} takes it. Internal to RevLens.
 *
 * @param flipped the names of the inputs that are 1, and of the constants that have the other value
 */
public record Counterexample(String uri, List<String> flipped, String message) {
  /** The failing input of a refutation, on the second document if that is a circuit. */
  static Optional<Counterexample> of(
      Verdict.Refuted refuted, Pairing pairing, Snapshot first, Snapshot second, boolean all) {
    Snapshot shown = second.source() instanceof RealSource ? second : first;
    if (!(shown.source() instanceof RealSource source)) {
      return Optional.empty();
    }
    Circuit compared = all ? source.model().asPermutation() : source.model();
    // The refutation follows the order of one side, which need not be this one.
    boolean inOrder = pairing == Pairing.BY_POSITION || compared.inputs().equals(refuted.labels());
    int[] inputs = compared.inputLines();
    var places = new HashMap<String, Integer>();
    for (int i = 0; i < refuted.labels().size(); i++) {
      places.putIfAbsent(refuted.labels().get(i), i);
    }
    var flipped = new ArrayList<String>();
    for (int i = 0; i < inputs.length; i++) {
      int place = inOrder ? i : requireNonNull(places.get(compared.lines().get(inputs[i]).input()));
      Line line = source.circuitLines().get(inputs[i]);
      if (refuted.input().get(place) != (line.start() == Line.Start.ONE)) {
        flipped.add(line.name());
      }
    }
    return Optional.of(
        new Counterexample(
            shown.uri(),
            flipped,
            "%s does not match %s. %s"
                .formatted(second.name(), first.name(), Comparison.evidence(refuted))));
  }

  /** The light bulb's entry on a specification that is refuted. Verifying opens the diagram. */
  public static List<Action> actions(Analysis analysis, Span span) {
    return analysis.problemsAt(span).stream()
        .filter(problem -> problem.code() == Code.SPEC_MISMATCH && analysis.isSpecRefuted())
        .<Action>map(
            problem ->
                new Action.Start(
                    Action.Kind.QUICK_FIX,
                    "Show the failing input in the diagram",
                    Job.VERIFY,
                    Map.of(),
                    null,
                    List.of(problem)))
        .toList();
  }
}
