package org.revlens.ide.jobs;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.revlens.cost.CostModel;
import org.revlens.format.Edit;
import org.revlens.format.Span;
import org.revlens.format.Text;
import org.revlens.format.circuit.CircuitEdits;
import org.revlens.format.circuit.CircuitSource;
import org.revlens.format.circuit.HeaderEdits;
import org.revlens.format.circuit.RowSource;
import org.revlens.format.circuit.StatedFunction;
import org.revlens.format.notes.FormNote;
import org.revlens.format.program.Barriers;
import org.revlens.format.program.ProgramSource;
import org.revlens.format.program.Replacement;
import org.revlens.ide.document.Snapshot;
import org.revlens.ide.document.SpecLink;
import org.revlens.ide.parity.ParityMarks;
import org.revlens.model.Circuit;
import org.revlens.model.Form;
import org.revlens.model.Gate;
import org.revlens.model.Line;
import org.revlens.model.UniqueNames;
import org.revlens.ports.MappedCircuit;
import org.revlens.refactoring.Inversion;
import org.revlens.refactoring.Lowering;
import org.revlens.work.Budget;
import org.revlens.work.RefusedException;
import org.revlens.writing.Claim;
import org.revlens.writing.EditWriter;
import org.revlens.writing.Outcome;
import org.revlens.writing.ProgramWriter;

/**
 * Carries out a refactoring as edits. A gate's comment stays with what the gate becomes. Internal
 * to RevLens.
 */
public final class RefactoringJobs {
  private final Snapshot snapshot;
  private final CircuitSource source;
  private final Circuit circuit;
  private final MappedCircuit ports;
  private final List<String> names;
  private final CostModel model;
  private final Budget budget;
  private final int from;
  private final int to;

  private RefactoringJobs(Snapshot snapshot, Span lines, CostModel model, Budget budget) {
    this.model = model;
    this.snapshot = snapshot;
    this.budget = budget;
    source = snapshot.circuitSource();
    circuit = source.model();
    ports = StatedFunction.headerOf(source).with(circuit);
    names = circuit.names();
    from = source.gatesBefore(lines.line());
    to = source.gatesBefore(lines.endLine());
  }

  /**
   * What else the user asks for.
   *
   * @param usesConstants whether a large gate may use a line that holds a constant, which changes
   *     the permutation. A file in a form allows that anyway
   * @param form what uncomputing aims at; null for clean, or for oracle in a file that states that
   */
  public record Wishes(CostModel model, boolean usesConstants, @Nullable Form form) {}

  /** As below, with no other wish than the cost model of the summary. */
  public static Outcome.Edited run(
      Snapshot snapshot,
      Refactoring refactoring,
      @Nullable Span selection,
      CostModel model,
      Budget budget) {
    return run(snapshot, refactoring, selection, new Wishes(model, false, null), budget);
  }

  /** Refactors the gates on the selected text lines, or the whole circuit. */
  public static Outcome.Edited run(
      Snapshot snapshot,
      Refactoring refactoring,
      @Nullable Span selection,
      Wishes wishes,
      Budget budget) {
    CostModel model = wishes.model();
    boolean needsFunction =
        (refactoring == Refactoring.INVERT && selection == null) || wishes.usesConstants();
    CircuitSource source =
        (needsFunction ? snapshot.requireNoErrors() : snapshot.requireReadable()).circuitSource();
    if (ParityMarks.isProtected(source)) {
      throw new RefusedException(
          "the parity gates would no longer fit the circuit; refactor it before they are inserted");
    }

    Text text = source.text();
    var job =
        new RefactoringJobs(
            snapshot,
            selection == null ? Span.lines(0, text.lineCount()) : wholeLines(text.clamp(selection)),
            model,
            budget);
    boolean usesConstants =
        refactoring == Refactoring.TOFFOLI_GATES
            && snapshot.obstacle().isEmpty()
            && (wishes.usesConstants() || snapshot.form() != Form.ANY);
    var lowering =
        new Lowering(
            usesConstants ? snapshot.form().promised(job.circuit) : job.circuit.asPermutation(),
            gate -> "row " + (source.lineOfGate(gate) + 1),
            budget);
    return switch (refactoring) {
      case ADD_LINE -> job.addLine();
      case INVERT -> job.invert(selection == null);
      case POSITIVE_CONTROLS ->
          job.replace(
              lowering.toPositiveControls(job.from, job.to),
              Claim.EQUIVALENT,
              "no gate here has a negative control");
      case TOFFOLI_GATES ->
          job.replace(
              lowering.toToffolis(job.from, job.to),
              usesConstants ? Claim.SAME_LINES : Claim.EQUIVALENT,
              "the gates here are that small already");
      case V_GATES ->
          job.replace(
              lowering.toVGates(job.from, job.to),
              Claim.EQUIVALENT,
              "the gates here are that small already");
      case UNCOMPUTE -> UncomputeJob.run(snapshot, wishes.form(), model, budget);
    };
  }

