package org.revlens.format.syntax;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.revlens.format.Directive;
import org.revlens.format.Source;
import org.revlens.format.Span;
import org.revlens.format.Statement;
import org.revlens.format.Text;
import org.revlens.format.Word;
import org.revlens.format.reading.RawLines;
import org.revlens.format.syntax.Keywords.Keyword;

/**
 * What an editor asks about the words of a file, whatever its format. It answers line by line, also
 * in a file with errors. For one thread. Internal to RevLens.
 */
public abstract class Syntax {
  /** Every source is one. */
  public interface Owner {
    Syntax syntax();
  }

  private final Source source;
  protected final Text text;
  private final Function<String, Statement> parser;
  private final Keywords keywords;

  protected Syntax(Source source, LineParser parser, Keywords keywords) {
    this(source, parser::parse, keywords);
  }

  protected Syntax(Source source, Function<String, Statement> parser, Keywords keywords) {
    this.source = source;
    this.text = source.text();
    this.keywords = keywords;
    this.parser = parser;
  }

  public static Syntax of(Source source) {
    return ((Owner) source).syntax();
  }

  public Keywords keywords() {
    return keywords;
  }

  /** The topmost directive of one of these kinds. */
  public Optional<Directive> directive(DirectiveKind... kinds) {
    return keywords.all().stream()
        .filter(keyword -> keyword.kind().isAny(kinds))
        .flatMap(keyword -> source.directive(keyword.spelling()).stream())
        .min(Comparator.comparingInt(Directive::line));
  }

  /** The directive that opens the header, and shows that the file is in this format. */
  public Optional<Directive> opening() {
    return directive(
        DirectiveKind.VERSION,
        DirectiveKind.LINE_COUNT,
        DirectiveKind.LINES,
        DirectiveKind.INPUT_LINES,
        DirectiveKind.OUTPUT_LINES,
        DirectiveKind.INPUT_COUNT,
        DirectiveKind.OUTPUT_COUNT);
  }

  /** Where to put a message about the whole file. */
  public Span headline() {
    return opening().map(Directive::span).orElseGet(() -> Span.within(0, 0, text.line(0).length()));
  }

  public Statement statement(int line) {
    return parser.apply(text.line(line));
  }

  /** The parts of a line, left to right. Text that means nothing has none. */
  public List<Lexeme> lexemes(int line) {
    return lexemesFrom(line, 0);
  }

  /** The parts of a line, as if it were blank up to a column. */
  public List<Lexeme> lexemesFrom(int line, int column) {
    Statement statement = parser.apply(" ".repeat(column) + text.line(line).substring(column));
    var lexemes = new ArrayList<Lexeme>();
    if (statement.isDirective()) {
      lexemes.add(Lexeme.of(Lexeme.Role.KEYWORD, statement.head().span(line)));
    }
    if (!statement.isEmpty()) {
      lexemes.addAll(classify(line, statement));
    }
    if (statement.comment() != null) {
      lexemes.add(Lexeme.of(Lexeme.Role.COMMENT, statement.comment().span(line)));
    }
    return lexemes;
  }

  /**
   * A line in its usual spelling. Comments are often aligned, so one stays in its column if it can.
   */
  public String tidy(int line) {
    Statement statement = statement(line);
    if (RawLines.flaw(text.line(line)).isPresent()
        || statement.words().stream().anyMatch(word -> word.kind() == Word.Kind.UNCLOSED_QUOTE)) {
      return text.line(line);
    }
    String words =
        statement.isEmpty()
            ? ""
            : respell(line, statement)
                .orElseGet(() -> text.line(line).substring(0, statement.end()));
    Word comment = statement.comment();
    if (comment == null) {
      return words;
    }
    int gap = words.isEmpty() ? 0 : Math.max(1, comment.column() - words.length());
    boolean wasAligned = !statement.isEmpty() && comment.column() > statement.end() + 1;
    return words + " ".repeat(wasAligned ? gap : Math.min(1, gap)) + comment.text().stripTrailing();
  }

  /** Whether a line, a gate or a label may have this name. */
  public boolean canSpell(String name) {
    return LineParser.isOneWord(parser, name);
  }

  /** The directives that may stand on a line, without those that the file has already. */
  public List<Keyword> directivesAt(int line) {
    return keywords.all().stream().filter(keyword -> fits(keyword, line)).toList();
  }

  /** What a name may be, as a clause. */
  public abstract String nameRule();

  /** A small file without errors, as a snippet. */
  public abstract String skeleton();

  /** The same as plain text. */
  public String plainSkeleton() {
    return skeleton().replaceAll("\\$\\{\\d:(\\w+)}|\\$0", "$1");
  }

  protected abstract boolean fits(Keyword keyword, int line);

  /** The first and the last line of the gates or the rows, with the directives around them. */
  public abstract Optional<Span> body();

  /** The lexemes of a line's words, but for a directive's keyword. */
  protected abstract List<Lexeme> classify(int line, Statement statement);

  /** The usual spelling of a line's words, unless they are free text. */
  protected abstract Optional<String> respell(int line, Statement statement);

  public Span linesFrom(int first) {
    int last =
        Math.max(
            first, directive(DirectiveKind.END).map(Directive::line).orElse(text.lineCount() - 1));
    return new Span(first, 0, last, text.line(last).length());
  }

  protected boolean isGivenElsewhere(Keyword keyword, int line) {
    return source.directive(keyword.spelling()).filter(given -> given.line() != line).isPresent();
  }

  public static String joined(String head, Stream<String> arguments, String separator) {
    String rest = arguments.collect(joining(separator));
    return rest.isEmpty() ? head : head + " " + rest;
  }
}
