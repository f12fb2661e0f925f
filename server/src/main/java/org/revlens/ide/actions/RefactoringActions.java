package org.revlens.ide.actions;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.revlens.format.Span;
import org.revlens.format.circuit.CircuitSource;
import org.revlens.format.notes.FormNote;
import org.revlens.format.program.ProgramSource;
import org.revlens.format.syntax.DirectiveKind;
import org.revlens.ide.jobs.Job;
import org.revlens.ide.jobs.Refactoring;
import org.revlens.ide.jobs.RefactoringJobs;
import org.revlens.lowering.GateDecomposition;
import org.revlens.model.Circuit;
import org.revlens.model.Control;
import org.revlens.model.Form;
import org.revlens.model.Gate;

/**
 * Offers the refactorings that would change something: for the gates under the cursor or the
 * selection, and on the header's last line for the whole file.
 */
final class RefactoringActions {
  /** Beyond these, a refactoring is offered without looking, so that the list stays instant. */
  private static final int INSPECTED_LINES = 2000;

  private RefactoringActions() {}

  static List<Action> at(CircuitSource source, Span span) {
    boolean whole =
        span.line() == span.endLine()
            && isOn(
                source,
                source.format().has(DirectiveKind.BEGIN)
                    ? DirectiveKind.BEGIN
                    : DirectiveKind.LINES,
                span);
    Span lines =
        whole
            ? Span.lines(span.line(), source.text().lineCount())
            : RefactoringJobs.wholeLines(span);
    int end = Math.min(lines.endLine(), lines.line() + INSPECTED_LINES);
    List<Gate> gates =
        IntStream.range(lines.line(), end)
            .boxed()
            .flatMap(line -> source.gatesOn(line).stream())
            .limit(INSPECTED_LINES)
            .toList();
    boolean more = end < lines.endLine() || gates.size() == INSPECTED_LINES;
    Predicate<Predicate<Gate>> some = test -> more || gates.stream().anyMatch(test);
    boolean lacksLine =
        gates.stream()
            .anyMatch(
                gate ->
                    GateDecomposition.borrows(gate) && gate.size() == source.circuitLines().size());

    var titles = new EnumMap<Refactoring, String>(Refactoring.class);
    if (lacksLine) {
      titles.put(Refactoring.ADD_LINE, "Add a line, which large gates need to be broken up");
    } else if (isOn(source, DirectiveKind.LINES, span)
        || isOn(source, DirectiveKind.LINE_COUNT, span)) {
      titles.put(Refactoring.ADD_LINE, "Add a line");
    }
    if (gates.size() > 1 || (whole && !gates.isEmpty())) {
      titles.put(Refactoring.INVERT, whole ? "Invert the circuit" : "Invert these gates");
    }
    String scope = whole ? " in the whole file" : "";
    if (some.test(gate -> gate.negativeControlCount() > 0)) {
      titles.put(Refactoring.POSITIVE_CONTROLS, "Replace negative controls by NOT gates" + scope);
    }
    if (!lacksLine && some.test(gate -> gate.size() > 3 || gate.kind().targetCount() == 2)) {
      titles.put(Refactoring.TOFFOLI_GATES, "Break into NOT, CNOT and Toffoli gates" + scope);
    }
    if (!lacksLine && some.test(gate -> gate.size() > 2)) {
      titles.put(Refactoring.V_GATES, "Break into NOT, CNOT and V gates" + scope);
    }
    var header = new Circuit(source.circuitLines(), List.of());
    boolean hasForm = FormNote.formOf(source) != Form.ANY;
    if (!hasForm
        && header.garbageCount() > 0
        && (whole
            || isOn(source, DirectiveKind.GARBAGE_MASK, span)
            || isOn(source, DirectiveKind.OUTPUT_LINES, span))) {
      titles.put(Refactoring.UNCOMPUTE, "Uncompute the garbage");
    }
    if (source instanceof ProgramSource program) {
      titles.keySet().removeIf(refactoring -> !fits(refactoring, program, whole));
    }
    var actions = new ArrayList<Action>();
    titles.forEach(
        (refactoring, title) -> {
          Span selection = whole || refactoring == Refactoring.UNCOMPUTE ? null : lines;
          // The light bulb has room for one, and V gates are seldom what is wanted.
          boolean isLikeliest = actions.isEmpty() && refactoring != Refactoring.V_GATES;
          actions.add(
              new Action.Start(
                  isLikeliest ? Action.Kind.REFACTOR : Action.Kind.SOURCE,
                  title,
                  Job.REFACTOR,
                  Map.of("method", refactoring.id()),
                  selection,
                  List.of()));
          if (refactoring == Refactoring.TOFFOLI_GATES
              && !hasForm
              && source.obstacle().isEmpty()
              && header.constantCount() > 0
              && some.test(GateDecomposition::borrows)) {
            actions.add(
                new Action.Start(
                    Action.Kind.SOURCE,
                    "Break into fewer Toffoli gates, using clean lines" + scope,
                    Job.REFACTOR,
                    Map.of("method", refactoring.id(), "useDontCares", true),
                    selection,
                    List.of()));
          }
        });
    return actions;
  }

  private static boolean isOn(CircuitSource source, DirectiveKind kind, Span span) {
    return source.directive(kind).filter(directive -> directive.line() == span.line()).isPresent();
  }

  private static boolean fits(Refactoring refactoring, ProgramSource source, boolean whole) {
    return switch (refactoring) {
      case V_GATES ->
          source.circuitLines().size() > 1
              && source.canSpell(
                  Gate.of(Gate.Kind.V, List.of(Control.on(0)), 1), source.endOfHeader());
      case ADD_LINE, UNCOMPUTE -> source.obstacle().isEmpty();
      case INVERT -> !whole || source.obstacle().isEmpty();
      default -> true;
    };
  }
}
