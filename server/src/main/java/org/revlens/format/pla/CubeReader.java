package org.revlens.format.pla;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.revlens.format.Code;
import org.revlens.format.Directive;
import org.revlens.format.Problem;
import org.revlens.format.Statement;
import org.revlens.format.Word;
import org.revlens.format.pla.CubeState.Section;
import org.revlens.format.reading.Limits;
import org.revlens.format.reading.LineReader;
import org.revlens.format.syntax.LineParser;
import org.revlens.format.syntax.Punctuation;

/** Reads the lines of a cube-list, telling rows from titles and from wrapped lists of names. */
final class CubeReader implements LineReader<CubeState, CubeItem> {

  private static final Set<String> MULTI_VALUED = Set.of(".kiss", ".symbolic", ".symbolic-output");
  private static final Pattern COMPLEMENTED =
      Pattern.compile("(?i)#\\s*\\.phase\\s+(1*0[01]*)\\s*");

  private final LineParser parser = LineParser.forCubeLists();

  @Override
  public CubeState start() {
    return CubeState.START;
  }

  @Override
  public Parsed<CubeState, CubeItem> read(CubeState state, String text) {
    Statement statement = parser.parse(text);
    if (statement.isEmpty()) {
      return Parsed.of(
          state.open() == null ? state : state.withOpen(state.open().oneLineLater()),
          CubeItem.Plain.BLANK,
          complemented(statement));
    }
    if (state.section() == Section.AFTER_END) {
      return Parsed.of(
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

  /** Espresso leaves only this comment to say that it has inverted some outputs. */
  private static Problem[] complemented(Statement statement) {
    Word comment = statement.comment();
    Matcher phase = COMPLEMENTED.matcher(comment == null ? "" : comment.text());
    if (comment == null || !phase.matches()) {
      return new Problem[0];
    }
    return new Problem[] {
      Problem.of(
          Code.COMPLEMENTED_COVER,
          comment.span(0),
          ("Espresso writes this comment above a cover that is the complement of the function, for"
                  + " each output with a 0 here. RevLens reads the rows as they stand, so %s"
                  + " inverted.")
              .formatted(phase.group(1).contains("1") ? "those outputs are" : "every output is"))
    };
  }

  private static Parsed<CubeState, CubeItem> other(CubeState state, Statement statement) {

    if (state.section() == Section.SKIPPING) {
      return Parsed.of(state, CubeItem.Plain.BLANK);
    }
    if (state.section() == Section.TOP && !(looksLikeRow(statement) && isBinary(statement))) {
      return title(state, statement);
    }
    if (state.names() != null && !looksLikeRow(statement)) {
      return Parsed.of(
          state.named(state.names().keyword(), state.names().given() + statement.words().size()),
          new CubeItem.Heading(statement));
    }
    if (!state.isSized()) {
      return Parsed.of(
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
  private static Parsed<CubeState, CubeItem> title(CubeState state, Statement statement) {
    return new Parsed<>(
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

  private static Parsed<CubeState, CubeItem> directive(CubeState before, Statement statement) {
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
      return new Parsed<>(state.in(Section.SKIPPING), new CubeItem.Heading(statement), problems);
    }
    if (CubeListFormat.KEYWORDS.find(statement.head()).isEmpty()) {
      problems.add(CubeListFormat.KEYWORDS.unknown(statement.head()));
      return new Parsed<>(state, CubeItem.Plain.BLANK, problems);
    }
    Punctuation.inDirective(statement, CubeListFormat.KEYWORDS.kindOf(statement.head()))
        .ifPresent(problems::add);
    CubeState next =
        switch (keyword) {
          case ".i", ".o" -> size(state, directive, problems);
          case ".mv" -> variables(state, directive, problems);
          case ".ilb", ".ob" -> state.named(keyword, directive.arguments().size());
          case ".e", ".end" -> state.in(Section.AFTER_END);
          default -> state;
        };
    return new Parsed<>(next, new CubeItem.Heading(statement), problems);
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

  /**
   * {@code .mv} gives the number of variables, of binary ones, and the sizes of the rest. The last
   * is the outputs.
   */
  private static CubeState variables(CubeState state, Directive directive, List<Problem> problems) {
    int[] numbers =
        directive.arguments().stream().mapToInt(word -> word.number().orElse(-1)).toArray();
    int last = numbers.length - 1;
    Code flaw;
    String message;
    if (last < 2
        || Arrays.stream(numbers).anyMatch(number -> number < 0)
        || numbers[0] - numbers[1] != last - 1
        || numbers[last] == 0) {
      flaw = Code.BAD_VALUE;
      message =
          ".mv takes the number of variables, the number of binary ones, and the size of each"
              + " other, as in: .mv 4 3 2";
    } else if (Arrays.stream(numbers, 2, last).anyMatch(size -> size != 2)) {
      flaw = Code.UNSUPPORTED;
      message = "This .mv has a multi-valued input. RevLens reads only binary ones.";
    } else if (Math.max(numbers[0] - 1, numbers[last]) > Limits.LINES) {
      flaw = Code.TOO_LARGE;
      message =
          "A cube-list may have %d inputs and as many outputs at most.".formatted(Limits.LINES);
    } else if (state.inputs() != CubeState.UNKNOWN || state.outputs() != CubeState.UNKNOWN) {
      flaw = Code.REPEATED_DIRECTIVE;
      message = "The numbers of inputs and outputs are already given above.";
    } else {
      return state.withTwoValued(numbers[1], last - 2, numbers[last]);
    }
    problems.add(Problem.of(flaw, directive.span(), message));
    return state.in(Section.SKIPPING);
  }
}
