package org.revlens.format.program;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import org.revlens.format.Word;
import org.revlens.model.Gate;
import org.revlens.model.Origins;
import org.revlens.model.Revision;
import org.revlens.work.RefusedException;

/** Fits a job on many gates around the barriers between them. Internal to RevLens. */
public final class Barriers {
  private Barriers() {}

  /**
   * Other gates for all of a classical program. Each barrier stays below the gates that were above
   * it.
   */
  public static List<Replacement> around(Program program, List<Gate> gates) {
    int count = program.gates().size();
    if (count == 0) {
      throw new RefusedException("there is no gate here");
    }
    List<Integer> origins = Origins.of(program.gates(), gates);
    var replacements = new ArrayList<Replacement>();
    int cut = 0;
    for (int from = 0, seen = 0; from < count; from = program.endOfGates(from)) {
      int to = program.endOfGates(from);
      int start = cut;
      for (; seen < gates.size() && origins.get(seen) < to; seen++) {
        cut = to == count || origins.get(seen) != Revision.NEW ? seen + 1 : cut;
      }
      replacements.add(new Replacement(from, to, gates.subList(start, cut)));
    }
    return replacements;
  }

  /**
   * The inverse of the gates from one index up to another, with the barriers between them in
   * reverse order too.
   */
  public static List<Replacement> mirrored(
      Program program, int from, int to, UnaryOperator<List<Gate>> inverse) {
    var starts = new ArrayList<Integer>();
    for (int start = from; start < to; start = program.endOfGates(start)) {
      starts.add(start);
    }
    starts.add(to);
    int parts = starts.size() - 1;
    List<List<Operation>> between =
        starts.subList(1, parts).stream().map(start -> above(program, start)).toList();
    var replacements = new ArrayList<Replacement>();
    for (int part = 0; part < parts; part++) {
      int image = parts - 1 - part;
      var barriers = new ArrayList<Operation>(image == 0 ? List.of() : between.get(image - 1));
      Collections.reverse(barriers);
      replacements.add(
          new Replacement(
              starts.get(part),
              starts.get(part + 1),
              inverse.apply(program.gates().subList(starts.get(image), starts.get(image + 1))),
              image == 0 || barriers.equals(between.get(part)) ? List.of() : barriers));
    }
    return replacements;
  }

  /** Refuses anything but barriers and identities. */
  private static List<Operation> above(Program program, int gate) {
    var barriers = new ArrayList<Operation>();
    for (int index : program.boxesAbove(gate).toArray()) {
      Operation operation = program.operations().get(index);
      if (!operation.isIdle() || operation.equals(Operation.Opaque.fence())) {
        Instruction statement = program.instructionAt(index);
        throw new RefusedException(
            "%s on row %d stands in the way"
                .formatted(
                    statement.name().isEmpty() ? "the declaration" : Word.quote(statement.name()),
                    statement.span().line() + 1));
      }
      barriers.add(operation);
    }
    return barriers;
  }
}
