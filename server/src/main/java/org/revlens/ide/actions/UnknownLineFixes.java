package org.revlens.ide.actions;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.revlens.format.Code;
import org.revlens.format.Edit;
import org.revlens.format.Fix;
import org.revlens.format.Span;
import org.revlens.format.Statement;
import org.revlens.format.Word;
import org.revlens.format.circuit.HeaderEdits;
import org.revlens.format.circuit.RowSource;
import org.revlens.format.syntax.DirectiveKind;
import org.revlens.model.Line;
import org.revlens.text.Wording;

/**
 * Fixes for a line that is not declared. They are made on request: one slip in the header can break
 * every gate.
 */
final class UnknownLineFixes {
  private UnknownLineFixes() {}

  static List<Fix> of(RowSource source, Span span) {
    // After ".variables a, b" it is the header that is wrong.
    List<Fix> ofHeader =
        source.directive(DirectiveKind.LINES).stream()
            .flatMap(
                names ->
                    source.problems().stream()
                        .filter(
                            problem ->
                                problem.code() == Code.STRAY_PUNCTUATION
                                    && problem.span().line() == names.line()))
            .flatMap(problem -> problem.fixes().stream())
            .toList();
    if (!ofHeader.isEmpty()) {
      return ofHeader.stream()
          .map(fix -> new Fix(fix.title() + " in the header", fix.edits()))
          .toList();
    }
    Statement statement = source.statement(span.line());
    Word operand =
        statement.words().stream()
            .filter(word -> word.column() == span.column())
            .findFirst()
            .orElse(null);
    if (operand == null || operand.lineName().isEmpty() || source.isInBlock(span.line())) {
      return List.of();
    }
    // A negation in another notation is part of what was meant, and no fix may drop it.
    Optional<String> negated =
        operand.withoutForeignNegation().filter(any -> !statement.isDirective());
    String name = negated.orElse(operand.lineName());
    UnaryOperator<String> spelt =
        line -> negated.isPresent() ? source.format().negated(line) : line;
    Span nameSpan = operand.nameSpan(span.line());
    List<String> names = source.circuitLines().stream().map(Line::name).toList();
    var fixes = new ArrayList<Fix>();
    Wording.closest(name, names)
        .map(spelt)
        .ifPresent(
            meant -> fixes.add(Fix.replace("Change to " + Word.quote(meant), nameSpan, meant)));
    if (source.syntax().canSpell(name)
        && !names.contains(name)
        && name.codePoints().anyMatch(Character::isLetterOrDigit)) {
      var edits =
          new ArrayList<>(
              HeaderEdits.declaring(
                  source,
                  Stream.concat(source.circuitLines().stream(), Stream.of(Line.named(name)))
                      .toList()));
      negated.ifPresent(line -> edits.add(new Edit(nameSpan, spelt.apply(line))));
      fixes.add(new Fix("Add the line " + Word.quote(name), edits));
    }
    return fixes;
  }
}
