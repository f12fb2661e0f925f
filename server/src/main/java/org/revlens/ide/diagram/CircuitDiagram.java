package org.revlens.ide.diagram;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.revlens.cost.CostModel;
import org.revlens.format.Span;
import org.revlens.format.circuit.Box;
import org.revlens.format.circuit.CircuitSource;
import org.revlens.format.notes.FormNote;
import org.revlens.ide.document.Interval;
import org.revlens.ide.parity.ExtendedGate;
import org.revlens.model.Control;
import org.revlens.model.Form;
import org.revlens.model.Gate;
import org.revlens.model.Line;
import org.revlens.ports.Labels;
import org.revlens.simulation.Value;
import org.revlens.testability.Fault;
import org.revlens.text.Wording;

/**
 * The picture of one version of a circuit. It is laid out once; after that a slice takes time for
 * its own size only. Internal to RevLens.
 */
public final class CircuitDiagram {
  /** The most columns, and the most wires, in a slice. No screen shows as many. */
  private static final int LONGEST_SIDE = 1000;

  private static final int LONGEST_QUOTE = 120;

  private final CircuitSource source;
  private final Form form;
  private final List<Line> lines;
  private final List<DiagramColumn> columns;
  private final int widestLeft;
  private final int widestRight;
  private volatile @Nullable DiagramTrace lastTrace;

  public CircuitDiagram(CircuitSource source) {
    this.source = source;
    form = FormNote.formOf(source);
    lines = source.circuitLines();
    columns = DiagramColumn.of(source);
    widestLeft = lines.stream().mapToInt(CircuitDiagram::leftWidth).max().orElse(0);
    widestRight = lines.stream().mapToInt(line -> rightLabel(line).length()).max().orElse(0);
  }

  /**
   * Cuts out a part, which is moved and shrunk to fit the diagram.
   *
   * @param flipped null for no values; else the names of the inputs that are 1, and of the
   *     constants that have the other value
   */
  public DiagramSlice slice(
      Interval askedColumns,
      Interval askedWires,
      @Nullable Set<String> flipped,
      Span selection,
      CostModel model) {
    return slice(askedColumns, askedWires, flipped, selection, model, FaultMarks.NONE);
  }

  /** The same with marks for some faults. */
  public DiagramSlice slice(
      Interval askedColumns,
      Interval askedWires,
      @Nullable Set<String> flipped,
      Span selection,
      CostModel model,
      FaultMarks faults) {
    Interval shown = askedColumns.within(columns.size(), LONGEST_SIDE);
    Interval wires = askedWires.within(lines.size(), LONGEST_SIDE);
    DiagramTrace trace = flipped == null || source.obstacle().isPresent() ? null : trace(flipped);
    List<Value> values = trace == null ? List.of() : trace.before(shown.from());
    String entering = symbols(values, wires);
    var drawn = new ArrayList<DiagramSlice.Column>();
    for (int i = shown.from(); i < shown.to(); i++) {
      if (trace != null) {
        trace.run(i, i + 1, values);
      }
      drawn.add(draw(columns.get(i), wires, symbols(values, wires), model));
    }
    Interval gates = Interval.ofGates(source, selection);
    return new DiagramSlice(
        lines.size(),
        columns.size(),
        wires.from(),
        shown.from(),
        IntStream.range(wires.from(), wires.to()).mapToObj(i -> wire(i, trace)).toList(),
        drawn,
        gates.from() == gates.to() ? new Interval(0, 0) : columnsOf(gates.from(), gates.to() - 1),
        widestLeft,
        widestRight,
        entering,
        source
            .firstError()
            .map(
                error ->
                    "Row %d has an error. Gates that cannot be read are left out."
                        .formatted(error.span().line() + 1))
            .or(
                () ->
                    source
                        .obstacle()
                        .map(
                            box ->
                                "No values are shown, because the circuit %s."
                                    .formatted(box.objection())))
            .orElseGet(faults::legend),
        faults.between(
            shown.from() == 0
                ? Fault.INPUT
                : shown.from() < shown.to() ? columns.get(shown.from()).first() : Integer.MAX_VALUE,
            shown.from() == shown.to() ? Fault.INPUT : columns.get(shown.to() - 1).last(),
            fault -> Optional.of(placeOf(fault)).filter(place -> wires.contains(place.wire()))));
  }

  private FaultMarks.Place placeOf(Fault fault) {
    if (fault.gate() == Fault.INPUT) {
      return new FaultMarks.Place(-1, fault.line(), "wire");
    }
    Interval drawn = columnsOf(fault.gate(), fault.gate());
    DiagramColumn group = columns.get(drawn.from());
    List<Gate> gates = gatesOf(group);
    int part = fault.gate() - group.first();
    boolean hasOwnColumn = drawn.to() - drawn.from() == gates.size();
    int column = hasOwnColumn ? drawn.from() + part : drawn.to() - 1;
    if (!fault.isOnWire()) {
      return new FaultMarks.Place(
          column, requireNonNull(columns.get(column).gate()).target(), "gate");
    }
    boolean isInside =
        !hasOwnColumn
            && gates.stream()
                .skip(part + 1L)
                .anyMatch(gate -> gate.reads(fault.line()) || gate.writes(fault.line()));
    return new FaultMarks.Place(column, fault.line(), isInside ? "inside" : "wire");
  }