  /** The lines of a cursor or a selection, without one that the selection only reaches. */
  public static Span wholeLines(Span span) {
    return Span.lines(
        span.line(),
        span.endLine() + (span.endColumn() > 0 || span.endLine() == span.line() ? 1 : 0));
  }

  private Outcome.Edited addLine() {
    // With one more line, nothing would show any longer that the mask is backwards.
    snapshot.requireTrusted(budget);
    String name = new UniqueNames(names).claim("ancilla");
    String ending = snapshot.form() != Form.ANY || circuit.outputs().contains("g") ? "0" : "g";
    List<Line> lines =
        Stream.concat(
                circuit.lines().stream(),
                Stream.of(new Line(name, "0", ending, Line.Start.ZERO, true)))
            .toList();
    var wider = new Circuit(lines, circuit.gates(), circuit.buses());
    // Reading back is the proof: the gates are the same, and none touches the new line.
    return source instanceof ProgramSource
        ? inProgram(List.of(), ports.carriedTo(wider), Claim.spareLine(name))
        : outcome(List.of(), ports.carriedTo(wider), Claim.spareLine(name), "");
  }

  private Outcome.Edited replace(List<List<Gate>> parts, Claim claim, String reasonForNothing) {
    MappedCircuit proved =
        ports.with(circuit.withGates(around(parts.stream().flatMap(List::stream).toList())));
    if (source instanceof ProgramSource) {
      List<Replacement> changed =
          IntStream.range(from, to)
              .filter(gate -> !parts.get(gate - from).equals(List.of(circuit.gates().get(gate))))
              .mapToObj(gate -> new Replacement(gate, gate + 1, parts.get(gate - from)))
              .toList();
      return changed.isEmpty() ? nothing(reasonForNothing) : inProgram(changed, proved, claim);
    }
    var byLine = new LinkedHashMap<Integer, List<Gate>>();
    for (int gate = from; gate < to; gate++) {
      byLine
          .computeIfAbsent(source.lineOfGate(gate), line -> new ArrayList<>())
          .addAll(parts.get(gate - from));
    }
    List<Edit> edits =
        byLine.entrySet().stream()
            .filter(line -> !line.getValue().equals(source.gatesOn(line.getKey())))
            .map(
                line ->
                    CircuitEdits.replace(
                        snapshot.rowSource(), line.getKey(), written(line.getValue())))
            .toList();
    return edits.isEmpty() ? nothing(reasonForNothing) : outcome(edits, proved, claim, "");
  }

