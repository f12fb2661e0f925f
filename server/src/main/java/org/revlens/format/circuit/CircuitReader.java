package org.revlens.format.circuit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.revlens.format.Code;
import org.revlens.format.Edit;
import org.revlens.format.Fix;
import org.revlens.format.Problem;
import org.revlens.format.Span;
import org.revlens.format.Statement;
import org.revlens.format.Word;
import org.revlens.format.circuit.CircuitState.Section;
import org.revlens.format.reading.LineReader;
import org.revlens.format.revlib.GateName;
import org.revlens.format.syntax.DirectiveKind;
import org.revlens.format.syntax.Keywords;
import org.revlens.format.syntax.LineParser;
import org.revlens.format.syntax.Punctuation;
import org.revlens.model.Gate;

/** Reads what the formats of circuits share: their sections, titles and gates. */
public class CircuitReader implements LineReader<CircuitState, CircuitItem> {
  /** Those of the line that is being read. */
  protected final List<Problem> problems = new ArrayList<>();

  private final RowFormat format;
  private final Keywords keywords;
  private final LineParser parser;

  public CircuitReader(RowFormat format) {
    this.format = format;
    keywords = format.keywords();
    parser = format.parser();
  }

  /** Reads a directive that the format has. A format with blocks of its own does more. */
  protected Parsed<CircuitState, CircuitItem> directive(CircuitState state, Statement statement) {
    CircuitState next = section(state, statement);
    boolean isMisplaced = !state.isInHeader() && next.section() == state.section();
    return step(next, isMisplaced ? CircuitItem.Plain.BLANK : new CircuitItem.Heading(statement));
  }

  @Override
  public CircuitState start() {
    return CircuitState.START;
  }

  @Override
  public Parsed<CircuitState, CircuitItem> read(CircuitState state, String text) {
    Statement statement = parser.parse(text);
    problems.clear();
    if (statement.isEmpty()) {
      boolean isHeading =
          state.block() == null && state.isInHeader() && statement.comment() != null;
      return step(state, isHeading ? new CircuitItem.Heading(statement) : CircuitItem.Plain.BLANK);
    }
    if (state.section() == Section.AFTER_END) {
      report(
          Code.MISPLACED,
          statement.span(0),
          "This stands after "
              + format.keyword(DirectiveKind.END)
              + ", so it is not part of the circuit.",
          statement.commentOut());
      return step(state, CircuitItem.Plain.BLANK);
    }
    if (!statement.isDirective()) {
      return gate(state, statement);
    }
    CircuitState next = state.section() == Section.TOP ? state.in(Section.HEADER) : state;
    if (keywords.find(statement.head()).isEmpty()) {
      problems.add(keywords.unknown(statement.head()));
      return step(next, CircuitItem.Plain.BLANK);
    }
    Punctuation.inDirective(statement, keywords.kindOf(statement.head())).ifPresent(problems::add);
    return directive(next, statement);
  }

  /** A change to the names of some lines leaves alone the gates on the others. */
  @Override
  public Predicate<CircuitItem> unaffected(CircuitState before, CircuitState after) {
    if (before.block() != null
        || after.block() != null
        || before.section() != Section.BODY
        || after.section() != Section.BODY
        || !before.scope().definitions().keySet().equals(after.scope().definitions().keySet())
        // A definition may take the place of a built-in gate, and may stop doing so.
        || before.scope().definitions().keySet().stream()
            .anyMatch(
                name ->
                    GateName.parse(name).isPresent()
                        && !Objects.equals(
                            before.scope().definitions().get(name),
                            after.scope().definitions().get(name)))) {
      return item -> false;
    }
    var moved = new BitSet();
    for (int line = 0; line < before.scope().width(); line++) {
      moved.set(line, after.scope().lines().lineOf(before.scope().lines().name(line)) != line);
    }
    return item ->
        item == CircuitItem.Plain.BLANK
            || (item instanceof CircuitItem.One one
                && (moved.isEmpty() || !touches(one.gate(), moved)));
  }

