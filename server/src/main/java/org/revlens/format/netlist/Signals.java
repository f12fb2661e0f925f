package org.revlens.format.netlist;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.revlens.format.Code;
import org.revlens.format.Directive;
import org.revlens.format.Fix;
import org.revlens.format.Problem;
import org.revlens.format.Span;
import org.revlens.format.Word;
import org.revlens.format.reading.Limits;
import org.revlens.model.Netlist;
import org.revlens.text.Wording;
import org.revlens.work.Budget;
import org.revlens.work.UndecidedException;
import org.revlens.xag.Netlists;
import org.revlens.xag.Xag;

/**
 * The named signals of a netlist as a file defines them, in any order. It finds those that are
 * undefined, defined twice or in a cycle.
 */
final class Signals {
  /**
   * A place where a signal is named.
   *
   * @param scope what tells it from others of its name, such as the call of a subcircuit
   */
  record Use(String scope, String name, Span span) {
    private String key() {
      return scope.isEmpty() ? name : scope + "\n" + name;
    }
  }

  /** Builds a signal from its operands. */
  interface Logic {
    int build(Xag xag, int[] operands);
  }

  private static final int UNBUILT = -1;
  private static final int IN_PROGRESS = -2;

  private static final class Entry {
    final Use use;
    final List<Use> operands;
    final Logic logic;
    int signal = UNBUILT;
    int nextOperand;

    Entry(Use use, List<Use> operands, Logic logic) {
      this.use = use;
      this.operands = operands;
      this.logic = logic;
    }
  }

  private final Map<String, Entry> entries = new LinkedHashMap<>();
  private final List<String> inputs = new ArrayList<>();
  private final List<Use> outputs = new ArrayList<>();

  /** A subcircuit has the same problems at each call. */
  private final Set<Problem> problems = new LinkedHashSet<>();

  private final List<Directive> directives = new ArrayList<>();
  private boolean isIncomplete;

  void report(Code code, Span span, String message, Fix... fixes) {
    problems.add(Problem.of(code, span, message, fixes));
  }

  /**
   * Reports a part that cannot be read. What it would have defined is then not reported as missing.
   */
  void giveUp(Code code, Span span, String message) {
    report(code, span, message);
    isIncomplete = true;
  }

  void note(Directive directive) {
    directives.add(directive);
  }

  boolean isDefined(String name) {
    return entries.containsKey(name);
  }

  /** Whether no more signals are taken. */
  boolean isFull() {
    return entries.size() > Limits.SIGNALS;
  }

  void input(Use use) {
    int index = inputs.size();
    if (define(use, List.of(), (xag, operands) -> xag.input(index))) {
      inputs.add(use.name());
    }
  }

  void output(Use use) {
    outputs.add(use);
  }

  void alias(Use use, Use original) {
    define(use, List.of(original), (xag, operands) -> operands[0]);
  }

  /** Returns whether the definition counts. */
  boolean define(Use use, List<Use> operands, Logic logic) {
    Entry earlier =
        isFull() ? null : entries.putIfAbsent(use.key(), new Entry(use, operands, logic));
    if (earlier != null) {
      report(
          Code.DUPLICATE_NAME,
          use.span(),
          "%s is already defined on row %d."
              .formatted(Word.quote(use.name()), earlier.use.span().line() + 1));
    }
    return earlier == null && !isFull();
  }

  List<Problem> problems() {
    return List.copyOf(problems);
  }

  List<Directive> directives() {
    return directives;
  }

  /** A signal that has a problem counts as 0. */
  Netlist build() {
    var xag = new Xag(inputs.size(), Budget.ofWork(Long.MAX_VALUE));
    try {
      if (isFull() || Math.max(inputs.size(), outputs.size()) > Limits.LINES) {
        throw new UndecidedException("too large");
      }
      for (Entry entry : entries.values()) {
        build(entry, xag);
      }
    } catch (UndecidedException tooLarge) {
      report(
          Code.TOO_LARGE,
          Span.at(0, 0),
          "A netlist may have %d inputs, as many outputs, and %d signals at most."
              .formatted(Limits.LINES, Limits.SIGNALS));
      return new Netlist(List.of(), List.of(), new int[0], new int[0]);
    }
    int[] signals = outputs.stream().mapToInt(this::signalOf).toArray();
    if (outputs.isEmpty() && problems.stream().noneMatch(Problem::isError)) {
      report(Code.MISSING_DIRECTIVE, Span.at(0, 0), "The function has no output.");
    }
    return Netlists.of(xag, inputs, outputs.stream().map(Use::name).toList(), signals);
  }

  /** Depth first, on a stack of its own, since a chain of signals can be very long. */
  private void build(Entry top, Xag xag) {
    var path = new ArrayDeque<>(List.of(top));
    while (!path.isEmpty() && top.signal < 0) {
      Entry entry = path.element();
      entry.signal = IN_PROGRESS;
      if (entry.nextOperand == entry.operands.size()) {
        entry.signal =
            entry.logic.build(xag, entry.operands.stream().mapToInt(this::signalOf).toArray());
        path.pop();
        continue;
      }
      Use use = entry.operands.get(entry.nextOperand++);
      Entry operand = entries.get(use.key());
      if (operand != null && operand.signal == UNBUILT) {
        path.push(operand);
      } else if (operand != null && operand.signal == IN_PROGRESS) {
        report(
            Code.CYCLE,
            use.span(),
            "%s depends on itself%s. A function cannot have a cycle."
                .formatted(
                    Word.quote(use.name()),
                    use.name().equals(entry.use.name())
                        ? ""
                        : ", through " + Word.quote(entry.use.name())));
      }
    }
  }

  private int signalOf(Use use) {
    Entry entry = entries.get(use.key());
    if (entry == null && !isIncomplete) {
      // Looking through all names for each of many would take quadratic time.
      Optional<String> meant =
          problems.size() > 3 || !use.scope().isEmpty() || use.name().matches("\\d+")
              ? Optional.empty()
              : Wording.closest(
                  use.name(),
                  entries.values().stream()
                      .filter(each -> each.use.scope().isEmpty())
                      .map(each -> each.use.name())
                      .toList());
      report(
          Code.UNDEFINED_SIGNAL,
          use.span(),
          Word.quote(use.name()) + " is no input, and nothing defines it.",
          meant.stream()
              .map(name -> Fix.replace("Change to " + Word.quote(name), use.span(), name))
              .toArray(Fix[]::new));
    }
    return entry == null ? Xag.FALSE : Math.max(Xag.FALSE, entry.signal);
  }
}
