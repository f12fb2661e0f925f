package org.revlens.format.qasm;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.revlens.format.Code;
import org.revlens.format.Problem;
import org.revlens.format.Severity;
import org.revlens.format.Span;
import org.revlens.model.Form;
import org.revlens.model.Line;
import org.revlens.ports.FormLines;
import org.revlens.ports.Labels;
import org.revlens.ports.MappedCircuit;
import org.revlens.text.Symbols;
import org.revlens.text.Unprintable;

/**
 * The comments that give qubits the names, labels, constants and garbage that OpenQASM lacks, as in
 * {@code // q[2] is c: constant 0, output carry}. Internal to RevLens.
 */
public final class Legend {
  /** After the register that an export adds for large gates to borrow. */
  public static final String BORROWED = "// Any state will do, and it is kept.";

  private static final String HEAD =
      "\\s*+// *+(?<register>\\w++)(?<index>\\[\\d++])? ++is (?<name>.{1,500}?): ++";
  private static final String START = "(?:input (?<input>.{0,500}?)|constant ++[01]|any y)";
  private static final String END =
      "(?:garbage|restored(?:, and set back to 0)?|(?:restored, |y xor )?output ?(?<output>.*))";
  private static final Pattern ENTRY = Pattern.compile(HEAD + START + ", *+" + END);
  private static final Pattern HALF_AN_ENTRY =
      Pattern.compile(HEAD + "(?:" + START + ",.*|[^,]*+, *+" + END + ")");
  private static final Pattern ORDER =
      Pattern.compile("\\s*+// *+Qubits of the (in|out)puts, in order:([ \\d]*+)");
  private static final Pattern CODE = Pattern.compile("\\[U\\+(\\p{XDigit}{4,5})]");

  private Legend() {}

  /** The comment for one qubit, without a line end. */
  public static String entry(String qubit, Line line, Form form) {
    boolean isRestored = FormLines.showsRestored(form, line);
    String start =
        form.accumulatesOn(line)
            ? "any y"
            : line.isConstant()
                ? "constant " + Labels.ofStart(line.start(), "")
                : "input " + line.input();
    String end =
        !line.garbage()
            ? (isRestored ? "restored, " : form.accumulatesOn(line) ? "y xor " : "")
                + "output "
                + line.output()
            : !isRestored
                ? "garbage"
                : line.start() == Line.Start.ONE ? "restored, and set back to 0" : "restored";
    return "// "
        + Unprintable.inAscii("%s is %s: %s, %s".formatted(qubit, line.name(), start, end));
  }

  static boolean isEntry(String row) {
    return ENTRY.matcher(tidy(row)).matches() || ORDER.matcher(tidy(row)).matches();
  }

  /**
   * The problem of a row that was meant as an entry, and would otherwise be a mere comment without
   * a word.
   */
  static Optional<Problem> slipIn(String row) {
    return HALF_AN_ENTRY.matcher(tidy(row)).matches() && !isEntry(row)
        ? Optional.of(
            Problem.of(
                    Code.READ_AS,
                    Span.within(0, row.indexOf("//"), row.length()),
                    "This is read as a plain comment. To describe the qubit, write 'input a' or"
                        + " 'constant 0', a comma, and 'output f' or 'garbage'.")
                .as(Severity.INFORMATION))
        : Optional.empty();
  }

  private static String tidy(String row) {
    return Symbols.plainSpaces(row).stripTrailing();
  }

  /** Where an entry names its register. */
  static Optional<Span> registerIn(String row, int line) {
    Matcher entry = ENTRY.matcher(tidy(row));
    return entry.matches()
        ? Optional.of(Span.within(line, entry.start("register"), entry.end("register")))
        : Optional.empty();
  }

  /**
   * The qubit and its line. Every constant qubit starts at 0: a program makes a 1 with a NOT gate.
   */
  static Optional<Map.Entry<String, Line>> read(String row) {
    Matcher entry = ENTRY.matcher(tidy(row));
    if (!entry.matches()) {
      return Optional.empty();
    }
    String input = entry.group("input");
    String output = entry.group("output");
    return Optional.of(
        Map.entry(
            entry.group("register") + Objects.toString(entry.group("index"), ""),
            new Line(
                plain(entry.group("name")),
                input == null ? "0" : plain(input),
                output == null ? "g" : plain(output),
                input == null ? Line.Start.ZERO : Line.Start.INPUT,
                output == null)));
  }

  /** A line as it reads back. */
  static Line fit(Line line) {
    return new Line(
        line.name(),
        line.isConstant() ? "0" : line.input(),
        line.garbage() ? "g" : line.output(),
        line.start(),
        line.garbage());
  }

  private static String plain(String text) {
    return CODE.matcher(text)
        .replaceAll(
            code ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
  }

  /**
   * The comments that give the order of the bits, where that is asked for and is not the order of
   * the qubits.
   */
  public static List<String> order(MappedCircuit ports, boolean ofInputs, boolean ofOutputs) {
    var comments = new ArrayList<String>();
    if (ofInputs && !ports.inputsAreInLineOrder()) {
      comments.add(order("inputs", ports.inputs()));
    }
    if (ofOutputs && !ports.outputsAreInLineOrder()) {
      comments.add(order("outputs", ports.outputs()));
    }
    return comments;
  }

  private static String order(String bits, List<Integer> lines) {
    return lines.stream()
        .map(String::valueOf)
        .collect(joining(" ", "// Qubits of the " + bits + ", in order: ", ""));
  }

  /** The lines that a row lists, if it is that comment. */
  static Stream<Integer> readOrder(String row, boolean ofInputs) {
    Matcher order = ORDER.matcher(tidy(row));
    return order.matches() && order.group(1).equals("in") == ofInputs
        ? Pattern.compile("\\d+")
            .matcher(order.group(2))
            .results()
            .map(number -> Symbols.number(number.group()).orElseThrow())
        : Stream.empty();
  }
}
