package org.revlens.format.qasm;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.revlens.format.Code;
import org.revlens.format.Neighbours;
import org.revlens.format.Problem;
import org.revlens.format.Word;
import org.revlens.format.program.Instruction;
import org.revlens.format.program.Operation;
import org.revlens.format.program.ProgramRow;
import org.revlens.format.reading.Limits;
import org.revlens.format.reading.LineReader;
import org.revlens.format.reading.RawLines;
import org.revlens.format.syntax.QasmRows;
import org.revlens.format.syntax.QasmStatements;
import org.revlens.format.syntax.QasmToken;

/** Gathers the statements of OpenQASM from its rows. */
final class QasmReader implements LineReader<QasmReader.State, ProgramRow> {
  /**
   * Where a row stands.
   *
   * @param rowsOpen how many rows of the unfinished statement are above
   * @param isInHeader whether nothing has been applied yet
   */
  record State(
      Declarations declared,
      @Nullable Unfinished unfinished,
      int rowsOpen,
      boolean isInComment,
      boolean isInHeader) {}

  private final QasmRows rows = new QasmRows();
  private final QasmStatements grammar = new QasmStatements();
  private final Neighbours neighbours;

  /** The files that are being read, outermost first. */
  private final List<String> including;

  QasmReader(Neighbours neighbours) {
    this(neighbours, List.of());
  }

  private QasmReader(Neighbours neighbours, List<String> including) {
    this.neighbours = neighbours;
    this.including = including;
  }

  @Override
  public State start() {
    return new State(Declarations.NONE, null, 0, false, true);
  }

  @Override
  public Parsed<State, ProgramRow> read(State state, String text) {
    QasmRows.Row row = rows.split(text, state.isInComment);
    var reader = new StatementReader(state.declared, grammar, this::include);
    var instructions = new ArrayList<Instruction>(1);
    var problems = new ArrayList<Problem>(0);
    Unfinished open = state.unfinished;
    int above = state.rowsOpen;
    boolean isInHeader = state.isInHeader;
    for (QasmToken token : row.tokens()) {
      open = new Unfinished(open, token.onRow(above));
      if (open.isComplete()) {
        Declarations before = reader.declared;
        List<QasmToken> tokens = open.tokens();
        Optional<Instruction> instruction = reader.read(tokens);
        // No gate may move above what it needs.
        if (instruction.isEmpty()
            && !isInHeader
            && (reader.declared.width() > before.width()
                || !reader.declared.gates().equals(before.gates()))) {
          instruction =
              Optional.of(
                  Instruction.of(StatementReader.spanOf(tokens), "", Operation.Opaque.fence()));
        }
        int up = -above;
        instruction.ifPresent(each -> instructions.add(each.down(up)));
        reader.problems.forEach(problem -> problems.add(problem.down(up)));
        reader.problems.clear();
        isInHeader &= instruction.isEmpty();
        open = null;
        above = 0;
      }
    }
    var next =
        new State(
            reader.declared, open, open == null ? 0 : above + 1, row.endsInComment(), isInHeader);
    if (row.tokens().isEmpty() && !row.comments().isEmpty() && !state.isInComment) {
      Legend.slipIn(text).ifPresent(problems::add);
    }
    boolean isHeading =
        state.unfinished == null
            && (row.tokens().isEmpty()
                ? !row.comments().isEmpty() && (state.isInHeader || Legend.isEntry(text))
                : QasmFormat.isDeclaration(row.tokens().get(0)));
    return new Parsed<>(
        next.equals(state) ? state : next,
        !isHeading && instructions.isEmpty()
            ? ProgramRow.BLANK
            : new ProgramRow(instructions, isHeading ? row.statement() : null),
        problems);
  }

  /** A message never quotes the other file, which may be no program at all. */
  private Declarations include(QasmToken path, Declarations before) throws Mistake {
    try {
      Neighbours.File file = neighbours.open(path.word().label());
      if (including.contains(file.id())
          || including.size() >= Limits.MODULE_DEPTH
          || before.included() >= Limits.MODULES) {
        throw new IOException(
            including.contains(file.id()) ? "it includes itself" : "too many files are included");
      }
      var inner =
          new QasmReader(
              file.neighbours(), Stream.concat(including.stream(), Stream.of(file.id())).toList());
      var state = new State(before.including(), null, 0, false, true);
      Iterator<String> lines = file.text().lines().iterator();
      for (int line = 1; lines.hasNext(); line++) {
        String text = lines.next();
        Parsed<State, ProgramRow> parsed = inner.read(state, text);
        state = parsed.state();
        if (RawLines.flaw(text).isPresent()
            || parsed.problems().stream().anyMatch(Problem::isError)
            || (!lines.hasNext() && state.unfinished != null)) {
          throw new IOException("it has an error on row " + line);
        }
        if (!state.isInHeader) {
          throw new IOException("it applies a gate on row " + line + ", and may only declare");
        }
      }
      return state.declared;
    } catch (IOException e) {
      throw new Mistake(
          Code.BAD_MODULE,
          path.span(),
          "%s cannot be included: %s.".formatted(Word.quote(path.word().label()), e.getMessage()));
    }
  }
}
