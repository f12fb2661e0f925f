package org.revlens.format.qasm;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.revlens.format.Code;
import org.revlens.format.Problem;
import org.revlens.format.Severity;
import org.revlens.format.Span;
import org.revlens.format.program.Instruction;
import org.revlens.format.program.Operation;
import org.revlens.format.qasm.gates.GateDefinition;
import org.revlens.format.qasm.gates.NamedGate;
import org.revlens.format.qasm.gates.StandardGates;
import org.revlens.format.reading.Limits;
import org.revlens.format.syntax.QasmStatement;
import org.revlens.format.syntax.QasmStatements;
import org.revlens.format.syntax.QasmToken;

/** Reads whole statements, one after another, into declarations and instructions. */
final class StatementReader {
  private static final Pattern STANDARD_FILE =
      Pattern.compile("(qelib1|stdgates|hqslib1(_dev)?|oqclib1)\\.inc");

  private static final Pattern PHYSICAL = Pattern.compile("\\$(0|[1-9]\\d*)");

  Declarations declared;

  /** On rows that count from the statement's first. */
  final List<Problem> problems = new ArrayList<>();

  private final QasmStatements grammar;
  private final Includes includes;

  /** Reads another file's declarations after those given. */
  interface Includes {
    Declarations read(QasmToken path, Declarations before) throws Mistake;
  }

  StatementReader(Declarations declared, QasmStatements grammar, Includes includes) {
    this.declared = declared;
    this.grammar = grammar;
    this.includes = includes;
  }

  static Span spanOf(List<QasmToken> tokens) {
    QasmToken last = tokens.get(tokens.size() - 1);
    return new Span(
        tokens.get(0).row(), tokens.get(0).word().column(), last.row(), last.word().end());
  }

  Optional<Instruction> read(List<QasmToken> tokens) {
    try {
      return tokens.get(0).is(";") ? Optional.empty() : statement(tokens, spanOf(tokens));
    } catch (Mistake mistake) {
      problems.add(mistake.problem);
      return Optional.of(Instruction.unreadable(spanOf(tokens)));
    }
  }

  private Optional<Instruction> statement(List<QasmToken> tokens, Span span) throws Mistake {
    QasmToken head = tokens.get(0);
    if (head.isAnnotation()) {
      // What it declares stands. What it applies may mean anything, and must stay below its
      // annotation.
      List<QasmToken> annotated = tokens.stream().dropWhile(QasmToken::isAnnotation).toList();
      return read(annotated)
          .map(
              applied ->
                  Instruction.of(span, applied.name(), Operation.Opaque.anywhere(head.text())));
    }
    if (head.is("gate") || head.is("opaque")) {
      define(tokens);
      return Optional.empty();
    }
    if (!QasmWords.ROUTINES.contains(head.text())) {
      declarePhysical(tokens);
    }
    if (isUnmodelled(tokens)) {
      return unmodelled(tokens, span);
    }
    QasmStatement statement = parse(tokens);
    if (statement instanceof QasmStatement.Call call) {
      return Optional.of(new Calls(declared, problems).instruction(call, tokens, span));
    }
    if (statement instanceof QasmStatement.Version version) {
      if (!version.number().text().matches("[23](\\.\\d+)?")) {
        throw new Mistake(
            Code.UNSUPPORTED, version.number().span(), "Only OpenQASM 2 and 3 are read.");
      }
      declared =
          declared.inVersion(version.number().text().charAt(0) - '0', declared.hasStandardGates());
    } else if (statement instanceof QasmStatement.Include include) {
      String path = include.path().word().label();
      declared =
          isStandard(path)
              ? declared.inVersion(
                  declared.version() == 0 && path.startsWith("std") ? 3 : declared.version(), true)
              : includes.read(include.path(), declared);
    } else if (statement instanceof QasmStatement.Register register) {
      declare(register);
    } else if (statement instanceof QasmStatement.Variable variable) {
      declared =
          declared.withValue(variable.name().text(), variable.value().value(declared::valueOf));
    }
    return Optional.empty();
  }

  private QasmStatement parse(List<QasmToken> tokens) throws Mistake {
    QasmStatement statement = grammar.parse(tokens, declared.version() != 2);
    if (statement instanceof QasmStatement.Malformed malformed) {
      throw Mistake.at(malformed.token(), tokens);
    }
    return statement;
  }

  private boolean isUnmodelled(List<QasmToken> tokens) {
    QasmToken head = tokens.get(0);
    if (head.is("const")) {
      return !(grammar.parse(tokens, true) instanceof QasmStatement.Variable);
    }
    return head.isAnnotation()
        || head.is("@")
        || head.is("{")
        || Unfinished.isPragma(head)
        || (head.isName()
            && declared.gates().get(head.text()).isEmpty()
            && (QasmWords.startsStatement(head.text())
                || (!StandardGates.names().contains(head.text())
                    && declared.values().get(head.text()).isPresent())
                || tokens.stream().anyMatch(token -> token.is("=") && token.row() == head.row())));
  }

