package org.revlens.format.qc;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.revlens.format.Code;
import org.revlens.format.Fix;
import org.revlens.format.Problem;
import org.revlens.format.Span;
import org.revlens.format.Statement;
import org.revlens.format.Word;
import org.revlens.format.program.Body;
import org.revlens.format.program.Instruction;
import org.revlens.format.program.Operation;
import org.revlens.format.reading.Limits;
import org.revlens.format.syntax.Punctuation;
import org.revlens.model.Control;
import org.revlens.model.Gate;
import org.revlens.text.Symbols;
import org.revlens.text.Wording;

/** Reads one gate or call of a {@code .qc} file. */
final class QcGateReader {
  private static final Pattern REPEATED = Pattern.compile("(.+)\\^(\\d+)");
  private static final Pattern SIZED = Pattern.compile("(?i)[tf](\\d+)");

  private final Statement statement;
  private final QcState state;
  private final List<Problem> problems;
  private final Span span;
  private final String name;
  private final List<Word> operands;
  private final int[] lines;

  private QcGateReader(Statement statement, QcState state, List<Problem> problems) {
    this.statement = statement;
    this.state = state;
    this.problems = problems;
    span = statement.span(0);
    name = nameOf(statement.head());
    operands = operandsOf(statement, state);
    lines = operands.stream().mapToInt(word -> state.lines().lineOf(word.lineName())).toArray();
  }

  /** Problems are added to the list, on line 0. */
  static Instruction read(Statement statement, QcState state, List<Problem> problems) {
    var found = new ArrayList<Problem>();
    var reader = new QcGateReader(statement, state, found);
    Instruction read =
        reader.hasSoundOperands() ? reader.instruction() : Instruction.unreadable(reader.span);
    Optional<Problem> comment =
        found.isEmpty() ? Optional.empty() : Punctuation.inUnreadable(statement);
    problems.addAll(comment.map(List::of).orElse(found));
    return comment.isPresent() ? Instruction.unreadable(reader.span) : read;
  }

  /** Without the number of times that it is applied. */
  static String nameOf(Word head) {
    Matcher repeated = REPEATED.matcher(head.text());
    return repeated.matches() ? repeated.group(1) : head.text();
  }

  /** Brackets hold the lines of a call, but the angle of any other gate. */
  static List<Word> operandsOf(Statement statement, QcState state) {
    List<Word> words = statement.arguments();
    if (state.subcircuits().get(nameOf(statement.head())).isPresent()) {
      return QcReader.namesIn(statement);
    }
    boolean hasAngle = !words.isEmpty() && words.get(0).text().equals("(");
    return hasAngle
        ? words.subList(words.stream().map(Word::text).toList().lastIndexOf(")") + 1, words.size())
        : words;
  }

  private boolean hasSoundOperands() {
    int before = problems.size();
    var seen = new HashSet<Integer>();
    for (int i = 0;
        i < lines.length && state.lines().count() > 0 && problems.size() < before + 3;
        i++) {
      Word word = operands.get(i);
      if (lines[i] < 0) {
        // One slip in the header can break every gate, and each search reads all names.
        List<String> near =
            IntStream.range(0, Math.min(state.lines().count(), 200))
                .mapToObj(state.lines()::name)
                .toList();
        report(
            Code.UNKNOWN_LINE,
            word.span(0),
            "There is no line " + Word.quote(word.lineName()) + ".",
            Wording.closest(word.lineName(), near)
                .map(
                    meant -> Fix.replace("Change to " + Word.quote(meant), word.nameSpan(0), meant))
                .stream()
                .toArray(Fix[]::new));
      } else if (!seen.add(lines[i])) {
        report(
            Code.REPEATED_LINE,
            word.span(0),
            Word.quote(word.lineName()) + " is named twice. A gate touches each line once.");
      }
    }
    if (lines.length == 0) {
      report(Code.GATE_SIZE, span, Word.quote(name) + " needs a line to act on.");
    }
    return problems.size() == before && state.lines().count() > 0;
  }

