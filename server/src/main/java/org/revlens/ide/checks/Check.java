package org.revlens.ide.checks;

import org.revlens.format.Span;
import org.revlens.format.circuit.CircuitSource;
import org.revlens.format.pla.CubeListSource;
import org.revlens.ide.document.Snapshot;
import org.revlens.work.Budget;

/** Something to find out about a document beyond its syntax. Each is listed in {@link Analysis}. */
interface Check {
  /** What is checked, to complete "Not checked: …". */
  String subject();

  boolean appliesTo(Snapshot snapshot);

  /** Whether it needs the function, and so a file without errors, and may take seconds. */
  default boolean isDeep() {
    return true;
  }

  /** Adds what it finds. It may throw {@link UndecidedException} after adding some. */
  void run(Snapshot snapshot, Analysis findings, Budget budget);

  /** Whether it has nothing to say of a program that is partly quantum. */
  default boolean needsFunction() {
    return true;
  }

  /**
   * Whether it reports what a circuit could do without. A testable design has such parts on
   * purpose.
   */
  default boolean findsWaste() {
    return false;
  }

  /** Whether it only describes the file, so that nothing is missed if it cannot finish. */
  default boolean onlyRemarks() {
    return findsWaste();
  }

  /** A check of circuits. */
  interface OfCircuits extends Check {
    @Override
    default boolean appliesTo(Snapshot snapshot) {
      return snapshot.source() instanceof CircuitSource;
    }
  }

  /** A check of cube-lists. */
  interface OfCubes extends Check {
    @Override
    default boolean appliesTo(Snapshot snapshot) {
      return snapshot.source() instanceof CubeListSource;
    }

    /** Where a row of the model stands. */
    static Span spanOfRow(CubeListSource source, int row) {
      return source.rowAround(source.lineOfRow(row));
    }
  }
}
