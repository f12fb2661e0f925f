package org.revlens.format.netlist;

import java.util.List;
import org.revlens.format.Statement;
import org.revlens.format.syntax.Keywords;
import org.revlens.format.syntax.Lexeme;
import org.revlens.format.syntax.LineParser;

/** Biere's And-Inverter Graphs, without latches. */
public abstract class AigerFormat extends NetlistFormat {
  private static final Keywords KEYWORDS =
      Keywords.of(
          "aag | VERSION | The largest variable, then the numbers of inputs, latches, outputs and"
              + " AND gates. Their rows follow in that order.");

  AigerFormat(String ending) {
    super(ending);
  }

  /** The text form. */
  public static final class Ascii extends AigerFormat {
    public Ascii() {
      super(".aag");
    }
  }

  /** The binary form, once {@link BinaryAiger} has made text of it. */
  public static final class Binary extends AigerFormat {
    public Binary() {
      super(BinaryAiger.ENDING);
    }
  }

  @Override
  LineParser parser() {
    return LineParser.forAiger();
  }

  @Override
  Keywords keywords() {
    return KEYWORDS;
  }

  @Override
  String skeleton() {
    return """
    aag 3 2 0 1 1
    2
    4
    6
    6 2 4
    i0 ${1:a}
    i1 ${2:b}
    o0 ${3:f}$0
    """;
  }

  @Override
  String nameRule() {
    return "a name is the rest of its row";
  }

  @Override
  void define(NetlistSource source, Signals signals) {
    new AigerReader(source, signals).read();
  }

  @Override
  List<Lexeme> classify(NetlistSource source, int line) {
    Statement statement = source.statement(line);
    return (statement.isDirective() ? statement.arguments() : statement.words())
        .stream()
            .map(
                word ->
                    Lexeme.of(
                        word.number().isPresent() ? Lexeme.Role.NUMBER : Lexeme.Role.TEXT,
                        word.span(line)))
            .toList();
  }
}