  private Instruction instruction() {
    Optional<QcState.Subcircuit> called = state.subcircuits().get(name);
    if (called.isPresent()) {
      Body body = called.get().body();
      return lines.length != called.get().width()
          ? wrongSize(called.get().width())
          : body == null || operands.stream().anyMatch(Word::isNegative)
              ? opaque()
              : repeated(body, false);
    }
    Optional<Gate.Kind> kind = QcGates.kindOf(name);
    if (operands.size() < statement.arguments().size()
        && !QcGates.isQuantum(name)
        && QcGates.isBuiltIn(name)) {
      return opaque();
    }
    if (kind.isPresent()) {
      return gate(kind.get());
    }
    if (QcGates.isControlledZ(name)) {
      return repeated(Body.of(new Operation.ControlledZ(literals(lines.length))), true);
    }
    if (QcGates.isHadamard(name) && operands.stream().noneMatch(Word::isNegative)) {
      return repeated(
          Body.of(
              IntStream.range(0, lines.length)
                  .<Operation>mapToObj(Operation.Hadamard::new)
                  .toList()),
          true);
    }
    if (!QcGates.isBuiltIn(name)) {
      List<String> known =
          Stream.concat(
                  Stream.of("tof", "cnot", "swap"), state.subcircuits().sorted().keySet().stream())
              .toList();
      report(
          Code.UNDEFINED_GATE,
          statement.head().span(0),
          "No gate or subcircuit above is called "
              + Word.quote(name)
              + ", so it is taken as a quantum gate.",
          Wording.closest(name, known)
              .map(meant -> Fix.replace("Change to " + meant, statement.head().span(0), meant))
              .stream()
              .toArray(Fix[]::new));
    }
    return opaque();
  }

  private Instruction gate(Gate.Kind kind) {
    Matcher sized = SIZED.matcher(name);
    int size =
        Math.max(
            kind.targetCount(),
            sized.matches() ? Symbols.number(sized.group(1)).orElse(0) : lines.length);
    if (size != lines.length) {
      return wrongSize(size);
    }
    int controls = size - kind.targetCount();
    for (Word target : operands.subList(controls, size)) {
      if (target.isNegative()) {
        report(
            Code.NEGATED_TARGET,
            target.span(0),
            "Only a control can be negative, and "
                + Word.quote(target.lineName())
                + " is a target.",
            Fix.replace("Remove the apostrophe", target.span(0), target.lineName()));
        return Instruction.unreadable(span);
      }
    }
    return repeated(
        Body.of(
            new Operation.Classical(
                Gate.of(kind, literals(controls), IntStream.range(controls, size).toArray()))),
        true);
  }

  private List<Control> literals(int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> new Control(i, !operands.get(i).isNegative()))
        .toList();
  }

  private Instruction repeated(Body body, boolean isBuiltIn) {
    String head = statement.head().text();
    int times = head.equals(name) ? 1 : Symbols.number(head.substring(name.length() + 1)).orElse(1);
    if ((long) times * body.operations().size() > Limits.GATES) {
      report(Code.TOO_LARGE, span, "A circuit may have %d gates at most.".formatted(Limits.GATES));
      return Instruction.unreadable(span);
    }
    int[] placed = lines;
    return Instruction.repeating(span, name, isBuiltIn, body, times, time -> placed);
  }

  private Instruction opaque() {
    String text =
        statement.words().stream()
            .limit(statement.words().size() - operands.size())
            .map(Word::text)
            .collect(joining(" "));
    return Instruction.of(
        span,
        name,
        new Operation.Opaque(
            text, Arrays.stream(lines).boxed().toList(), Operation.Opaque.Reach.ITS_LINES));
  }

  private Instruction wrongSize(int expected) {
    report(
        Code.GATE_SIZE,
        statement.head().span(0),
        "%s takes %s, but has %d."
            .formatted(Word.quote(name), Wording.count(expected, "line"), lines.length));
    return Instruction.unreadable(span);
  }

  private void report(Code code, Span place, String message, Fix... fixes) {
    problems.add(Problem.of(code, place, message, fixes));
  }
}
