package org.revlens.format;

/** The one-character symbols of masks and rows. */
final class Symbols {
  /** What the grammars skip between words, for a character class. */
  static final String SPACES =
      "\\p{IsWhite_Space}\\u200B\\u200E\\u200F\\u202A-\\u202E\\u2060\\u2066-\\u2069\\uFEFF";

  private Symbols() {}

  /** The symbol, with the typographic dashes of text pasted from a PDF made plain. */
  static char plainDash(char symbol) {
    return (symbol >= '\u2010' && symbol <= '\u2015')
            || symbol == '\u2212'
            || symbol == '\uFE63'
            || symbol == '\uFF0D'
        ? '-'
        : symbol;
  }

  static String plainDashes(String symbols) {
    var plain = new StringBuilder();
    symbols.chars().forEach(symbol -> plain.append(plainDash((char) symbol)));
    return plain.toString();
  }

  /** A line of comment. It may hold a file's name, which may hold a line end. */
  static String comment(String text) {
    return "# " + text.replaceAll("\\R", " ") + "\n";
  }

  static Problem bad(Word word, int index, int line, String rule) {
    String symbol = Character.toString(word.text().codePointAt(index));
    int column = word.column() + index;
    return Problem.of(
        Code.BAD_SYMBOL,
        Span.within(line, column, column + symbol.length()),
        Word.quote(symbol) + " cannot stand here. " + rule + ".");
  }
}
