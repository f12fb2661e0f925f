package org.revlens.lsp;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import org.revlens.format.Edit;
import org.revlens.format.Span;

/**
 * Edits a text at random, and keeps its own copy in a plain string. Most edits are undone soon, so
 * that the text stays a mostly sound file.
 */
public final class Typist {
  private static final List<String> PIECES =
      List.of(
          "",
          "",
          "",
          "\n",
          "\r",
          "\r\n",
          " ",
          "#",
          "-",
          "x1",
          "😀",
          "t2 x0 x1\n",
          ".begin\n",
          ".end\n",
          ".define p a b c\n",
          ".define d a\nt1 a\n.enddefine\n",
          ".module m\n",
          "d x0\n",
          "01",
          "-1-0 10\n",
          ".i 2\n",
          ".ilb a\n",
          ".e\n",
          "t1 x2\n".repeat(600));
  private static final int HEADER_CHARACTERS = 150;

  private record Change(int from, int to, String text) {}

  private final Random random;
  private final StringBuilder text;
  private final Deque<Change> undo = new ArrayDeque<>();

  public Typist(Random random, String text) {
    this.random = random;
    this.text = new StringBuilder(text);
  }

  public String text() {
    return text.toString();
  }

  public Edit next() {
    boolean undoes = undo.size() > random.nextInt(4);
    Change change = undoes ? undo.pop() : fresh();
    // No position lies between a CR and its LF, so such a change takes in both.
    int from = splitsLineEnd(change.from) ? change.from - 1 : change.from;
    int to = splitsLineEnd(change.to) ? change.to + 1 : change.to;
    Span start = position(from);
    Span end = position(to);
    var edit =
        new Edit(
            new Span(start.line(), start.column(), end.line(), end.column()),
            text.substring(from, change.from) + change.text + text.substring(change.to, to));
    if (!undoes) {
      undo.push(
          new Change(
              change.from,
              change.from + change.text.length(),
              text.substring(change.from, change.to)));
    }
    text.replace(change.from, change.to, change.text);
    return edit;
  }

  private Change fresh() {
    int from =
        random.nextInt(
            random.nextInt(4) == 0
                ? Math.min(HEADER_CHARACTERS, text.length() + 1)
                : text.length() + 1);
    int length = random.nextInt(20) == 0 ? random.nextInt(8000) : random.nextInt(4);
    return new Change(
        from, Math.min(text.length(), from + length), PIECES.get(random.nextInt(PIECES.size())));
  }

  private boolean splitsLineEnd(int offset) {
    return offset > 0
        && offset < text.length()
        && text.charAt(offset - 1) == '\r'
        && text.charAt(offset) == '\n';
  }

  private Span position(int offset) {
    int line = 0;
    int start = 0;
    for (int i = 0; i < offset; i++) {
      if (text.charAt(i) == '\n' || (text.charAt(i) == '\r' && !splitsLineEnd(i + 1))) {
        line++;
        start = i + 1;
      }
    }
    return Span.at(line, offset - start);
  }
}
