package org.revlens.ide.jobs;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.revlens.esop.Esops;
import org.revlens.format.circuit.CircuitSource;
import org.revlens.format.syntax.DirectiveKind;
import org.revlens.ide.comparison.FormVerdict;
import org.revlens.ide.comparison.Verification;
import org.revlens.ide.document.FilePaths;
import org.revlens.ide.document.Snapshot;
import org.revlens.ide.document.SpecLink;
import org.revlens.model.Circuit;
import org.revlens.model.CubeList;
import org.revlens.model.Form;
import org.revlens.model.Specification;
import org.revlens.tabulation.CubeLists;
import org.revlens.text.Wording;
import org.revlens.verification.FormProof;
import org.revlens.work.Budget;
import org.revlens.work.RefusedException;
import org.revlens.work.UndecidedException;
import org.revlens.writing.Outcome;
import org.revlens.writing.OutputFormat;
import org.revlens.writing.Result;
import org.revlens.xag.Netlists;

/** The jobs that compare a function, or write it in another form. */
public final class FunctionJobs {

  private FunctionJobs() {}

  /**
   * Compares a document with another, or else with its specification. {@code form} is null for the
   * one that it states.
   */
  public static Verification verify(
      Snapshot snapshot, @Nullable String otherUri, boolean all, @Nullable Form form, Budget budget)
      throws IOException {
    return Verification.of(reference(snapshot, otherUri), snapshot, all, form, budget);
  }

  private static Snapshot reference(Snapshot snapshot, @Nullable String otherUri)
      throws IOException {
    if (otherUri == null) {
      Optional<SpecLink> link = SpecLink.of(snapshot.source());
      if (link.isEmpty() && snapshot.form() == Form.ANY) {
        throw new RefusedException("no other file is given, and there is no # spec: comment");
      }
      // Against itself, only its form is left to check.
      return link.isEmpty() ? snapshot : link.get().load(snapshot);
    }
    Optional<Snapshot> shown = snapshot.workspace().get(otherUri);
    return shown.isPresent()
        ? shown.get()
        : snapshot
            .workspace()
            .load(
                FilePaths.ofUri(otherUri)
                    .orElseThrow(() -> new IOException("the other document is not a file")));
  }

  /** A document in another format. */
  public static Outcome.Created convert(Snapshot snapshot, OutputFormat format, Budget budget) {
    requireConvertible(snapshot, format, budget);
    Outcome.Created file = format.write(Result.of(snapshot.name(), snapshot.source()), budget);
    return format.needsCircuit() && ProtectionJobs.isIntact(snapshot)
        ? ProtectionJobs.refitted(file, format, budget)
        : file;
  }

  /** What a job has made of a circuit, in another format. */
  public static Outcome.Created convert(
      Snapshot snapshot, Supplier<Outcome.Edited> job, OutputFormat format, Budget budget) {
    requireConvertible(snapshot, format, budget);
    return ProtectionJobs.refitted(
        format.write(job.get().result(snapshot.name()), budget), format, budget);
  }

  /** A format without a mask would put a backwards one beyond repair. */
  private static void requireConvertible(Snapshot snapshot, OutputFormat format, Budget budget) {
    snapshot.requireNoErrors();
    // An export says which lines are restored, and may rely on it.
    if (format.needsCircuit() && format.circuitFormat().isEmpty() && snapshot.form() != Form.ANY) {
      FormVerdict verdict =
          FormVerdict.of(snapshot, budget.renewed(Job.DEFAULT_WORK))
              .requireNotRefuted(snapshot.name());
      if (verdict.finding() instanceof FormProof.Open) {
        throw new UndecidedException(
            "the form of %s could not be proved; without that comment, it can be exported"
                .formatted(snapshot.name()));
      }
    }
    if (format.circuitFormat().filter(each -> each.has(DirectiveKind.GARBAGE_MASK)).isEmpty()) {
      snapshot.requireTrusted(budget);
    }
  }

  /** The formats that are worth offering for a document. */
  public static List<OutputFormat> formatsFor(Snapshot snapshot) {
    boolean isCircuit = snapshot.requireNoErrors().source() instanceof CircuitSource;
    return OutputFormat.ALL.stream()
        .filter(
            format ->
                (isCircuit || !format.needsCircuit())
                    && !snapshot.name().toLowerCase(Locale.ROOT).endsWith(format.ending()))
        .toList();
  }

  /** A small or cheap ESOP of a document's function. */
  public static Result minimize(Snapshot snapshot, Esops.Goal goal, Budget budget) {
    CubeList function = functionOf(snapshot, budget);
    CubeList esop =
        budget.steering().effort() > 1
            ? Esops.minimize(
                function, goal, Esops.Effort.WHOLE_BUDGET, budget.unlessTimedAtMost(Budget.SECOND))
            : Esops.minimize(function, goal, budget);
    return Result.minimized(
        snapshot.name(),
        snapshot.source(),
        esop,
        "%s → %s, at an estimated quantum cost of %d."
            .formatted(
                Wording.count(function.cubes().size(), "row"),
                Wording.count(esop.cubes().size(), "cube"),
                Esops.cost(esop, esop.inputs().size() + esop.outputs().size())));
  }

  /** The function as a cube-list, with its bits in order. A circuit's is worked out, and proved. */
  static CubeList functionOf(Snapshot snapshot, Budget budget) {
    Specification function = trustedFunction(snapshot, budget);
    return function instanceof CubeList list
        ? list
        : CubeLists.cheapest(function, budget.renewed(Job.DEFAULT_WORK));
  }

  /**
   * What synthesis starts from. A circuit that has no cube-list within reach is taken as a netlist.
   */
  static Specification cubesOrNetlistOf(Snapshot snapshot, Budget budget) {
    if (!(trustedFunction(snapshot, budget) instanceof Circuit circuit)) {
      return snapshot.source().function();
    }
    CubeLists.requireDefined(circuit, budget.renewed(Job.DEFAULT_WORK));
    try {
      return CubeLists.cheapest(circuit, budget.renewed(2 * Budget.SECOND));
    } catch (RefusedException | UndecidedException tooLarge) {
      return Netlists.of(circuit, budget);
    }
  }

  private static Specification trustedFunction(Snapshot snapshot, Budget budget) {
    Specification function = snapshot.requireTrusted(budget).source().function();
    if (function.outputs().isEmpty()) {
      throw new RefusedException("every line of %s is garbage".formatted(snapshot.name()));
    }
    return function;
  }
}