  private Optional<Instruction> unmodelled(List<QasmToken> tokens, Span span) throws Mistake {
    QasmToken head = tokens.get(0);
    boolean isPlain =
        head.isName()
            && !head.is("if")
            && !head.is("else")
            && !QasmWords.FLOW.contains(head.text())
            && tokens.stream().noneMatch(token -> token.is("{"));
    for (int i = 1; isPlain && i + 1 < tokens.size(); i++) {
      // Such a statement would otherwise swallow the gate below it.
      if (tokens.get(i - 1).row() < tokens.get(i).row()
          && tokens.get(i + 1).isName()
          && (tokens.get(i).is("qubit")
              || tokens.get(i).is("qreg")
              || declared.gate(tokens.get(i).text(), 1).isPresent())) {
        throw Mistake.noSemicolonAfter(tokens.get(i - 1));
      }
    }
    if (Unfinished.isPragma(head)) {
      return Optional.of(Instruction.of(span, "pragma", Operation.Opaque.fence()));
    }
    if (head.is("let") && tokens.size() > 2 && tokens.get(2).is("=")) {
      declared = declared.withRegister(tokens.get(1).text(), 0, false);
      return Optional.empty();
    }
    if (QasmWords.ROUTINES.contains(head.text())) {
      if (head.is("def") && new Calls(declared, problems).mentionedBy(tokens).isPresent()) {
        // Like an alias, its name then stands for qubits that are not known.
        declared = declared.withRegister(tokens.get(1).text(), 0, false);
      }
      declared =
          head.is("def") || head.is("extern")
              ? declared.withValue(tokens.get(1).text(), Double.NaN)
              : declared;
      return Optional.empty();
    }
    String name =
        isPlain && tokens.stream().anyMatch(token -> token.is("measure")) ? "measure" : head.text();
    return new Calls(declared, problems)
        .mentionedBy(tokens)
        // An else that touches nothing still has to follow its if.
        .or(
            () ->
                isPlain && !QasmWords.OTHERS.contains(head.text())
                    ? Optional.empty()
                    : Optional.of(Operation.Opaque.anywhere(name)))
        .map(operation -> Instruction.of(span, name, operation));
  }

  /**
   * Physical qubits need no declaration: a program has those up to the highest that it names.
   * Beside declared qubits they stay unknown, since one may be the other.
   */
  private void declarePhysical(List<QasmToken> tokens) throws Mistake {
    for (QasmToken token : tokens) {
      if (token.text().startsWith("$")
          && PHYSICAL.matcher(token.text()).matches()
          && (declared.inOrder() == null || declared.isPhysical())) {
        double highest = Double.parseDouble(token.text().substring(1));
        requireRoom(highest + 1, token);
        while (declared.width() <= highest) {
          declared = declared.withRegister("$" + declared.width(), 1, true);
        }
      }
    }
  }

  private static void requireRoom(double width, QasmToken name) throws Mistake {
    if (width > Limits.LINES) {
      throw new Mistake(
          Code.TOO_LARGE,
          name.span(),
          "A circuit may have %d lines at most.".formatted(Limits.LINES));
    }
  }

  private void declare(QasmStatement.Register register) throws Mistake {
    QasmToken name = register.name();
    if (declared.registers().get(name.text()).isPresent()) {
      throw new Mistake(
          Code.DUPLICATE_NAME,
          name.span(),
          "There are already qubits called " + name.word().quoted() + ".");
    }
    double size = register.size() == null ? 1 : register.size().value(declared::valueOf);
    if (size < 0 || size % 1 > 0) {
      throw new Mistake(Code.BAD_VALUE, name.span(), "The size of a register is a whole number.");
    }
    requireRoom(size + declared.width(), name);
    if (declared.isPhysical()) {
      throw new Mistake(
          Code.UNSUPPORTED,
          name.span(),
          "Qubits cannot be declared below physical ones, such as $0. Use one kind throughout.");
    }
    if (Double.isNaN(size)) {
      problems.add(
          Problem.of(
                  Code.READ_AS,
                  name.span(),
                  "The size of %s is not worked out, so whatever acts on it is taken as a quantum gate. Give it as a number."
                      .formatted(name.word().quoted()))
              .as(Severity.INFORMATION));
    }
    declared =
        declared.withRegister(
            name.text(), Double.isNaN(size) ? 0 : (int) size, register.size() == null);
  }

