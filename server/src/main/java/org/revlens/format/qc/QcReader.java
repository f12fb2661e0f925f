package org.revlens.format.qc;

import java.util.ArrayList;
import java.util.List;
import org.revlens.format.Code;
import org.revlens.format.Fix;
import org.revlens.format.Problem;
import org.revlens.format.Statement;
import org.revlens.format.Word;
import org.revlens.format.program.Body;
import org.revlens.format.program.Instruction;
import org.revlens.format.program.Operation;
import org.revlens.format.program.ProgramRow;
import org.revlens.format.reading.Limits;
import org.revlens.format.reading.LineReader;
import org.revlens.format.reading.PersistentList;
import org.revlens.format.scope.Scope;
import org.revlens.format.syntax.DirectiveKind;
import org.revlens.format.syntax.LineParser;
import org.revlens.format.syntax.Punctuation;

/** Reads the sections and subcircuits of a {@code .qc} file. */
final class QcReader implements LineReader<QcState, ProgramRow> {
  private final LineParser parser = LineParser.forQc();
  private final List<Problem> problems = new ArrayList<>();

  @Override
  public QcState start() {
    return QcState.START;
  }

  @Override
  public Parsed<QcState, ProgramRow> read(QcState state, String text) {
    Statement statement = parser.parse(text);
    problems.clear();
    QcState.Open open = state.open();
    if (open != null) {
      return step(inSubcircuit(state, open, statement), ProgramRow.BLANK);
    }
    if (statement.isEmpty()) {
      return step(
          state,
          state.section() == QcState.Section.HEADER && statement.comment() != null
              ? new ProgramRow(List.of(), statement)
              : ProgramRow.BLANK);
    }
    if (statement.isDirective()) {
      return directive(state, statement);
    }
    if (state.section() != QcState.Section.BODY) {
      report(
          Code.MISPLACED, statement, "Gates stand between BEGIN and END.", statement.commentOut());
      return step(state, ProgramRow.BLANK);
    }
    return step(
        state, new ProgramRow(List.of(QcGateReader.read(statement, state, problems)), null));
  }

  private Parsed<QcState, ProgramRow> directive(QcState state, Statement statement) {
    if (QcFormat.KEYWORDS.find(statement.head()).isEmpty()) {
      problems.add(QcFormat.KEYWORDS.unknown(statement.head()));
      return step(state, ProgramRow.BLANK);
    }
    DirectiveKind kind = QcFormat.KEYWORDS.kindOf(statement.head());
    Punctuation.inDirective(statement, kind).ifPresent(problems::add);
    if (opensSubcircuit(statement) && state.section() != QcState.Section.BODY) {
      return step(opened(state, statement), ProgramRow.BLANK);
    }
    if (state.section()
        != (kind == DirectiveKind.END ? QcState.Section.BODY : QcState.Section.HEADER)) {
      report(
          Code.MISPLACED,
          statement,
          kind == DirectiveKind.END
              ? "END must come after BEGIN."
              : "This belongs above the gates, which have begun already.");
      return step(state, ProgramRow.BLANK);
    }
    if (kind == DirectiveKind.END && !isOfMain(statement)) {
      report(Code.UNEXPECTED_TEXT, statement, "Only the END of a subcircuit has a name.");
    }
    QcState next =
        switch (kind) {
          case BEGIN -> state.in(QcState.Section.BODY);
          case END -> state.in(QcState.Section.AFTER_END);
          case LINES ->
              state.scope().width() > 0
                  ? state
                  : new QcState(
                      state.section(),
                      state.scope().declare(statement.arguments(), problems),
                      state.subcircuits(),
                      null,
                      state.written());
          default -> state;
        };
    return step(next, new ProgramRow(List.of(), statement));
  }

  static boolean opensSubcircuit(Statement statement) {
    return statement.isDirective()
        && statement.head().lowerCase().equals("begin")
        && !isOfMain(statement);
  }

  /** The BEGIN and END of the circuit itself have no name, or the name main. */
  private static boolean isOfMain(Statement statement) {
    return namesIn(statement).stream().allMatch(name -> name.text().equals("main"))
        && namesIn(statement).size() <= 1;
  }

  /** The arguments without their brackets. */
  static List<Word> namesIn(Statement statement) {
    return statement.arguments().stream().filter(word -> word.kind() != Word.Kind.SYMBOLS).toList();
  }

  private QcState opened(QcState state, Statement statement) {
    List<Word> names = namesIn(statement);
    Word name = names.get(0);
    if (state.subcircuits().get(name.text()).isPresent()) {
      problems.add(
          Problem.of(
              Code.DUPLICATE_NAME,
              name.span(0),
              "There is already a subcircuit " + name.quoted() + "."));
    } else if (QcGates.isBuiltIn(name.text())) {
      problems.add(
          Problem.of(
              Code.SHADOWED_GATE,
              name.span(0),
              name.quoted()
                  + " is also the name of a built-in gate. Below, it means this subcircuit."));
    }
    if (names.size() == 1) {
      report(
          Code.GATE_SIZE, statement, "A subcircuit names its lines, as in: BEGIN majority(a b c)");
    }
    return state.with(
        new QcState.Open(
            name.text(), Scope.EMPTY.declare(names.subList(1, names.size()), problems), null, 1),
        0);
  }

  private QcState inSubcircuit(QcState state, QcState.Open open, Statement statement) {
    if (statement.isDirective() && statement.head().lowerCase().equals("end")) {
      if (!namesIn(statement).stream().allMatch(name -> name.text().equals(open.name()))) {
        report(
            Code.UNEXPECTED_TEXT,
            statement,
            "This ends the subcircuit " + Word.quote(open.name()) + ".",
            Fix.of("Change to END " + open.name(), statement.withArguments(0, open.name())));
      }
      List<Operation> operations =
          open.instructions() == null
              ? List.of()
              : open.instructions().toList().stream()
                  .flatMap(each -> each.operations().stream())
                  .toList();
      int width = open.scope().width();
      return new QcState(
          state.section(),
          state.scope(),
          state
              .subcircuits()
              .with(
                  open.name(),
                  new QcState.Subcircuit(width, Body.classical(operations, width).orElse(null))),
          null,
          state.written());
    }
    PersistentList<Instruction> instructions = open.instructions();
    long more = 0;
    if (statement.isDirective()) {
      report(
          Code.MISPLACED,
          statement,
          "The subcircuit " + Word.quote(open.name()) + " needs its END above this.");
    } else if (!statement.isEmpty()) {
      Instruction gate = QcGateReader.read(statement, state, problems);
      more = gate.operands();
      if (state.written() + more > Limits.GATES) {
        report(
            Code.TOO_LARGE,
            statement,
            "With their calls written out, the subcircuits may have %d operands at most."
                .formatted(Limits.GATES));
        gate = Instruction.unreadable(gate.span());
        more = 0;
      }
      instructions = new PersistentList<>(gate, instructions);
    }
    return state.with(
        new QcState.Open(open.name(), open.scope(), instructions, open.rows() + 1), more);
  }

  private void report(Code code, Statement statement, String message, Fix... fixes) {
    problems.add(Problem.of(code, statement.span(0), message, fixes));
  }

  private Parsed<QcState, ProgramRow> step(QcState state, ProgramRow row) {
    return new Parsed<>(state, row, List.copyOf(problems));
  }
}
