package org.revlens.format.netlist;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.revlens.format.Code;
import org.revlens.format.Directive;
import org.revlens.format.Span;
import org.revlens.format.Statement;
import org.revlens.text.Wording;
import org.revlens.xag.Xag;

/**
 * Reads the text form of AIGER. A literal is twice a variable, plus 1 if it is negated; a signal's
 * name is its even literal.
 */
final class AigerReader {
  static final String LATCHES =
      "RevLens reads only combinational logic: make each latch an input and an output";
  private static final Pattern SYMBOL = Pattern.compile("(?s)\\s*([io])(\\d{1,9})\\s+(\\S.*)");

  private final NetlistSource source;
  private final Signals signals;
  private int line = -1;
  private int largestVariable = Integer.MAX_VALUE;

  AigerReader(NetlistSource source, Signals signals) {
    this.source = source;
    this.signals = signals;
  }

  void read() {
    Statement header = nextStatement();
    int[] counts =
        header.isDirective() && header.head().text().equals("aag")
            ? header.arguments().stream().mapToInt(word -> word.number().orElse(-1)).toArray()
            : new int[0];
    Span span = header.isEmpty() ? Span.at(0, 0) : header.span(line);
    if (counts.length < 5 || Arrays.stream(counts).anyMatch(count -> count < 0)) {
      signals.giveUp(
          Code.BAD_VALUE,
          span,
          "The first row should be aag, the largest variable, and the numbers of inputs, latches,"
              + " outputs and AND gates.");
      return;
    }
    signals.note(new Directive(line, header));
    if (counts[2] > 0 || Arrays.stream(counts).skip(5).anyMatch(count -> count > 0)) {
      signals.giveUp(
          Code.UNSUPPORTED,
          span,
          "The netlist has latches, or properties for a model checker. " + LATCHES + ".");
      return;
    }
    if ((long) counts[1] + counts[3] + counts[4] >= source.text().lineCount()) {
      signals.giveUp(
          Code.HEADER_MISMATCH,
          span,
          "The header counts more rows than follow. Is the file cut short?");
      return;
    }
    largestVariable = counts[0];
    List<List<Literal>> inputs = rows(counts[1], 1, true, span);
    List<List<Literal>> outputs = rows(counts[3], 1, false, span);
    List<List<Literal>> gates = rows(counts[4], 3, true, span);
    Map<String, String> labels = symbols(counts[1], counts[3]);
    signals.define(new Signals.Use("", "0", span), List.of(), (xag, operands) -> Xag.FALSE);
    // Labels may repeat, or be numbers, so each stands in a scope of its own.
    for (int i = 0; i < inputs.size(); i++) {
      Literal literal = inputs.get(i).get(0);
      var input = new Signals.Use("i" + i, labels.getOrDefault("i" + i, "x" + i), literal.span);
      signals.input(input);
      signals.alias(literal.use(), input);
    }
    for (List<Literal> gate : gates) {
      signals.define(
          gate.get(0).use(),
          List.of(gate.get(1).use(), gate.get(2).use()),
          (xag, operands) -> xag.and(gate.get(1).of(operands[0]), gate.get(2).of(operands[1])));
    }
    for (int j = 0; j < outputs.size(); j++) {
      Literal literal = outputs.get(j).get(0);
      var output = new Signals.Use("o" + j, labels.getOrDefault("o" + j, "f" + j), literal.span);
      signals.define(output, List.of(literal.use()), (xag, operands) -> literal.of(operands[0]));
      signals.output(output);
    }
  }

  private record Literal(int value, Span span) {
    Signals.Use use() {
      return new Signals.Use("", String.valueOf(value & ~1), span);
    }

    int of(int signal) {
      return signal ^ (value & 1);
    }
  }

  private Statement nextStatement() {
    while (++line < source.text().lineCount()) {
      if (!source.statement(line).isEmpty()) {
        return source.statement(line);
      }
    }
    return new Statement(List.of(), null);
  }

  private List<List<Literal>> rows(int count, int length, boolean defines, Span header) {
    var rows = new ArrayList<List<Literal>>();
    for (int i = 0; i < count; i++) {
      Statement statement = nextStatement();
      List<Literal> row =
          statement.words().stream()
              .map(word -> new Literal(word.number().orElse(-1), word.span(line)))
              .toList();
      if (statement.isEmpty()) {
        signals.giveUp(
            Code.HEADER_MISMATCH,
            header,
            "The header counts more rows than follow. Is the file cut short?");
        break;
      } else if (row.size() != length || row.stream().anyMatch(literal -> literal.value < 0)) {
        signals.giveUp(
            Code.ROW_WIDTH,
            statement.span(line),
            "By the header, this is %s, which takes %s."
                .formatted(
                    length > 1 ? "an AND gate" : defines ? "an input" : "an output",
                    Wording.count(length, "number")));
      } else if (row.stream()
              .anyMatch(
                  literal ->
                      literal.value / 2 > largestVariable || literal.value == Integer.MAX_VALUE)
          || (defines && (row.get(0).value < 2 || row.get(0).value % 2 == 1))) {
        signals.giveUp(
            Code.BAD_VALUE,
            statement.span(line),
            "Literals go up to %d here, and one that is defined must be even and not 0."
                .formatted(2L * largestVariable + 1));
      } else {
        rows.add(row);
      }
    }
    return rows;
  }

  /** Up to the line {@code c}, below which all is comment. */
  private Map<String, String> symbols(int inputs, int outputs) {
    var labels = new HashMap<String, String>();
    for (Statement statement = nextStatement();
        !statement.isEmpty() && !statement.head().text().equals("c");
        statement = nextStatement()) {
      Matcher symbol = SYMBOL.matcher(source.text().line(line));
      if (!symbol.matches()
          || Integer.parseInt(symbol.group(2))
              >= (symbol.group(1).equals("i") ? inputs : outputs)) {
        signals.report(
            Code.UNEXPECTED_TEXT,
            statement.span(line),
            "The header counts no more rows. A name, such as i0 a or o0 f, may stand here, or a"
                + " row c and then comments.");
      } else if (labels.put(
              symbol.group(1) + Integer.parseInt(symbol.group(2)), symbol.group(3).strip())
          != null) {
        signals.report(
            Code.DUPLICATE_NAME,
            statement.head().span(line),
            statement.head().quoted() + " already has a name.");
      }
    }
    return labels;
  }
}
