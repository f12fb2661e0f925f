package org.revlens.format.circuit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import org.revlens.format.Code;
import org.revlens.format.Edit;
import org.revlens.format.Fix;
import org.revlens.format.Problem;
import org.revlens.format.Span;
import org.revlens.format.Statement;
import org.revlens.format.Word;
import org.revlens.format.reading.Limits;
import org.revlens.format.revlib.GateName;
import org.revlens.format.scope.Definition;
import org.revlens.format.scope.ExpandedCall;
import org.revlens.format.scope.ForeignGate;
import org.revlens.format.scope.Scope;
import org.revlens.model.Control;
import org.revlens.model.Gate;
import org.revlens.text.Wording;

/** Reads one gate line against the lines and definitions in scope. */
public final class GateReader {
  private final Statement statement;
  private final List<Word> operands;
  private final Scope scope;
  private final RowFormat format;
  private final List<Problem> problems;
  private final int problemsBefore;

  /** The line that each operand names, or -1. */
  private final int[] lines;

  /** Problems are added to the list, on line 0. */
  GateReader(Statement statement, Scope scope, RowFormat format, List<Problem> problems) {
    this.format = format;
    this.statement = statement;
    this.operands = statement.arguments();
    this.scope = scope;
    this.problems = problems;
    this.problemsBefore = problems.size();
    lines = new int[operands.size()];
    for (int i = 0; i < lines.length; i++) {
      lines[i] = scope.lines().lineOf(operands.get(i).lineName());
    }
  }

  public static boolean namesGate(Word head, Scope scope, RowFormat format) {
    return format.builtIn(head).isPresent() || scope.definitions().containsKey(head.lowerCase());
  }

  CircuitItem read() {
    Word head = statement.head();
    if (operands.size() > Limits.LINES) {
      report(Code.TOO_LARGE, head, "A gate may have %d lines at most.".formatted(Limits.LINES));
      return CircuitItem.Plain.UNREADABLE;
    }
    CircuitItem item = readAsWritten(head);
    if (problems.size() > problemsBefore) {
      // Foreign notation sets off several complaints, and none of them names the cause.
      ForeignGate.in(statement, scope, word -> namesGate(word, scope, format), format.separator())
          .ifPresent(
              cause -> {
                problems.subList(problemsBefore, problems.size()).clear();
                problems.add(cause);
              });
    }
    return item;
  }

  private CircuitItem readAsWritten(Word head) {
    String name = head.lowerCase();
    Optional<GateName> builtIn = format.builtIn(head);
    Definition definition = scope.definitions().get(name);
    if (definition != null && (builtIn.isEmpty() || scope.shadows(name))) {
      return call(definition);
    }
    if (builtIn.isPresent()) {
      return builtIn(builtIn.get());
    }
    problems.add(format.unknownGate(head));
    return CircuitItem.Plain.UNREADABLE;
  }

  private CircuitItem builtIn(GateName name) {
    int targets = name.kind().targetCount();
    boolean complete = checkSize(name);
    // While a gate is half typed, its last operand is not yet its target.
    if (!checkOperands(complete ? targets : 0, name.kind() == Gate.Kind.TOFFOLI && complete)) {
      return CircuitItem.Plain.UNREADABLE;
    }
    return new CircuitItem.One(
        Gate.of(name.kind(), controls(targets), lastLines(targets)), comment());
  }

  private boolean checkSize(GateName name) {
    Word head = statement.head();
    Gate.Kind kind = name.kind();
    int count = operands.size();
    int least = kind.targetCount() + (kind.takesAnyControls() ? 0 : 1);
    boolean possible = kind.takesAnyControls() ? count >= least : count == least;
    if (possible && name.size().orElse(count) == count) {
      return true;
    }
    String given = count == 0 ? "none is given" : count + (count == 1 ? " is given" : " are given");
    if (possible) {

      report(
          Code.GATE_SIZE,
          head,
          "%s takes %s, but %s."
              .formatted(head.quoted(), Wording.count(name.size().getAsInt(), "line"), given),
          scope.nameOf(kind, count).stream()
              .map(resized -> Fix.replace("Change to " + resized, head.span(0), resized))
              .toArray(Fix[]::new));
    } else {
      int expected = kind.takesAnyControls() ? Math.max(least, name.size().orElse(0)) : least;
      String bound = kind.takesAnyControls() && name.size().orElse(0) < least ? "at least " : "";
      report(
          Code.GATE_SIZE,
          head,
          "%s takes %s%s, but %s."
              .formatted(head.quoted(), bound, Wording.count(expected, "line"), given));
    }
    return false;
  }

  /** Operands before the module's own lines are controls on the whole call. */
  private CircuitItem call(Definition definition) {
    Word head = statement.head();
    boolean complete = operands.size() >= definition.width();
    if (!complete) {
      report(
          Code.GATE_SIZE,
          head,
          "%s takes %s, but has %d."
              .formatted(
                  head.quoted(), Wording.count(definition.width(), "line"), operands.size()));
    }
    if (!checkOperands(complete ? definition.width() : 0, false) || !definition.isSound()) {
      return CircuitItem.Plain.UNREADABLE;
    }
    List<Control> outer = controls(definition.width());
    Definition.Parts parts = definition.parts(!outer.isEmpty());
    if (!outer.isEmpty() && !parts.takeControls()) {
      report(
          Code.BAD_MODULE,
          head,
          head.quoted() + " has V gates, which cannot take further controls.");
      return CircuitItem.Plain.UNREADABLE;
    }
    return new CircuitItem.Call(
        definition, new ExpandedCall(parts, outer, lastLines(definition.width())), comment());
  }

