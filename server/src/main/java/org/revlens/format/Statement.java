package org.revlens.format;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The words of one line, and its comment. It is all that is kept of a parse tree. */
public record Statement(List<Word> words, @Nullable Word comment) {
  public boolean isEmpty() {
    return words.isEmpty();
  }

  public boolean isDirective() {
    return !isEmpty() && head().kind() == Word.Kind.KEYWORD;
  }

  /** The keyword or the gate's name. */
  public Word head() {
    return words.get(0);
  }

  public List<Word> arguments() {
    return words.subList(1, words.size());
  }

  /** The column after the last word. */
  public int end() {
    return words.get(words.size() - 1).end();
  }

  /** From the first word to the last. */
  public Span span(int line) {
    return Span.within(line, head().column(), end());
  }

  /** From the first argument to the last, or the head if there is none. */
  public Span argumentSpan(int line) {
    return Span.within(line, words.get(Math.min(1, words.size() - 1)).column(), end());
  }

  /** Replaces everything between the head and the comment. */
  public Edit withArguments(int line, String arguments) {
    return words.size() > 1
        ? new Edit(argumentSpan(line), arguments)
        : new Edit(Span.at(line, end()), " " + arguments);
  }

  /** Turns the words into a comment, on line 0. */
  public Fix commentOut() {
    int start = head().column();
    return head().text().startsWith("//")
        ? Fix.replace("Start the comment with #", Span.within(0, start, start + 2), "#")
        : Fix.replace("Turn into a comment", Span.at(0, start), "# ");
  }

  /** Deletes the words, and the line too unless it has a comment. */
  public Edit removal(int line) {
    return comment == null
        ? Edit.deleteLine(line)
        : new Edit(Span.within(line, head().column(), comment.column()), "");
  }
}
