package org.revlens.ide;

import java.util.StringJoiner;
import org.revlens.cost.CostModel;
import org.revlens.format.Dialect;
import org.revlens.format.Format;
import org.revlens.format.Neighbours;
import org.revlens.format.RealSource;
import org.revlens.format.Translation;
import org.revlens.format.Wording;
import org.revlens.model.Circuit;
import org.revlens.verification.Equivalence;
import org.revlens.work.Budget;
import org.revlens.work.RefusedException;

/** Writes circuits as {@code .real} or {@code .tfc}, whichever they were. Internal to RevLens. */
public final class CircuitFiles {
  private CircuitFiles() {}

  static Outcome.Created convert(Snapshot snapshot, Format format, Budget budget) {
    if (!(snapshot.source() instanceof RealSource source)) {
      throw new RefusedException(snapshot.name() + " is not a circuit; synthesize makes one of it");
    }
    return translated(
        source,
        format,
        "%s. Proved against %s."
            .formatted(Wording.count(source.circuitLines().size(), "line"), snapshot.name()),
        budget);
  }

  /** An edited circuit as a new file in the given format. */
  public static Outcome.Created edited(Snapshot snapshot, Outcome.Edited outcome, Format format) {
    return translated(
        (RealSource) snapshot.real().after(outcome.edits()),
        format,
        outcome.summary(),
        Budget.ofWork(Job.DEFAULT_WORK));
  }

  /** A new {@code .real} file in the given format. */
  public static Outcome.Created created(Outcome.Created real, Format format) {
    return format == Format.REAL
        ? real
        : translated(
            RealSource.read(real.text(), Neighbours.NONE),
            format,
            real.summary(),
            Budget.ofWork(Job.DEFAULT_WORK));
  }

  /** Throws {@link RefusedException} for a format that holds no circuit. */
  public static Dialect dialectOf(Format format) {
    return switch (format) {
      case REAL -> Dialect.REAL;
      case TFC -> Dialect.TFC;
      case PLA, ESOP, SPEC ->
          throw new RefusedException(
              "a circuit is written as .real or .tfc, not as %s; convert makes that of it"
                  .formatted(format.ending()));
    };
  }

  private static Outcome.Created translated(
      RealSource source, Format format, String summary, Budget budget) {
    Dialect dialect = dialectOf(format);
    Translation translation = Translation.of(source, dialect);
    Circuit before = source.model();
    Circuit after = translation.circuit();
    CircuitJobs.requireReadsBack(
        RealSource.read(translation.text(), dialect, Neighbours.NONE), after::equals);
    var sentences = new StringJoiner(" ").add(summary);
    if (!after.gates().equals(before.gates())) {
      Circuit whole = after.asPermutation();
      Equivalence.require(whole.withGates(before.gates()), whole, budget);
      sentences.add(
          "Each Peres gate is written as two Toffoli gates, so the quantum cost is %d."
              .formatted(CostModel.QUANTUM.of(after)));
    }
    if (!after.inputs().equals(before.inputs()) || !after.outputs().equals(before.outputs())) {
      sentences.add("Labels that %s cannot spell are changed.".formatted(format.ending()));
    }
    if (!after.buses().equals(before.buses())) {
      sentences.add("Buses are left out.");
    }
    return new Outcome.Created(translation.text(), sentences.toString());
  }
}