  /** Returns whether the whole line is sound. */
  private boolean checkOperands(int targets, boolean isToffoli) {
    if (!areSound(targets)) {
      reportOperands(targets, isToffoli);
    }
    return problems.size() == problemsBefore && scope.width() > 0;
  }

  /** Whether the operands name distinct lines, and no target is negative. */
  private boolean areSound(int targets) {
    int[] sorted = lines.clone();
    Arrays.sort(sorted);
    for (int i = 0; i < sorted.length; i++) {
      if (sorted[i] <= (i == 0 ? -1 : sorted[i - 1])
          || (i >= sorted.length - targets && operands.get(i).isNegative())) {
        return false;
      }
    }
    return true;
  }

  private void reportOperands(int targets, boolean isToffoli) {
    var seen = new HashMap<String, Integer>();
    for (int i = 0; i < operands.size(); i++) {
      Word operand = operands.get(i);
      String name = operand.lineName();
      boolean isTarget = i >= operands.size() - targets;
      Integer earlier = seen.putIfAbsent(name, i);
      if (name.isEmpty()) {
        report(
            Code.UNKNOWN_LINE,
            operand,
            "A line's name must %s the %s, with no space between."
                .formatted(
                    format.negated("a").startsWith("a") ? "precede" : "follow",
                    format.negationMark()));
      } else if (lines[i] < 0) {
        // Without .variables every operand is unknown, and one message in the header says so.
        if (scope.width() > 0) {
          reportUnknown(operand, isTarget);
        }
      } else if (earlier != null) {
        reportRepeat(earlier, i, targets, isToffoli);
      } else if (isTarget && operand.isNegative()) {
        report(
            Code.NEGATED_TARGET,
            operand,
            "Only a control can be negative, and " + Word.quote(name) + " is a target.",
            Fix.replace("Remove the " + format.negationMark(), operand.span(0), name));
      }
    }
  }

  private void reportUnknown(Word operand, boolean isTarget) {
    String unknown = "There is no line " + Word.quote(operand.lineName()) + ".";
    String meant = operand.withoutForeignNegation().filter(scope.lines()::has).orElse(null);
    if (meant == null) {
      report(Code.UNKNOWN_LINE, operand, unknown);
    } else if (isTarget) {
      report(
          Code.UNKNOWN_LINE,
          operand,
          unknown + " Only a control can be negative, and " + Word.quote(meant) + " is a target.",
          Fix.replace("Remove the negation", operand.span(0), meant));
    } else {
      String negated = format.negated(meant);
      report(
          Code.UNKNOWN_LINE,
          operand,
          unknown + " A negative control is written " + Word.quote(negated) + ".",
          Fix.replace("Change to " + Word.quote(negated), operand.span(0), negated));
    }
  }

  private void reportRepeat(int first, int second, int targets, boolean isToffoli) {
    Word operand = operands.get(second);
    String name = Word.quote(operand.lineName());
    int firstTarget = operands.size() - targets;
    if (first < firstTarget && second >= firstTarget) {
      report(
          Code.TARGET_IS_CONTROL,
          operand,
          name + " is both a target and a control, so this gate is not reversible.",
          isToffoli ? without("Remove the control " + name, first) : new Fix[0]);
    } else if (operands.get(first).kind() == operand.kind()) {
      report(
          Code.REPEATED_LINE,
          operand,
          name + " is named twice. A reversible gate touches each line once.",
          isToffoli ? without("Remove the repeated control", second) : new Fix[0]);
    } else {
      report(
          Code.REPEATED_LINE,
          operand,
          name
              + " is named twice, once as a negative control. A reversible gate touches each line"
              + " once.",
          isToffoli
              ? new Fix[] {Fix.of("Remove the gate, which can never fire", statement.removal(0))}
              : new Fix[0]);
    }
  }

  /** Removes a control of a Toffoli gate. */
  private Fix[] without(String title, int index) {
    var control = Span.within(0, operands.get(index).column(), operands.get(index + 1).column());
    return scope.nameOf(Gate.Kind.TOFFOLI, operands.size() - 1).stream()
        .map(name -> Fix.of(title, new Edit(statement.head().span(0), name), new Edit(control, "")))
        .toArray(Fix[]::new);
  }

  private List<Control> controls(int targets) {
    var controls = new ArrayList<Control>(lines.length - targets);
    for (int i = 0; i < lines.length - targets; i++) {
      controls.add(new Control(lines[i], !operands.get(i).isNegative()));
    }
    return controls;
  }

  private int[] lastLines(int count) {
    return Arrays.copyOfRange(lines, lines.length - count, lines.length);
  }

  private String comment() {
    Word comment = statement.comment();
    return comment == null ? "" : comment.text();
  }

  private void report(Code code, Word word, String message, Fix... fixes) {
    problems.add(Problem.of(code, word.span(0), message, fixes));
  }
}
