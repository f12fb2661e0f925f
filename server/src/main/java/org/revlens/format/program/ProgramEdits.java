package org.revlens.format.program;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.revlens.format.Edit;
import org.revlens.format.Span;
import org.revlens.format.Text;
import org.revlens.format.Word;
import org.revlens.text.Wording;
import org.revlens.work.RefusedException;

/**
 * Turns replacements of gates into edits of a program's text. Statements that do not change, and
 * all comments, stay. Internal to RevLens.
 */
public final class ProgramEdits {
  private final ProgramSource source;
  private final Text text;
  private final List<Edit> edits = new ArrayList<>();

  /** The edits since the last statement that does not share a text line with the one before. */
  private final List<Edit> onRow = new ArrayList<>();

  private ProgramEdits(ProgramSource source) {
    this.source = source;
    text = source.text();
  }

  /** Throws {@link RefusedException} if the file's dialect lacks a gate. */
  public static List<Edit> of(ProgramSource source, List<Replacement> replacements) {
    var builder = new ProgramEdits(source);
    Program program = source.program();
    List<Rearrangement.Entry> entries = Rearrangement.of(source, replacements);
    for (int from = 0, to = 0; from < entries.size(); from = to) {
      Span span = program.instructionAt(entries.get(from).anchor).span();
      boolean hasChanged = false;
      for (;
          to < entries.size() && program.instructionAt(entries.get(to).anchor).span().equals(span);
          to++) {
        hasChanged |= entries.get(to).isNew || entries.get(to).isDropped;
      }
      if (hasChanged) {
        builder.edit(span, entries.subList(from, to));
      }
    }
    return builder.finish();
  }

  /** The edits that delete a statement. */
  public static List<Edit> removal(ProgramSource source, Span statement) {
    var builder = new ProgramEdits(source);
    builder.replace(statement, List.of());
    return builder.finish();
  }

  /** The edits that put an operation before or after a statement. */
  public static List<Edit> insertion(
      ProgramSource source, Operation operation, Span statement, boolean isAfter) {
    var builder = new ProgramEdits(source);
    List<String> one = List.of(builder.spell(operation, statement));
    builder.surround(statement, isAfter ? List.of() : one, isAfter ? one : List.of());
    return builder.finish();
  }

  private void edit(Span span, List<Rearrangement.Entry> entries) {
    int[] old = IntStream.range(0, entries.size()).filter(i -> !entries.get(i).isNew).toArray();
    int first = old[0];
    int end = old[old.length - 1] + 1;
    if (end - first == old.length && entries.stream().noneMatch(entry -> entry.isDropped)) {
      surround(
          span,
          spelt(entries.subList(0, first), span),
          spelt(entries.subList(end, entries.size()), span));
    } else {
      replace(span, spelt(entries, span));
    }
  }

  private List<String> spelt(List<Rearrangement.Entry> entries, Span span) {
    return entries.stream()
        .filter(entry -> !entry.isDropped)
        .map(entry -> spell(entry.operation, span))
        .toList();
  }

  private String spell(Operation operation, Span place) {
    return source
        .spell(operation, place.endLine())
        .orElseThrow(
            () ->
                new RefusedException(
                    "row %d would need %s, for which the file has no name there. Define one above, or convert the file to OpenQASM 3 or .real"
                        .formatted(
                            place.line() + 1,
                            operation instanceof Operation.Classical classical
                                    && classical.gate().isV()
                                ? "a controlled V gate"
                                : "a gate on "
                                    + Wording.count(operation.lines().length, "qubit"))));
  }

  private void surround(Span span, List<String> above, List<String> below) {
    String gap = gapAt(span);
    if (!above.isEmpty()) {
      add(new Edit(Span.at(span.line(), span.column()), String.join(gap, above) + gap));
    }
    if (!below.isEmpty()) {
      // A comment stays with its statement.
      int column = isAlone(span) ? text.line(span.endLine()).length() : span.endColumn();
      add(new Edit(Span.at(span.endLine(), column), gap + String.join(gap, below)));
    }
  }

  private void replace(Span span, List<String> statements) {
    String comments = commentsWithin(span).map(comment -> comment + "\n").collect(joining());
    String rest = text.line(span.endLine()).substring(span.endColumn());
    int spaces = statements.isEmpty() ? rest.length() - rest.stripLeading().length() : 0;
    add(
        new Edit(
            new Span(span.line(), span.column(), span.endLine(), span.endColumn() + spaces),
            comments + String.join(gapAt(span), statements)));
  }

  private Stream<String> commentsWithin(Span span) {
    if (span.line() == span.endLine() && text.line(span.line()).indexOf('/') < 0) {
      return Stream.empty();
    }
    ProgramSyntax syntax = source.syntax();
    return IntStream.rangeClosed(span.line(), span.endLine())
        .boxed()
        .flatMap(
            line ->
                syntax.commentsOn(line).stream()
                    .filter(
                        word ->
                            (line > span.line() || word.column() > span.column())
                                && (line < span.endLine() || word.column() < span.endColumn())))
        .map(Word::text);
  }

  private boolean isAlone(Span span) {
    String rest = text.line(span.endLine()).substring(span.endColumn()).strip();
    return indentOf(span).isBlank()
        && (rest.isEmpty() || rest.startsWith(source.format().commentMark()));
  }

  private String indentOf(Span span) {
    return text.line(span.line()).substring(0, span.column());
  }

  private String gapAt(Span span) {
    return isAlone(span) ? "\n" + indentOf(span) : " ";
  }

  private void add(Edit edit) {
    if (!onRow.isEmpty() && onRow.get(onRow.size() - 1).span().endLine() < edit.span().line()) {
      flushRow();
    }
    onRow.add(edit);
  }

  /** Text lines that would be left blank go too. */
  private void flushRow() {
    int first = onRow.get(0).span().line();
    int last = onRow.get(onRow.size() - 1).span().endLine();
    boolean isEmptied = true;
    Span done = Span.at(first, 0);
    for (Edit edit : onRow) {
      isEmptied &=
          edit.text().isEmpty()
              && text.line(done.endLine())
                  .substring(done.endColumn(), edit.span().column())
                  .isBlank();
      done = edit.span();
    }
    if (isEmptied && text.line(last).substring(done.endColumn()).isBlank()) {
      edits.add(new Edit(Span.lines(first, last + 1), ""));
    } else {
      edits.addAll(onRow);
    }
    onRow.clear();
  }

  private List<Edit> finish() {
    if (!onRow.isEmpty()) {
      flushRow();
    }
    return edits;
  }
}
