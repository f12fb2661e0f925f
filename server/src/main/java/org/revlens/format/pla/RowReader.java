package org.revlens.format.pla;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.revlens.format.Code;
import org.revlens.format.Problem;
import org.revlens.format.Span;
import org.revlens.format.Statement;
import org.revlens.format.Word;
import org.revlens.format.pla.CubeState.OpenRow;
import org.revlens.format.reading.LineReader;
import org.revlens.format.reading.RawLines;
import org.revlens.format.syntax.PlainWords;
import org.revlens.format.syntax.Punctuation;
import org.revlens.model.Cube;
import org.revlens.text.Symbols;
import org.revlens.text.Wording;
import org.revlens.work.IntList;

/**
 * Reads a row of a cube-list, or part of one. Rows may wrap, yet a half-typed row must not shift
 * all that follow: so a line that is a whole row always starts afresh, and a wrapped row must break
 * after its inputs.
 */
final class RowReader {
  private RowReader() {}

  static LineReader.Parsed<CubeState, CubeItem> read(CubeState state, Statement statement) {
    if (state.open() == null && isUsual(state, statement.words())) {
      return LineReader.Parsed.of(
          state,
          new CubeItem.Row(statement.words().get(0).text(), statement.words().get(1).text()));
    }
    var problems = new ArrayList<Problem>();
    var symbols = new StringBuilder();
    var breaks = new IntList();
    for (Word word : statement.words()) {
      for (char symbol : word.text().toCharArray()) {
        if (symbol == '|') {
          breaks.add(symbols.length());
        } else {
          symbols.append(plain(symbol));
        }
      }
      breaks.add(symbols.length());
    }
    int width = state.inputs() + state.outputs();
    OpenRow open = state.open();
    if (open != null && open.length() + symbols.length() > width) {
      problems.add(unfinished(state, open));
      open = null;
    }
    int offset = open == null ? 0 : open.length();
    boolean breaksAfterInputs =
        state.inputs() == 0
            || (open != null && open.breaksAfterInputs())
            || Arrays.binarySearch(breaks.toArray(), state.inputs() - offset) >= 0;
    Optional<Problem> bad =
        badSymbol(
            statement,
            offset,
            breaksAfterInputs || statement.words().size() == 1 ? state.inputs() : 0,
            2 * state.twoValued());
    if (bad.isPresent()) {
      problems.add(Punctuation.inUnreadable(statement).orElse(bad.get()));
      return new LineReader.Parsed<>(state.withOpen(null), CubeItem.Plain.BLANK, problems);
    }
    OpenRow row =
        open == null
            ? OpenRow.of(symbols.toString(), statement.span(0), breaksAfterInputs)
            : open.plus(symbols.toString(), breaksAfterInputs);
    if (row.length() < width) {
      return new LineReader.Parsed<>(
          state.withOpen(row.oneLineLater()), CubeItem.Plain.BLANK, problems);
    }
    CubeItem item = CubeItem.Plain.BLANK;
    boolean unbroken = open == null && breaks.size() == 1;
    if (open != null && !breaksAfterInputs) {
      problems.add(unfinished(state, open));
      problems.add(
          wrongWidth(state, statement.span(0), "has " + Wording.count(symbols.length(), "symbol")));
    } else if (row.length() > width || !(breaksAfterInputs || unbroken)) {
      problems.add(
          wrongWidth(
              state,
              statement.span(0),
              breaks.size() == 2
                  ? "has %s and %s"
                      .formatted(
                          Wording.count(breaks.get(0), "input"),
                          Wording.count(symbols.length() - breaks.get(0), "output"))
                  : symbols.length() == width
                      ? "has no break after its inputs"
                      : "has " + Wording.count(symbols.length(), "symbol")));
    } else {
      item = new CubeItem.Row(cube(state, String.join("", row.symbols().toList())));
    }
    return new LineReader.Parsed<>(state.withOpen(null), item, List.copyOf(problems));
  }

  /**
   * A two-valued input has a symbol for each of its values. With neither, the row covers nothing.
   */
  private static Cube cube(CubeState state, String symbols) {
    int binary = state.inputs() - 2 * state.twoValued();
    var inputs = new StringBuilder(symbols.substring(0, binary));
    String outputs = symbols.substring(state.inputs());
    for (int i = binary; i < state.inputs(); i += 2) {
      boolean zero = symbols.charAt(i) == '1';
      boolean one = symbols.charAt(i + 1) == '1';
      inputs.append(zero == one ? '-' : one ? '1' : '0');
      outputs = zero || one ? outputs : "~".repeat(outputs.length());
    }
    return new Cube(inputs.toString(), outputs);
  }

  /** Whether a row is its inputs, a space and its outputs, in the usual symbols. */
  private static boolean isUsual(CubeState state, List<Word> words) {
    return words.size() == 2
        && state.twoValued() == 0
        && words.get(0).text().length() == state.inputs()
        && words.get(1).text().length() == state.outputs()
        && words.get(0).text().indexOf('~') < 0
        && PlainWords.inCubeList(words.get(0).text()) != null
        && PlainWords.inCubeList(words.get(1).text()) != null;
  }

  /** The problem of a row that never got its remaining symbols. */
  static Problem unfinished(CubeState state, OpenRow row) {
    return wrongWidth(
        state, row.span(), "has only " + Wording.count(row.firstLineLength(), "symbol"));
  }

  private static Problem wrongWidth(CubeState state, Span span, String claim) {
    return Problem.of(
        Code.ROW_WIDTH,
        span,
        "This row %s, but .i and .o ask for %s and %s."
            .formatted(
                claim,
                Wording.count(state.inputs(), "input"),
                Wording.count(state.outputs(), "output")));
  }

  private static Optional<Problem> badSymbol(
      Statement statement, int offset, int inputs, int twoValuedSymbols) {
    int position = offset;
    for (Word word : statement.words()) {
      for (int i = 0; i < word.text().length(); i++) {
        char symbol = plain(word.text().charAt(i));
        if (symbol == '|') {
          continue;
        }
        if ((position >= inputs ? "01-~" : position >= inputs - twoValuedSymbols ? "01" : "01-")
                .indexOf(symbol)
            < 0) {
          return Optional.of(
              RawLines.badSymbol(word, i, 0, "Inputs are 0, 1 or -, and outputs are 0, 1, - or ~"));
        }
        position++;
      }
    }
    return Optional.empty();
  }

  /** Espresso's older spellings. */
  static char plain(char symbol) {
    return switch (symbol) {
      case '2' -> '-';
      case '3' -> '~';
      case '4' -> '1';
      default -> Symbols.plainDash(symbol);
    };
  }
}
