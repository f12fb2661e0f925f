package org.revlens.format.reading;

import java.util.Optional;
import org.revlens.format.Code;
import org.revlens.format.Fix;
import org.revlens.format.Problem;
import org.revlens.format.Span;
import org.revlens.format.Word;

/** What can be wrong with a line whatever its format, before it has words. */
public final class RawLines {
  private RawLines() {}

  public static boolean isTooLong(String line) {
    return line.length() > Limits.LINE_LENGTH;
  }

  /** The problem, on line 0. */
  public static Optional<Problem> flaw(String line) {
    if (isTooLong(line)) {
      return Optional.of(
          Problem.of(
              Code.TOO_LARGE,
              Span.within(0, 0, 1),
              "A row of text may have %d characters at most.".formatted(Limits.LINE_LENGTH)));
    }
    for (int column = 0; column < line.length(); column++) {
      if (isForeignLineEnd(line.charAt(column))) {
        return foreignLineEnds(line);
      }
    }
    return Optional.empty();
  }

  /**
   * Some programs start a new line at these, so a gate may be hidden in what we take for a comment.
   */
  private static boolean isForeignLineEnd(char c) {
    return c == '\u000B' || c == '\f' || c == '\u0085' || c == '\u2028' || c == '\u2029';
  }

  private static Optional<Problem> foreignLineEnds(String line) {
    int from = 0;
    int to = line.length();
    for (; from < to && isSpace(line.charAt(from)); from++) {}
    for (; from < to && isSpace(line.charAt(to - 1)); to--) {}
    char[] mended = line.substring(from, to).toCharArray();
    int first = -1;
    for (int i = mended.length - 1; i >= 0; i--) {
      if (isForeignLineEnd(mended[i])) {
        mended[i] = '\n';
        first = from + i;
      }
    }
    return first < 0
        ? Optional.empty()
        : Optional.of(
            Problem.of(
                Code.BAD_SYMBOL,
                Span.within(0, first, first + 1),
                "The character U+%04X ends a row in some programs and not in others. Use an ordinary one."
                    .formatted((int) line.charAt(first)),
                Fix.replace("Start a new row here", Span.within(0, from, to), new String(mended))));
  }

  private static boolean isSpace(char c) {
    return Character.isWhitespace(c) || isForeignLineEnd(c);
  }

  /** The problem of a word's character that breaks a rule. */
  public static Problem badSymbol(Word word, int index, int line, String rule) {
    String symbol = Character.toString(word.text().codePointAt(index));
    int column = word.column() + index;
    return Problem.of(
        Code.BAD_SYMBOL,
        Span.within(line, column, column + symbol.length()),
        Word.quote(symbol) + " cannot stand here. " + rule + ".");
  }
}
