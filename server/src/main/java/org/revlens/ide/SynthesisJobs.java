package org.revlens.ide;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.revlens.cost.CostModel;
import org.revlens.cost.Totals;
import org.revlens.format.Neighbours;
import org.revlens.format.RealSource;
import org.revlens.format.RealWriter;
import org.revlens.format.TableSource;
import org.revlens.format.Wording;
import org.revlens.model.Circuit;
import org.revlens.model.Permutation;
import org.revlens.synthesis.Embedding;
import org.revlens.synthesis.Options;
import org.revlens.synthesis.PermutationMethod;
import org.revlens.synthesis.Synthesis;
import org.revlens.synthesis.SynthesisMethod;
import org.revlens.synthesis.Synthesized;
import org.revlens.work.Budget;
import org.revlens.work.RefusedException;
import org.revlens.work.UndecidedException;

/** The jobs that make a circuit from a function. */
public final class SynthesisJobs {
  /** The work that each method gets in a comparison, unless the user gives a time. */
  public static final long WORK_PER_COMPARED_METHOD = 2 * Budget.SECOND;

  /** What one method made of a function, or why it made nothing. */
  public record Attempt(SynthesisMethod method, Optional<Synthesized> result, String failure) {
    public Optional<Totals> totals() {
      return result.map(Synthesized::circuit).map(Totals::of);
    }
  }

  private SynthesisJobs() {}

  /** The methods that, at a glance, apply to a document. */
  public static List<SynthesisMethod> applicable(Snapshot snapshot, Options options) {
    return Synthesis.METHODS.stream()
        .filter(method -> method.obstacle(snapshot.outline(), options).isEmpty())
        .toList();
  }

  /** Synthesises a circuit. A failure says why, and names a method that works if one does. */
  public static Synthesized synthesize(
      Snapshot snapshot, SynthesisMethod method, Options options, Budget budget) {
    snapshot.requireSound().function();
    try {
      return run(snapshot, method, options, budget);
    } catch (RefusedException e) {
      throw new RefusedException(
          method.name()
              + " does not apply: "
              + Failures.reason(e)
              + advice(snapshot, method, options, budget));
    } catch (UndecidedException e) {
      throw new UndecidedException(
          method.name()
              + " found no circuit: "
              + Failures.reason(e)
              + advice(snapshot, method, options, budget));
    }
  }

  /**
   * Runs every method, each on a budget of its own. The best result comes first, and failures last.
   */
  public static List<Attempt> compare(
      Snapshot snapshot, Options options, Function<SynthesisMethod, Budget> budgets) {
    snapshot.requireSound().function();
    Comparator<Circuit> better = options.objective().order();
    return Synthesis.METHODS.stream()
        .map(method -> attempt(snapshot, method, options, budgets.apply(method)))
        .sorted(
            Comparator.comparing(
                (Attempt attempt) -> attempt.result().map(Synthesized::circuit).orElse(null),
                Comparator.nullsLast(better)))
        .toList();
  }

  /** The file for a circuit in the given folder, tied to its specification if that is a file. */
  public static Outcome.Created file(
      Snapshot snapshot, SynthesisMethod method, Synthesized result, Path folder) {
    var comments =
        new ArrayList<>(List.of("Synthesised by RevLens with the method " + method.name() + "."));
    snapshot
        .path()
        .ifPresent(specification -> comments.add(SpecLink.comment(folder, specification)));
    String text = RealWriter.write(result.circuit(), comments);
    CircuitJobs.requireReadsBack(
        RealSource.read(text, Neighbours.NONE),
        written -> written.gates().equals(result.circuit().gates()));
    return new Outcome.Created(
        text,
        "Quantum cost %d, %s, %s. Proved against %s. %s"
            .formatted(
                CostModel.QUANTUM.of(result.circuit()),
                Wording.count(result.circuit().gates().size(), "gate"),
                Wording.count(result.circuit().width(), "line"),
                snapshot.name(),
                result.remark())
            .strip());
  }

  private static Attempt attempt(
      Snapshot snapshot, SynthesisMethod method, Options options, Budget budget) {
    try {
      return new Attempt(method, Optional.of(run(snapshot, method, options, budget)), "");
    } catch (RefusedException | UndecidedException | OutOfMemoryError e) {
      return new Attempt(method, Optional.empty(), Failures.reason(e));
    }
  }

  private static Synthesized run(
      Snapshot snapshot, SynthesisMethod method, Options options, Budget budget) {
    // A table that is already a permutation keeps its own embedding.
    if (snapshot.source() instanceof TableSource table
        && method instanceof PermutationMethod onPermutations) {
      Optional<Permutation> given = table.permutation();
      if (given.isPresent()) {
        return Synthesis.run(
            onPermutations, new Embedding(table.lines(), given.get()), options, budget);
      }
    }
    return Synthesis.run(method, snapshot.function(), options, budget);
  }

  /** A method is named only after it has been seen to work. */
  private static String advice(
      Snapshot snapshot, SynthesisMethod failed, Options options, Budget budget) {
    Budget trials = budget.renewed(WORK_PER_COMPARED_METHOD);
    return applicable(snapshot, options).stream()
        .filter(
            method ->
                !method.equals(failed)
                    && !trials.isSpent()
                    && attempt(snapshot, method, options, trials.share(0.3)).result().isPresent())
        .findFirst()
        .map(method -> ". The method " + method.name() + " can do it")
        .orElse("");
  }
}
