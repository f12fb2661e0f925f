package org.revlens.format.syntax;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.revlens.format.Code;
import org.revlens.format.Edit;
import org.revlens.format.Fix;
import org.revlens.format.Problem;
import org.revlens.format.Span;
import org.revlens.format.Statement;
import org.revlens.format.Word;

/**
 * Recognises the comments and commas of programming languages, which these formats lack. Problems
 * are on line 0. Internal to RevLens.
 */
public final class Punctuation {
  /** One inside brackets, as in {@code f[0,1]}, is part of a name. */
  private static final Pattern SEPARATING_COMMA = Pattern.compile(",(?![^\\[({<]{0,40}[\\])}>])");

  private Punctuation() {}

  /** Where two slashes first stand among the words. */
  public static Optional<Span> slashes(Statement statement) {
    return statement.words().stream()
        .filter(word -> word.kind() != Word.Kind.QUOTED && word.text().contains("//"))
        .findFirst()
        .map(word -> word.column() + word.text().indexOf("//"))
        .map(column -> Span.within(0, column, column + 2));
  }

  /** The problem of a row that cannot be read, if a comment is the reason. */
  public static Optional<Problem> inUnreadable(Statement statement) {
    return slashes(statement).map(span -> comment(Code.UNEXPECTED_TEXT, span));
  }

  /**
   * A warning on a directive. It is read as it stands, since a name may hold any of these signs.
   */
  public static Optional<Problem> inDirective(Statement statement, DirectiveKind kind) {
    if (kind.isAny(DirectiveKind.MODULE, DirectiveKind.DESCRIPTION)) {
      return Optional.empty();
    }
    return statement.arguments().stream()
        .filter(word -> word.text().startsWith("//"))
        .findFirst()
        .map(
            word ->
                comment(Code.STRAY_PUNCTUATION, Span.within(0, word.column(), word.column() + 2)))
        .or(() -> commas(statement));
  }

  private static Problem comment(Code code, Span slashes) {
    return Problem.of(
        code,
        slashes,
        "A comment starts with #, not with //.",
        Fix.replace("Start the comment with #", slashes, "#"));
  }

  private static Optional<Problem> commas(Statement statement) {
    List<Edit> edits =
        statement.arguments().stream()
            .filter(
                word ->
                    word.kind() != Word.Kind.QUOTED
                        && word.text().contains(",")
                        && SEPARATING_COMMA.matcher(word.text()).find())
            .map(
                word ->
                    new Edit(
                        word.span(0),
                        SEPARATING_COMMA.matcher(word.text()).replaceAll(" ").strip()))
            .toList();
    return edits.stream()
        .findFirst()
        .map(
            first ->
                Problem.of(
                    Code.STRAY_PUNCTUATION,
                    first.span(),
                    "Spaces separate the names here, so a comma is read as part of a name.",
                    new Fix("Remove the commas", edits)));
  }
}
