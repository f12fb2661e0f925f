package org.revlens.format.scope;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.revlens.format.Code;
import org.revlens.format.Edit;
import org.revlens.format.Fix;
import org.revlens.format.Problem;
import org.revlens.format.Span;
import org.revlens.format.Statement;
import org.revlens.format.Word;
import org.revlens.format.revlib.GateAliases;
import org.revlens.format.revlib.GateName;
import org.revlens.format.syntax.Punctuation;
import org.revlens.format.syntax.Syntax;

/**
 * Recognises a gate in another language's notation, such as {@code ccx a, b, c; // carry}, and
 * spells it anew. Internal to RevLens.
 */
public final class ForeignGate {
  private static final Pattern PUNCTUATION = Pattern.compile("[,;()]+");

  private ForeignGate() {}

  /**
   * The one problem, on line 0, of a gate that could not be read, if its notation is the reason.
   *
   * @param isGate whether a word names a gate here
   * @param separator what the format puts between operands
   */
  public static Optional<Problem> in(
      Statement statement, Scope scope, Predicate<Word> isGate, String separator) {
    Optional<Span> slashes = Punctuation.slashes(statement);
    List<Word> code = wordsBefore(statement, slashes.map(Span::column).orElse(statement.end()));
    List<String> written = code.stream().map(Word::text).toList();
    List<String> words =
        code.stream()
            .flatMap(
                word ->
                    scope.lines().has(word.lineName())
                        ? Stream.of(word.text())
                        : PUNCTUATION.splitAsStream(word.text()))
            .filter(word -> !word.isEmpty())
            .toList();
    if (words.isEmpty()) {
      return Punctuation.inUnreadable(statement);
    }
    var head = new Word(Word.Kind.PLAIN, words.get(0), statement.head().column());
    Optional<String> name =
        isGate.test(head)
            ? Optional.of(head.text())
            : GateAliases.meantBy(head.lowerCase())
                .flatMap(gate -> spelt(gate, words.size() - 1, scope));
    if (name.isEmpty() || (name.get().equals(head.text()) && words.equals(written))) {
      return Punctuation.inUnreadable(statement);
    }

    var span = Span.within(0, head.column(), code.get(code.size() - 1).end());
    String meant = Syntax.joined(name.get(), words.stream().skip(1), separator);
    var edits = new ArrayList<>(List.of(new Edit(span, meant)));
    slashes.ifPresent(mark -> edits.add(new Edit(mark, "#")));
    var fix = new Fix("Change to " + Word.quote(meant), edits);
    return Optional.of(
        name.get().equals(head.text())
            ? Problem.of(
                Code.UNEXPECTED_TEXT,
                span,
                "This format has no such punctuation. The gate is written %s."
                    .formatted(Word.quote(meant)),
                fix)
            : Problem.of(
                Code.UNKNOWN_GATE,
                head.span(0),
                "There is no gate %s. This format calls it %s."
                    .formatted(head.quoted(), name.get()),
                fix));
  }

  private static List<Word> wordsBefore(Statement statement, int column) {
    return statement.words().stream()
        .filter(word -> word.column() < column)
        .map(
            word ->
                word.end() <= column
                    ? word
                    : new Word(
                        word.kind(),
                        word.text().substring(0, column - word.column()),
                        word.column()))
        .toList();
  }

  /**
   * A name of no fixed size takes that of its operands, or while there are too few, its usual
   * three.
   */
  private static Optional<String> spelt(GateName gate, int operands, Scope scope) {
    return scope.nameOf(
        gate.kind(), gate.size().orElse(operands < gate.kind().targetCount() ? 3 : operands));
  }
}