  private Outcome.Edited invert(boolean whole) {
    if (from == to) {
      return nothing("there is no gate here");
    }
    var inversion = new Inversion(budget);
    UnaryOperator<List<Gate>> inverse =
        gates ->
            inversion.of(gates).stream()
                .flatMap(
                    gate ->
                        source instanceof RowSource rows
                            ? rows.format().lowered(gate).stream()
                            : Stream.of(gate))
                .toList();
    List<Gate> undoing = inverse.apply(circuit.gates().subList(from, to));
    Circuit inverted = circuit.withGates(around(undoing));
    Form form = snapshot.form();
    boolean keepsEnds = !whole || form == Form.ORACLE;
    MappedCircuit proved = keepsEnds ? ports.with(inverted) : withEndsExchanged(inverted);
    var edits =
        new ArrayList<Edit>(
            !keepsEnds && form == Form.CLEAN
                ? List.of(FormNote.stating(source, Form.ANY))
                : List.of());
    String remark = keepsEnds ? "" : inversionRemark(form);
    if (source instanceof ProgramSource program) {
      return ProgramWriter.edit(
          program,
          new ProgramWriter.Change(
              edits,
              Barriers.mirrored(program.program(), from, to, inverse),
              proved,
              Claim.INVERSE),
          model,
          remark,
          budget);
    }
    edits.add(
        GateReversal.edit(
            snapshot.rowSource(),
            source.lineOfGate(from),
            source.lineOfGate(to - 1),
            whole || to - from > 1,
            line -> {
              List<Gate> gates = inverse.apply(source.gatesOn(line));
              return gates.equals(source.gatesOn(line)) ? List.of() : written(gates);
            }));
    return outcome(edits, proved, Claim.INVERSE, remark);
  }

  private String inversionRemark(Form form) {
    boolean hadRoles =
        form != Form.IN_PLACE && circuit.constantCount() + circuit.garbageCount() > 0;
    return SearchRemarks.joined(
        hadRoles ? "Constants and garbage have become plain outputs and inputs." : "",
        form == Form.CLEAN ? "The file no longer states a form." : "",
        SpecLink.of(source).isPresent()
            ? "Its # spec: comment still names the function before the inversion."
            : "");
  }

  private Outcome.Edited inProgram(
      List<Replacement> replacements, MappedCircuit proved, Claim claim) {
    return ProgramWriter.edit(
        (ProgramSource) source,
        new ProgramWriter.Change(List.of(), replacements, proved, claim),
        model,
        "",
        budget);
  }

  /** Where a file states the order of its bits, that of the outputs becomes that of the inputs. */
  private MappedCircuit withEndsExchanged(Circuit inverted) {
    snapshot.requireTrusted(budget);
    var exchanged =
        new Circuit(
            circuit.lines().stream()
                .map(
                    line ->
                        snapshot.form() == Form.IN_PLACE && line.isConstant()
                            ? line
                            : Inversion.of(line))
                .toList(),
            inverted.gates(),
            circuit.buses());
    UnaryOperator<List<Integer>> thenTheRest =
        first ->
            Stream.concat(first.stream(), IntStream.range(0, circuit.width()).boxed())
                .filter(line -> !exchanged.lines().get(line).isConstant())
                .distinct()
                .toList();
    return ports.isInLineOrder()
        ? MappedCircuit.of(exchanged)
        : new MappedCircuit(
            exchanged, thenTheRest.apply(ports.outputs()), thenTheRest.apply(ports.inputs()));
  }

  /** The circuit's gates, with these in place of the chosen ones. */
  private List<Gate> around(List<Gate> middle) {
    List<Gate> old = circuit.gates();
    return Stream.of(old.subList(0, from), middle, old.subList(to, old.size()))
        .flatMap(List::stream)
        .toList();
  }

  private List<String> written(List<Gate> gates) {
    return gates.stream()
        .map(gate -> CircuitEdits.spell(snapshot.rowSource(), gate, names))
        .toList();
  }

  private Outcome.Edited outcome(
      List<Edit> gates, MappedCircuit proved, Claim claim, String remark) {
    return EditWriter.circuit(
        snapshot.rowSource(),
        new EditWriter.Change(HeaderEdits.declaring(source, proved), gates, proved, claim),
        model,
        remark,
        budget);
  }

  private Outcome.Edited nothing(String reason) {
    return EditWriter.unchanged(source, "Nothing to change: " + reason + ".");
  }
}
