package org.revlens.format;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the lines of a {@code .spec} file: RevLib's table of output patterns, or a permutation in
 * braces.
 */
final class TableReader implements LineReader<TableReader.State, TableReader.Meaning> {
  static final List<String> KEYWORDS = RealReader.keywordsWith();
  private static final Pattern LIST_ITEM = Pattern.compile("[^,;]+");

  private static final Pattern CLOSING = Pattern.compile("[}\\]][.,;]?$");

  enum Section {
    TOP,
    HEADER,
    ROWS,
    LIST,
    AFTER_END
  }

  record State(Section section, Scope scope) {
    State in(Section next) {
      return next == section ? this : new State(next, scope);
    }
  }

  sealed interface Meaning extends LineReader.Item {}

  enum Plain implements Meaning {
    BLANK
  }

  record Heading(Statement statement) implements Meaning {
    @Override
    public boolean isLandmark() {
      return true;
    }
  }

  /** An output pattern. A broken one is empty, and still takes its place in the count. */
  record Row(String pattern) implements Meaning {
    @Override
    public int weight() {
      return 1;
    }
  }

  /** The numbers on one line of a permutation. */
  record Numbers(List<Word> words) implements Meaning {
    @Override
    public boolean isLandmark() {
      return true;
    }
  }

  private final LineParser parser = LineParser.forCircuits();

  @Override
  public State start() {
    return new State(Section.TOP, Scope.EMPTY);
  }

  @Override
  public Step<State, Meaning> read(State state, String text) {
    Statement statement = parser.parse(text);
    if (statement.isEmpty()) {
      return Step.of(state, Plain.BLANK);
    }
    if (state.section() == Section.AFTER_END) {
      return Step.of(
          state,
          Plain.BLANK,
          Problem.of(
              Code.MISPLACED,
              statement.span(0),
              "This stands after the end, so it is not part of the function."));
    }
    if (state.section() == Section.LIST
        || (state.section() == Section.TOP && opensList(statement))) {
      return numbers(state, statement);
    }
    if (statement.isDirective()) {
      return directive(state, statement);
    }
    if (state.section() == Section.ROWS) {
      return row(state, statement);
    }
    return Step.of(
        state,
        Plain.BLANK,
        state.section() == Section.TOP
            ? Problem.of(
                Code.IGNORED_TEXT,
                statement.span(0),
                "Text above the header is ignored. A permutation starts with a brace: {1, 0, 3, 2}")
            : Problem.of(
                Code.UNEXPECTED_TEXT,
                statement.head().span(0),
                "Expected a directive, such as .variables or .begin, but found "
                    + statement.head().quoted()
                    + "."));
  }

  /** A title may start with a citation, as in "[3] Maslov". */
  private static boolean opensList(Statement statement) {
    String head = statement.head().text();
    return head.startsWith("{")
        || (head.startsWith("[") && !(head.endsWith("]") && statement.words().size() > 1));
  }

  private static Step<State, Meaning> directive(State state, Statement statement) {
    String keyword = statement.head().lowerCase();
    if (!KEYWORDS.contains(keyword)) {
      return Step.of(state, Plain.BLANK, Directive.unknown(statement.head(), KEYWORDS));
    }
    if (state.section() == Section.ROWS && !keyword.equals(".end")) {
      return Step.of(
          state,
          Plain.BLANK,
          Problem.of(
              Code.MISPLACED, statement.head().span(0), keyword + " belongs above the rows."));
    }
    var problems = new ArrayList<Problem>();
    State next =
        switch (keyword) {
          case ".begin" -> state.in(Section.ROWS);
          case ".end" -> state.in(Section.AFTER_END);
          case ".variables" ->
              new State(
                  Section.HEADER,
                  state.scope().width() > 0
                      ? state.scope()
                      : state.scope().declare(statement.arguments(), problems));
          default -> state.in(Section.HEADER);
        };
    return new Step<>(next, new Heading(statement), problems);
  }

  private static Step<State, Meaning> row(State state, Statement statement) {
    var pattern = new StringBuilder();
    for (Word word : statement.words()) {
      for (int i = 0; i < word.text().length(); i++) {
        char symbol = Symbols.plainDash(word.text().charAt(i));
        if ("01-".indexOf(symbol) < 0) {
          return Step.of(
              state, new Row(""), Symbols.bad(word, i, 0, "A row has 0, 1 or - for each line"));
        }
        pattern.append(symbol);
      }
    }
    if (pattern.length() != state.scope().width() && state.scope().width() > 0) {
      return Step.of(
          state,
          new Row(""),
          Problem.of(
              Code.ROW_WIDTH,
              statement.span(0),
              "This row has %s, but .variables names %s."
                  .formatted(
                      Wording.count(pattern.length(), "symbol"),
                      Wording.count(state.scope().width(), "line"))));
    }
    return Step.of(state, new Row(pattern.toString()));
  }

  private static Step<State, Meaning> numbers(State state, Statement statement) {
    var words = new ArrayList<Word>();
    State next = state.in(Section.LIST);
    for (int i = 0; i < statement.words().size(); i++) {
      Word word = statement.words().get(i);
      Matcher closing = CLOSING.matcher(word.text());
      boolean closes = i == statement.words().size() - 1 && closing.find();
      next = closes ? state.in(Section.AFTER_END) : next;
      LIST_ITEM
          .matcher(word.text())
          .region(
              i == 0 && state.section() == Section.TOP ? 1 : 0,
              closes ? closing.start() : word.text().length())
          .results()
          .forEach(
              item ->
                  words.add(new Word(Word.Kind.PLAIN, item.group(), word.column() + item.start())));
    }
    return Step.of(next, new Numbers(List.copyOf(words)));
  }
}
