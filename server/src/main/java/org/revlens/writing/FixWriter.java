package org.revlens.writing;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.revlens.format.Code;
import org.revlens.format.Edit;
import org.revlens.format.Fix;
import org.revlens.format.Problem;
import org.revlens.format.Source;
import org.revlens.format.circuit.CircuitSource;
import org.revlens.format.circuit.HeaderEdits;
import org.revlens.format.circuit.RowSource;
import org.revlens.format.program.ProgramEdits;
import org.revlens.format.program.ProgramSource;
import org.revlens.format.program.Replacement;
import org.revlens.model.Circuit;
import org.revlens.model.Cube;
import org.revlens.model.CubeList;
import org.revlens.model.Gate;

/**
 * Reads back a quick fix before it is offered; one that does not do what it says is withheld. Only
 * the lines that it touches are read again, so the light bulb stays quick in a large file.
 */
public final class FixWriter {
  private FixWriter() {}

  /** The gates that are proved to stand for those from one text line to another. */
  public record Stretch(int firstLine, int lastLine, List<Gate> gates) {}

  /** A fix that changes gates. */
  public static Optional<Fix> ofGates(RowSource source, Fix fix, Stretch proved) {
    var edits = new ArrayList<>(HeaderEdits.announcing(source, fix.edits()));
    int above = (int) edits.stream().flatMap(edit -> edit.text().lines()).count();
    edits.addAll(fix.edits());
    var written = (CircuitSource) applied(source, edits);
    int growth = written.text().lineCount() - source.text().lineCount();
    List<Gate> read = gatesOn(written, proved.firstLine() + above, proved.lastLine() + growth);
    int old = gatesOn(source, proved.firstLine(), proved.lastLine()).size();
    boolean holds =
        read.equals(proved.gates())
            && written.gateCount() - source.gateCount() == read.size() - old
            && written.circuitLines().equals(source.circuitLines())
            && EditWriter.errors(written) <= EditWriter.errors(source);
    return holds
        ? Optional.of(new Fix(fix.title(), EditWriter.withCostNotes(source, written, edits)))
        : Optional.empty();
  }

  /** The same in a program. */
  static Optional<Fix> ofGates(ProgramSource source, String title, List<Replacement> proved) {
    List<Edit> edits = ProgramEdits.of(source, proved);
    var written = (ProgramSource) applied(source, edits);
    return Optional.of(new Fix(title, EditWriter.withCostNotes(source, written, edits)))
        .filter(
            any ->
                EditWriter.errors(written) <= EditWriter.errors(source)
                    && ProgramWriter.holds(source, proved, written));
  }

  /** Any other fix. What it may change follows from its problem. */
  public static Optional<Fix> of(Source source, Problem problem, Fix fix) {
    if (problem.code() == Code.NEVER_FIRES || problem.code() == Code.FEEDS_GARBAGE) {
      int line = problem.span().line();
      return source instanceof ProgramSource program
          ? ofGates(
              program,
              fix.title(),
              List.of(
                  new Replacement(
                      program.gatesBefore(line), program.gatesBefore(line + 1), List.of())))
          : ofGates((RowSource) source, fix, new Stretch(line, line, List.of()));
    }
    Source written = applied(source, fix.edits());
    boolean holds;
    if (problem.isError() || problem.code() == Code.STRAY_PUNCTUATION) {
      // A broken line has no meaning to keep. Mending it may well bring other errors to light.
      holds = count(written, problem) < count(source, problem) || hasMore(source);
    } else {
      holds =
          EditWriter.errors(written) <= EditWriter.errors(source)
              && switch (problem.code()) {
                case BACKWARDS_GARBAGE, MASK_AGAINST_LABELS -> changesOnlyMasks(source, written);
                case CUBES_CANCEL -> cancels((CubeList) source.model(), (CubeList) written.model());
                case UNPAIRED_HADAMARD -> ((CircuitSource) written).obstacle().isEmpty();
                case UNDEFINED_GATE -> count(written, problem) < count(source, problem);
                default -> EditWriter.saysTheSame(source, written);
              };
    }
    return holds ? Optional.of(fix) : Optional.empty();
  }

  /** The outcome of a fix that was read back when it was offered, for this very version. */
  public static Outcome.Edited offered(Source source, List<Edit> edits) {
    return new Outcome.Edited(edits, "Fixed.", name -> Result.of(name, source.after(edits)));
  }

  private static Source applied(Source source, List<Edit> edits) {
    if (edits.size() > 32) {
      return source.after(edits);
    }
    var upwards =
        new ArrayList<>(
            edits.stream()
                .map(source.text()::fit)
                .sorted(
                    Comparator.comparingInt((Edit edit) -> edit.span().line())
                        .thenComparingInt(edit -> edit.span().column()))
                .toList());
    Collections.reverse(upwards);
    Source result = source;
    for (Edit edit : upwards) {
      result = result.edit(edit);
    }
    return result;
  }

  private static List<Gate> gatesOn(CircuitSource source, int first, int last) {
    return IntStream.rangeClosed(first, Math.min(last, source.text().lineCount() - 1))
        .boxed()
        .flatMap(line -> source.gatesOn(line).stream())
        .toList();
  }

  private static long count(Source source, Problem like) {
    return source.problems().stream()
        .filter(
            problem -> problem.code() == like.code() && problem.message().equals(like.message()))
        .count();
  }

  /** Then a hidden problem takes the place of the one that is mended. */
  private static boolean hasMore(Source source) {
    return source.problems().stream().anyMatch(problem -> problem.code() == Code.MORE_PROBLEMS);
  }

  private static boolean changesOnlyMasks(Source source, Source written) {
    return !(source.model() instanceof Circuit before && written.model() instanceof Circuit after)
        || (before.gates().equals(after.gates()) && before.names().equals(after.names()));
  }

  /** Whether the rows that are gone add up to nothing, and the others are as they were. */
  private static boolean cancels(CubeList before, CubeList after) {
    var sums = new HashMap<String, BitSet>();
    int kept = 0;
    for (Cube row : before.cubes()) {
      if (kept < after.cubes().size() && after.cubes().get(kept).equals(row)) {
        kept++;
      } else {
        sums.computeIfAbsent(row.inputs(), product -> new BitSet()).xor(row.outputsMarked('1'));
      }
    }
    return kept == after.cubes().size()
        && before.withCubes(CubeList.Type.ESOP, after.cubes()).equals(after)
        && sums.values().stream().allMatch(BitSet::isEmpty);
  }
}
