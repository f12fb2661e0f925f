package org.revlens.ide.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.revlens.format.Span;
import org.revlens.format.Word;
import org.revlens.format.notes.FormNote;
import org.revlens.format.program.ProgramSource;
import org.revlens.format.program.ProgramSyntax;
import org.revlens.model.Form;

/** Lists what may be typed at the cursor in a quantum program. */
final class ProgramCompletions {
  private ProgramCompletions() {}

  static List<Completion> at(ProgramSource source, Span cursor) {
    ProgramSyntax syntax = source.syntax();
    int line = cursor.line();
    if (syntax.commentsOn(line).stream()
        .anyMatch(
            comment -> comment.column() < cursor.column() && cursor.column() <= comment.end())) {
      return List.of();
    }
    List<Word> words = syntax.statement(line).words();
    Optional<Word> typed =
        words.stream()
            .filter(word -> word.kind() != Word.Kind.SYMBOLS && word.touches(cursor.column()))
            .findFirst();
    Span span =
        typed
            .map(word -> word.nameSpan(line))
            .filter(name -> cursor.column() <= name.endColumn())
            .orElse(Span.at(line, cursor.column()));
    var completions = new ArrayList<Completion>();
    ProgramSyntax.Expected expected = syntax.expectedAt(line, span.column());
    if (expected == ProgramSyntax.Expected.OPERAND) {
      Form form = FormNote.formOf(source);
      syntax
          .operandsAt(line)
          .forEach(
              (name, index) ->
                  completions.add(
                      Completion.word(
                          Completion.Kind.LINE,
                          name,
                          index < 0 || index >= source.circuitLines().size()
                              ? ""
                              : Outline.ends(source.circuitLines().get(index), form),
                          span)));
    } else if (expected == ProgramSyntax.Expected.GATE) {
      if (words.size() <= 1
          && IntStream.range(0, source.text().lineCount())
              .allMatch(other -> other == line || syntax.statement(other).isEmpty())) {
        completions.add(Completions.newFile(syntax, source.format(), span));
      }
      boolean endsRow = words.stream().allMatch(word -> word.column() <= span.column());
      syntax
          .gatesAt(line)
          .forEach(
              offer ->
                  completions.add(
                      endsRow
                          ? withOperands(syntax, offer, span)
                          : Completion.word(
                              Completion.Kind.GATE, offer.name(), offer.detail(), span)));
      syntax
          .directivesAt(line)
          .forEach(
              keyword ->
                  completions.add(
                      Completion.word(
                          Completion.Kind.DIRECTIVE,
                          keyword.spelling(),
                          keyword.help().replace("`", ""),
                          span)));
    }
    return completions;
  }

  private static Completion withOperands(
      ProgramSyntax syntax, ProgramSyntax.Offer offer, Span span) {
    List<String> places =
        IntStream.range(0, offer.operands().size())
            .mapToObj(i -> "${%d:%s}".formatted(i + 1, offer.operands().get(i)))
            .toList();
    return new Completion(
        Completion.Kind.GATE,
        offer.name(),
        offer.detail(),
        span,
        syntax.call(Completion.escaped(offer.name()), places),
        offer.name() + " ");
  }
}