  private DiagramTrace trace(Set<String> flipped) {
    DiagramTrace trace = lastTrace;
    if (trace == null || !trace.isFor(flipped)) {
      trace = new DiagramTrace(lines, columns, flipped);
      lastTrace = trace;
    }
    return trace;
  }

  private static String symbols(List<Value> values, Interval wires) {
    return values.isEmpty() ? "" : Value.symbols(values.subList(wires.from(), wires.to()));
  }

  private DiagramSlice.Wire wire(int index, @Nullable DiagramTrace trace) {
    Line line = lines.get(index);
    return new DiagramSlice.Wire(
        line.name(),
        Labels.ofStart(line.start(), line.input()),
        rightLabel(line),
        line.isConstant(),
        line.garbage() && !form.restores(line),
        form.restores(line),
        trace == null ? "" : String.valueOf(trace.start(index).symbol()),
        trace == null ? "" : String.valueOf(trace.end(index).symbol()));
  }

  private String rightLabel(Line line) {
    return form.restores(line)
        ? Labels.ofStart(line.start(), line.input()) + " restored"
        : form.accumulatesOn(line) ? "⊕ " + line.output() : line.output();
  }

  private static int leftWidth(Line line) {
    return line.name().length()
        + (line.isConstant() || line.input().equals(line.name()) ? 0 : line.input().length() + 1);
  }

  private DiagramSlice.Column draw(
      DiagramColumn column, Interval wires, String values, CostModel model) {
    Box box = column.box();
    if (box != null) {
      int top = Collections.min(box.lines());
      return new DiagramSlice.Column(
          top,
          Collections.max(box.lines()),
          top,
          box.lines().stream()
              .distinct()
              .filter(wires::contains)
              .map(wire -> new DiagramSlice.Mark(wire, box.isIdle() ? "barrier" : "box"))
              .toList(),
          null,
          box.span(),
          quote(box.span()),
          values,
          box.name());
    }
    int[] touched = Gate.linesOf(column.effect());
    Span first = source.spanOfGate(column.first());
    Span last = source.spanOfGate(column.last());
    return new DiagramSlice.Column(
        touched[0],
        touched[touched.length - 1],
        requireNonNull(column.gate()).target(),
        marks(column).stream().filter(mark -> wires.contains(mark.wire())).toList(),
        frame(column),
        new Span(first.line(), first.column(), last.endLine(), last.endColumn()),
        title(column, model),
        values,
        null);
  }

  private static List<DiagramSlice.Mark> marks(DiagramColumn column) {
    Gate gate = requireNonNull(column.gate());
    var marks = new ArrayList<DiagramSlice.Mark>();
    for (Control control : gate.controls()) {
      marks.add(new DiagramSlice.Mark(control.line(), control.positive() ? "control" : "negative"));
    }
    String symbol =
        switch (gate.kind()) {
          case TOFFOLI, PERES, INVERSE_PERES -> "not";
          case FREDKIN -> "swap";
          case V -> "v";
          case V_DAGGER -> "v-dagger";
        };
    IntStream.of(gate.target(), gate.lastTarget(), column.parity())
        .filter(line -> line != DiagramColumn.NO_LINE)
        .distinct()
        .forEach(line -> marks.add(new DiagramSlice.Mark(line, symbol)));
    return marks;
  }

  private DiagramSlice.@Nullable Frame frame(DiagramColumn column) {
    Interval together = columnsOf(column.first(), column.last());
    if (together.to() - together.from() == 1) {
      return null;
    }
    int[] touched = Gate.linesOf(gatesOf(column));
    return new DiagramSlice.Frame(together, touched[0], touched[touched.length - 1]);
  }

  private String title(DiagramColumn column, CostModel model) {
    List<Gate> gates = gatesOf(column);
    String name =
        column.first() == column.last()
            ? quote(column.first())
            : "Extended gate: "
                + (ExtendedGate.at(source, source.lineOfGate(column.first())).isPresent()
                    ? quote(column.first() + 1)
                    : Wording.count(gates.size(), "gate"));
    return model == CostModel.DEPTH || model == CostModel.GATES
        ? name
        : "%s · %s %d".formatted(name, model.label(), model.of(gates, lines.size()));
  }

  private String quote(int gate) {
    return quote(source.spanOfGate(gate));
  }

  private String quote(Span span) {
    String row = source.text().line(span.line());
    String text =
        span.endLine() > span.line()
            ? row.substring(span.column()) + " …"
            : row.substring(span.column(), span.endColumn());
    return text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text;
  }

  private List<Gate> gatesOf(DiagramColumn column) {
    return source.model().gates().subList(column.first(), column.last() + 1);
  }

  private Interval columnsOf(int firstGate, int lastGate) {
    return new Interval(
        firstWhere(column -> column.last() >= firstGate),
        firstWhere(column -> column.first() > lastGate));
  }

  /** The condition must hold for every column after one for which it holds. */
  private int firstWhere(Predicate<DiagramColumn> condition) {
    int low = 0;
    int high = columns.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (condition.test(columns.get(middle))) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