  private void define(List<QasmToken> tokens) throws Mistake {
    int brace = tokens.stream().map(QasmToken::text).toList().indexOf("{");
    if ((brace < 0) != tokens.get(0).is("opaque")) {
      throw new Mistake(
          Code.UNEXPECTED_TEXT,
          tokens.get(0).span(),
          "A gate has a body in braces, and an opaque one has none.");
    }
    var signature =
        (QasmStatement.Signature) parse(brace < 0 ? tokens : tokens.subList(0, brace + 1));
    QasmToken name = signature.name();
    if (declared.gates().get(name.text()).isPresent()) {
      throw new Mistake(
          Code.DUPLICATE_NAME,
          name.span(),
          "There is already a gate " + name.word().quoted() + ".");
    }
    int width = signature.qubits().size();
    List<String> parameters = signature.parameters().stream().map(QasmToken::text).toList();
    Declarations before = declared;
    // Should its body have an error, its calls need none.
    declared = before.withGate(name.text(), NamedGate.opaque(parameters.size(), width));
    Optional<List<GateDefinition.Step>> steps =
        brace < 0
            ? Optional.empty()
            : steps(signature, tokens.subList(brace + 1, tokens.size() - 1), before);
    if (steps.isPresent()) {
      NamedGate gate =
          GateDefinition.of(
                  name.text(), parameters, width, steps.get(), Limits.GATES - before.written())
              .orElseThrow(
                  () ->
                      new Mistake(
                          Code.TOO_LARGE,
                          name.span(),
                          "With their calls written out, the definitions may have %d operands at most."
                              .formatted(Limits.GATES)));
      declared = before.withGate(name.text(), gate);
      if (GateDefinition.expectedOf(name.text(), width)
          .filter(usual -> !usual.body().equals(gate.body()))
          .isPresent()) {
        problems.add(
            Problem.of(
                Code.SHADOWED_GATE,
                name.span(),
                "This body could not be shown to be what %s usually means, so the gate is read %s."
                    .formatted(
                        name.word().quoted(),
                        gate.body().isPresent() ? "as its body says" : "as a quantum gate")));
      }
    }
  }

  /** Empty if some statement of the body is not modelled. */
  private Optional<List<GateDefinition.Step>> steps(
      QasmStatement.Signature signature, List<QasmToken> body, Declarations known) throws Mistake {
    var qubits = new HashMap<String, Integer>();
    for (QasmToken qubit : signature.qubits()) {
      if (qubits.putIfAbsent(qubit.text(), qubits.size()) != null) {
        throw new Mistake(
            Code.DUPLICATE_NAME,
            qubit.span(),
            "The gate has a qubit " + qubit.word().quoted() + " already.");
      }
    }
    var steps = new ArrayList<GateDefinition.Step>();
    boolean isModelled = true;
    Unfinished open = null;
    for (QasmToken token : body) {
      open = new Unfinished(open, token);
      if (open.isComplete()) {
        List<QasmToken> tokens = open.tokens();
        Optional<GateDefinition.Step> step =
            tokens.size() == 1 || isUnmodelled(tokens)
                ? Optional.empty()
                : step(tokens, qubits, known);
        step.ifPresent(steps::add);
        isModelled &= step.isPresent();
        open = null;
      }
    }
    if (open != null) {
      throw Mistake.noSemicolonAfter(open.token);
    }
    return isModelled ? Optional.of(steps) : Optional.empty();
  }

  private Optional<GateDefinition.Step> step(
      List<QasmToken> tokens, Map<String, Integer> qubits, Declarations known) throws Mistake {
    if (!(parse(tokens) instanceof QasmStatement.Call call)) {
      throw new Mistake(
          Code.MISPLACED, tokens.get(0).span(), "The body of a gate only applies gates.");
    }
    var lines = new ArrayList<Integer>();
    for (QasmStatement.Operand operand : call.operands()) {
      Integer line = qubits.get(operand.name().text());
      if (line == null || !operand.listed().isEmpty() || operand.range() != null) {
        throw new Mistake(
            Code.UNKNOWN_LINE,
            operand.name().span(),
            "A gate acts only on its own qubits, which take no index.",
            Mistake.meant(operand.name(), new TreeSet<>(qubits.keySet())));
      }
      lines.add(line);
    }
    if (!call.name().isName()) {
      return Optional.empty();
    }
    Calls.requireDistinct(call, lines.stream().mapToInt(Integer::intValue).toArray());
    return new Calls(known, problems)
        .application(call)
        .map(application -> new GateDefinition.Step(application, lines));
  }

  static boolean isStandard(String path) {
    return STANDARD_FILE.matcher(path).matches();
  }
}
