package org.revlens.format;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.revlens.format.CubeState.Section;

/** Reads the lines of a cube-list, telling rows from titles and from wrapped lists of names. */
final class CubeReader implements LineReader<CubeState, CubeItem> {
  static final List<String> KEYWORDS =
      List.of(".i", ".o", ".p", ".ilb", ".ob", ".type", ".e", ".end", ".model", ".name", ".phase");
  private static final Set<String> MULTI_VALUED =
      Set.of(".mv", ".kiss", ".symbolic", ".symbolic-output", ".label", ".pair");

  private final LineParser parser = LineParser.forCubeLists();

  @Override
  public CubeState start() {
    return CubeState.START;
  }

  @Override
  public Step<CubeState, CubeItem> read(CubeState state, String text) {
    Statement statement = parser.parse(text);
    if (statement.isEmpty()) {
      return Step.of(
          state.open() == null ? state : state.withOpen(state.open().oneLineLater()),
          CubeItem.Plain.BLANK);
    }
    if (state.section() == Section.AFTER_END) {
      return Step.of(
          state,
          CubeItem.Plain.BLANK,
          Problem.of(
              Code.MISPLACED,
              statement.span(0),
              "This stands after .e, so it is not part of the cube-list.",
              statement.commentOut()));
    }
    return statement.isDirective() ? directive(state, statement) : other(state, statement);
  }

  private static Step<CubeState, CubeItem> other(CubeState state, Statement statement) {

    if (state.section() == Section.SKIPPING) {
      return Step.of(state, CubeItem.Plain.BLANK);
    }
    if (state.section() == Section.TOP && !(looksLikeRow(statement) && isBinary(statement))) {
      return title(state, statement);
    }
    if (state.names() != null && !looksLikeRow(statement)) {
      return Step.of(
          state.named(state.names().keyword(), state.names().given() + statement.words().size()),
          new CubeItem.Heading(statement));
    }
    if (!state.isSized()) {
      return Step.of(
          state.in(Section.SKIPPING),
          CubeItem.Plain.BLANK,
          Problem.of(
              Code.MISPLACED,
              statement.span(0),
              "Rows must come after .i and .o, which give the numbers of inputs and outputs."));
    }
    return RowReader.read(state.pastNames(), statement);
  }

  private static boolean looksLikeRow(Statement statement) {
    return statement.words().stream().allMatch(word -> word.kind() == Word.Kind.SYMBOLS);
  }

  /** A title may be a year, or be underlined with dashes. */
  private static boolean isBinary(Statement statement) {
    String symbols = statement.words().stream().map(Word::text).collect(joining());
    return symbols.chars().anyMatch(Character::isDigit)
        && symbols.chars().noneMatch(c -> c >= '2' && c <= '4');
  }

  /** A title is ignored. But a .type behind a line number or a mangled mark must not go with it. */
  private static Step<CubeState, CubeItem> title(CubeState state, Statement statement) {
    return new Step<>(
        state,
        CubeItem.Plain.BLANK,
        statement.words().stream()
            .limit(2)
            .filter(
                word ->
                    word.lowerCase().endsWith(".type")
                        || word.lowerCase().endsWith(".ilb")
                        || word.lowerCase().endsWith(".ob"))
            .map(
                word ->
                    Problem.of(
                        Code.UNEXPECTED_TEXT,
                        statement.span(0),
                        "Other text stands before this directive, so it cannot be read."))
            .limit(1)
            .toList());
  }

  private static Step<CubeState, CubeItem> directive(CubeState before, Statement statement) {
    var problems = new ArrayList<Problem>();
    if (before.open() != null) {
      problems.add(RowReader.unfinished(before, before.open()));
    }
    CubeState state =
        before
            .withOpen(null)
            .pastNames()
            .in(before.section() == Section.TOP ? Section.MAIN : before.section());
    var directive = new Directive(0, statement);
    String keyword = directive.keyword();
    if (MULTI_VALUED.contains(keyword)) {
      problems.add(
          Problem.of(
              Code.UNSUPPORTED,
              statement.head().span(0),
              keyword + " is for multi-valued functions. RevLens reads only binary ones."));
      return new Step<>(state.in(Section.SKIPPING), new CubeItem.Heading(statement), problems);
    }
    if (!KEYWORDS.contains(keyword)) {
      problems.add(Directive.unknown(statement.head(), KEYWORDS));
      return new Step<>(state, CubeItem.Plain.BLANK, problems);
    }
    CubeState next =
        switch (keyword) {
          case ".i", ".o" -> size(state, directive, problems);
          case ".ilb", ".ob" -> state.named(keyword, directive.arguments().size());
          case ".e", ".end" -> state.in(Section.AFTER_END);
          default -> state;
        };
    return new Step<>(next, new CubeItem.Heading(statement), problems);
  }

  private static CubeState size(CubeState state, Directive directive, List<Problem> problems) {
    boolean isInputs = directive.keyword().equals(".i");
    String what = isInputs ? "inputs" : "outputs";
    int count = directive.number().orElse(-1);
    if (count < (isInputs ? 0 : 1)) {
      problems.add(
          Problem.of(
              Code.BAD_VALUE,
              directive.argumentSpan(),
              "%s takes one whole number: how many %s there are."
                  .formatted(directive.keyword(), what)));
      return state.in(Section.SKIPPING);
    }
    if (count > Limits.LINES) {
      problems.add(
          Problem.of(
              Code.TOO_LARGE,
              directive.argumentSpan(),
              "A cube-list may have %d %s at most.".formatted(Limits.LINES, what)));
      return state.in(Section.SKIPPING);
    }
    if ((isInputs ? state.inputs() : state.outputs()) != CubeState.UNKNOWN) {
      return state;
    }
    return isInputs ? state.sized(count, state.outputs()) : state.sized(state.inputs(), count);
  }
}
