package org.revlens.ide;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.revlens.cost.Totals;
import org.revlens.format.Edit;
import org.revlens.format.RealEdits;
import org.revlens.format.RealSource;
import org.revlens.format.Span;
import org.revlens.format.Text;
import org.revlens.format.Word;
import org.revlens.model.Circuit;
import org.revlens.model.Gate;
import org.revlens.model.Line;
import org.revlens.model.UniqueNames;
import org.revlens.refactoring.Inversion;
import org.revlens.refactoring.Lowering;
import org.revlens.work.Budget;
import org.revlens.work.RefusedException;

/**
 * Carries out a refactoring as edits. A gate's comment stays with what the gate becomes. Internal
 * to RevLens.
 */
public final class RefactoringJobs {
  private final Snapshot snapshot;
  private final RealSource source;
  private final Circuit circuit;
  private final List<String> names;
  private final Budget budget;
  private final int from;
  private final int to;

  private RefactoringJobs(Snapshot snapshot, Span lines, Budget budget) {
    this.snapshot = snapshot;
    this.budget = budget;
    source = snapshot.real();
    circuit = source.model();
    names = circuit.names();
    from = source.gatesBefore(lines.line());
    to = source.gatesBefore(lines.endLine());
  }

  /** Refactors the gates on the selected text lines, or the whole circuit. */
  public static Outcome.Edited run(
      Snapshot snapshot, Refactoring refactoring, @Nullable Span selection, Budget budget) {
    RealSource source = snapshot.requireSound().real();
    if (ParityMarks.isProtected(source)) {
      throw new RefusedException(
          "the parity gates would no longer fit the circuit; refactor it before they are inserted");
    }
    if (refactoring == Refactoring.V_GATES && !source.dialect().has(Gate.Kind.V)) {
      throw new RefusedException(".tfc has no V gates; convert the circuit to .real first");
    }
    Text text = source.text();
    var job =
        new RefactoringJobs(
            snapshot,
            selection == null ? Span.lines(0, text.lineCount()) : wholeLines(text.clamp(selection)),
            budget);
    var lowering =
        new Lowering(job.circuit, gate -> "line " + (source.lineOfGate(gate) + 1), budget);
    return switch (refactoring) {
      case ADD_LINE -> job.addLine();
      case INVERT -> job.invert(selection == null);
      case POSITIVE_CONTROLS ->
          job.replace(
              lowering.toPositiveControls(job.from, job.to), "no gate here has a negative control");
      case TOFFOLI_GATES ->
          job.replace(
              lowering.toToffolis(job.from, job.to), "the gates here are that small already");
      case V_GATES ->
          job.replace(lowering.toVGates(job.from, job.to), "the gates here are that small already");
    };
  }

  /** The lines of a cursor or a selection, without one that the selection only reaches. */
  static Span wholeLines(Span span) {
    return Span.lines(
        span.line(),
        span.endLine() + (span.endColumn() > 0 || span.endLine() == span.line() ? 1 : 0));
  }

  private Outcome.Edited addLine() {
    String name = new UniqueNames(names).claim("ancilla");
    List<Line> lines =
        Stream.concat(
                circuit.lines().stream(),
                Stream.of(new Line(name, "0", "g", Line.Start.ZERO, true)))
            .toList();
    var wider = new Circuit(lines, circuit.gates(), circuit.buses());
    // Reading back is the proof: the gates are the same, and none touches the new line.
    return outcome(
        RealEdits.declaring(source, lines),
        wider,
        "Proved to give the same outputs: %s starts at 0 and is garbage."
            .formatted(Word.quote(name)));
  }

  private Outcome.Edited replace(List<List<Gate>> parts, String reasonForNothing) {
    var byLine = new LinkedHashMap<Integer, List<Gate>>();
    for (int gate = from; gate < to; gate++) {
      byLine
          .computeIfAbsent(source.lineOfGate(gate), line -> new ArrayList<>())
          .addAll(parts.get(gate - from));
    }
    List<Edit> edits =
        byLine.entrySet().stream()
            .filter(line -> !line.getValue().equals(source.gatesOn(line.getKey())))
            .map(line -> RealEdits.replace(source, line.getKey(), written(line.getValue())))
            .toList();
    return edits.isEmpty()
        ? nothing(reasonForNothing)
        : outcome(
            edits,
            circuit.withGates(around(parts.stream().flatMap(List::stream).toList())),
            "Proved equivalent.");
  }

  private Outcome.Edited invert(boolean whole) {
    if (from == to) {
      return nothing("there is no gate here");
    }
    var inversion = new Inversion(budget);
    List<Line> lines =
        whole ? circuit.lines().stream().map(Inversion::of).toList() : circuit.lines();
    var edits = new ArrayList<>(RealEdits.declaring(source, lines));
    edits.add(
        Backwards.edit(
            source,
            source.lineOfGate(from),
            source.lineOfGate(to - 1),
            whole || to - from > 1,
            line -> {
              List<Gate> inverse = inversion.of(source.gatesOn(line));
              return inverse.equals(source.gatesOn(line)) ? List.of() : written(inverse);
            }));
    boolean hadRoles = whole && circuit.constantCount() + circuit.garbageCount() > 0;
    return outcome(
        edits,
        new Circuit(
            lines, around(inversion.of(circuit.gates().subList(from, to))), circuit.buses()),
        "Proved to undo the old gates."
            + (hadRoles ? " Constants and garbage have become plain outputs and inputs." : ""));
  }

  /** The circuit's gates, with these in place of the chosen ones. */
  private List<Gate> around(List<Gate> middle) {
    List<Gate> old = circuit.gates();
    return Stream.of(old.subList(0, from), middle, old.subList(to, old.size()))
        .flatMap(List::stream)
        .toList();
  }

  private List<String> written(List<Gate> gates) {
    return gates.stream().map(gate -> source.dialect().gate(gate, names)).toList();
  }

  private Outcome.Edited outcome(List<Edit> edits, Circuit after, String proof) {
    return new Outcome.Edited(
        CircuitJobs.readBack(source, edits, after),
        CircuitJobs.change(snapshot.totals(), Totals.of(after)) + ". " + proof);
  }

  private static Outcome.Edited nothing(String reason) {
    return new Outcome.Edited(List.of(), "Nothing to change: " + reason + ".");
  }
}
