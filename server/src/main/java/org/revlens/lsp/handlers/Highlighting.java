package org.revlens.lsp.handlers;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.revlens.format.Source;
import org.revlens.format.Span;
import org.revlens.format.syntax.Lexeme;
import org.revlens.format.syntax.Syntax;
import org.revlens.ide.hover.CostHint;
import org.revlens.work.Budget;

/**
 * Answers the requests for semantic tokens. Only standard types are used, so that every theme has
 * colours for them.
 */
public final class Highlighting {
  private static final List<String> TYPES =
      List.of("keyword", "comment", "number", "string", "function", "variable", "type", "operator");
  private static final List<String> MODIFIERS = List.of("declaration", "modification");
  private static final int FIELDS = 5;

  private Highlighting() {}

  /**
   * A client that can ask for what is visible is offered nothing more, so that large files stay
   * quick.
   */
  public static SemanticTokensWithRegistrationOptions options(boolean asksByRange) {
    return new SemanticTokensWithRegistrationOptions(
        new SemanticTokensLegend(TYPES, MODIFIERS), !asksByRange, true);
  }

  static SemanticTokens within(Source source, Span range, Budget budget) {
    Syntax syntax = Syntax.of(source);
    Span span = source.text().clamp(range);
    var data = new ArrayList<Integer>();
    Span previous = Span.at(0, 0);
    for (int line = span.line();
        line <= Math.min(span.endLine(), span.line() + CostHint.MOST_LINES - 1);
        line++) {
      budget.spend(source.text().line(line).length());
      for (Lexeme lexeme : syntax.lexemes(line)) {
        Span at = lexeme.span();
        int type = TYPES.indexOf(type(lexeme));
        int length = at.endColumn() - at.column();
        int last = data.size() - FIELDS;
        if (lexeme.role().isInRow()
            && last >= 0
            && previous.line() == line
            && previous.endColumn() == at.column()
            && data.get(last + 3) == type) {
          data.set(last + 2, data.get(last + 2) + length);
          previous = Span.within(line, previous.column(), at.endColumn());
        } else {
          data.addAll(
              List.of(
                  line - previous.line(),
                  at.column() - (line == previous.line() ? previous.column() : 0),
                  length,
                  type,
                  modifiers(lexeme)));
          previous = at;
        }
      }
    }
    return new SemanticTokens(data);
  }

  private static String type(Lexeme lexeme) {
    return switch (lexeme.role()) {
      case KEYWORD -> "keyword";
      case COMMENT -> "comment";
      case NUMBER -> "number";
      case TEXT -> "string";
      case GATE -> "function";
      case MENTION, CONTROL, ROW_INPUT_ONE -> "variable";
      // The colour of regexp is too dim in Dark Modern.
      case NEGATIVE_CONTROL, ROW_INPUT_ZERO -> "string";
      case TARGET, ROW_OUTPUT_ONE -> "type";
      case ROW_OTHER -> "operator";
      case DECLARATION ->
          switch (requireNonNull(lexeme.entity()).kind()) {
            case LINE -> "variable";
            case GATE -> "function";
            case INPUT, OUTPUT, FILE -> "string";
          };
    };
  }

  private static int modifiers(Lexeme lexeme) {
    return switch (lexeme.role()) {
      case DECLARATION -> 1 << MODIFIERS.indexOf("declaration");
      case TARGET -> 1 << MODIFIERS.indexOf("modification");
      default -> 0;
    };
  }
}