  private static boolean touches(Gate gate, BitSet lines) {

    for (int i = 0; i < gate.controlCount(); i++) {
      if (lines.get(gate.controlLine(i))) {
        return true;
      }
    }
    return lines.get(gate.target()) || lines.get(gate.lastTarget());
  }

  public Parsed<CircuitState, CircuitItem> gate(CircuitState state, Statement statement) {
    CircuitState next = state;
    if (state.isInHeader()) {
      // A title may well start with a name such as t481.
      if (state.section() == Section.TOP
          || !GateReader.namesGate(statement.head(), state.scope(), format)) {
        reportText(state, statement);
        return step(state, CircuitItem.Plain.BLANK);
      }
      reportNoBegin(
          Code.MISSING_BEGIN,
          statement.head(),
          "Gates should come after %s. Other tools reject this file.");
      next = state.in(Section.UNANNOUNCED_BODY);
    }
    return step(next, new GateReader(statement, state.scope(), format, problems).read());
  }

  private void reportNoBegin(Code code, Word head, String message) {
    String begin = format.keyword(DirectiveKind.BEGIN);
    report(
        code,
        head.span(0),
        message.formatted(begin),
        Fix.of("Insert " + begin, Edit.insertLine(0, begin)));
  }

  private void reportText(CircuitState state, Statement statement) {
    if (state.section() == Section.TOP) {
      report(
          Code.IGNORED_TEXT,
          statement.span(0),
          "Text above the header is ignored here, but other tools reject it.",
          statement.commentOut());
      return;
    }
    Word head = statement.head();
    String dotted = "." + head.lowerCase();
    report(
        Code.UNEXPECTED_TEXT,
        head.span(0),
        "Expected a directive, such as %s or %s, but found %s."
            .formatted(
                format.keyword(DirectiveKind.LINES),
                format.keyword(DirectiveKind.BEGIN),
                head.quoted()),
        keywords.spellings().contains(dotted)
            ? Fix.replace("Change to " + dotted, head.span(0), dotted)
            : statement.commentOut());
  }

  /**
   * Reads a directive that opens or closes the gates, or that stands among them or names the lines.
   */
  protected CircuitState section(CircuitState state, Statement statement) {
    Word head = statement.head();
    DirectiveKind kind = keywords.kindOf(head);
    boolean begins = kind == DirectiveKind.BEGIN;
    if ((begins || kind == DirectiveKind.END) && !statement.arguments().isEmpty()) {
      report(
          Code.UNEXPECTED_TEXT,
          statement.argumentSpan(0),
          "Nothing may follow " + format.keyword(kind) + " on its row.");
    }
    if (kind == DirectiveKind.END) {
      if (state.isInHeader() && state.block() == null) {
        reportNoBegin(
            Code.MISSING_DIRECTIVE,
            head,
            format.keyword(DirectiveKind.END) + " must come after %s.");
      }
      return state.in(Section.AFTER_END);
    }
    if (!state.isInHeader()) {
      report(
          Code.MISPLACED,
          head.span(0),
          begins
              ? "The gates have already begun above."
              : head.lowerCase()
                  + " belongs in the header, above "
                  + format.keyword(DirectiveKind.BEGIN)
                  + ".");
      return begins ? state.in(Section.BODY) : state;
    }
    if (begins) {
      return state.in(Section.BODY);
    }
    return kind == DirectiveKind.LINES && state.scope().width() == 0
        ? state.with(state.scope().declare(statement.arguments(), problems))
        : state;
  }

  protected void report(Code code, Span span, String message, Fix... fixes) {
    problems.add(Problem.of(code, span, message, fixes));
  }

  protected Parsed<CircuitState, CircuitItem> step(CircuitState state, CircuitItem item) {
    return new Parsed<>(state, item, problems.isEmpty() ? List.of() : List.copyOf(problems));
  }
}
