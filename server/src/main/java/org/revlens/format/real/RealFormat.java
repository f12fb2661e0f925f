package org.revlens.format.real;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.revlens.format.Code;
import org.revlens.format.Directive;
import org.revlens.format.Neighbours;
import org.revlens.format.Problem;
import org.revlens.format.RealWriter;
import org.revlens.format.Word;
import org.revlens.format.circuit.CircuitHeader;
import org.revlens.format.circuit.CircuitReader;
import org.revlens.format.circuit.HeaderWriter;
import org.revlens.format.circuit.RowFormat;
import org.revlens.format.revlib.GateName;
import org.revlens.format.scope.Scope;
import org.revlens.format.syntax.Keywords;
import org.revlens.format.syntax.LineParser;
import org.revlens.model.Gate;

/** RevLib's circuits, version 1.0 or 2.0: {@code t3 a -b c}. */
public record RealFormat() implements RowFormat {
  public static final Keywords KEYWORDS =
      Keywords.of(
          """
          .version        | VERSION         | The version of the RevLib format: 1.0, or 2.0 with buses, state and modules.
          .numvars        | LINE_COUNT      | The number of lines.
          .variables      | LINES           | The names by which gates refer to the lines, top to bottom.
          .inputs         | INPUT_LABELS    | A label for the left end of each line. Circuits are compared by these labels.
          .outputs        | OUTPUT_LABELS   | A label for the right end of each line. Only `.garbage` makes a line \
          garbage, not its label.
          .constants      | CONSTANT_MASK   | For each line, left to right as in `.variables`: `0` or `1` if it starts \
          as that constant, `-` if it is an input.
          .garbage        | GARBAGE_MASK    | For each line, left to right as in `.variables`: `1` if its final value \
          does not matter, `-` if it is an output.
          .inputbus       | BUS             | A name, then the lines that together carry one input word.
          .outputbus      | BUS             | A name, then the lines that together carry one output word.
          .state          | BUS             | A name, then the lines that hold state from one clock cycle to the next.
          .module         | MODULE          | A circuit that can be used as a gate: its name, then its file. Without a \
          file, it follows here up to its `.end`.
          .initial_layout | LAYOUT          | Every line once, in the order in which MQT maps them to qubits. It does \
          not change the function.
          .define         | DEFINITION      | A new gate: its name and its lines. Its gates follow, up to `.enddefine`.
          .cost           | DEFINITION_COST | The declared cost of this gate. RevLens computes costs itself, from the gates.
          .description    | DESCRIPTION     | What this gate is, in words.
          .enddefine      | DEFINITION_END  | The end of a `.define` block.
          .begin          | BEGIN           | The gates follow, one to a row, first to last. In a `.spec` file, one \
          output pattern for each input follows.
          .end            | END             | The end of the gates or the rows.
          """);
  public static final String NAME_RULE =
      "a name has no space or #, and does not start with a dash, a dot or a quote";
  private static final Pattern QUANTUM_GATE =
      Pattern.compile("(h|x|y|z|s|sdg|tdg|q|r[xyz]|u[123]?|i)[+i]?\\d*(:.*)?");

  @Override
  public String ending() {
    return ".real";
  }

  @Override
  public String description() {
    return "A RevLib circuit";
  }

  @Override
  public Keywords keywords() {
    return KEYWORDS;
  }

  @Override
  public String skeleton() {
    return """
    .version 1.0
    .numvars 3
    .variables ${1:a} ${2:b} ${3:c}
    .inputs ${1:a} ${2:b} 0
    .outputs g g ${4:f}
    .constants --0
    .garbage 11-
    .begin
    t3 ${1:a} ${2:b} ${3:c}$0
    .end
    """;
  }

  @Override
  public String nameRule() {
    return NAME_RULE;
  }

  @Override
  public LineParser parser() {
    return LineParser.forCircuits();
  }

  @Override
  public CircuitReader reader(Neighbours neighbours) {
    return new RealReader(new ModuleFiles(neighbours));
  }

  @Override
  public CircuitHeader header(List<Directive> directives, Scope scope) {
    return new RealHeader(directives, scope);
  }

  @Override
  public HeaderWriter headerWriter() {
    return new RealHeaderWriter();
  }

  @Override
  public Optional<GateName> builtIn(Word head) {
    return GateName.parse(head.lowerCase());
  }

  @Override
  public Problem unknownGate(Word head) {
    return QUANTUM_GATE.matcher(head.lowerCase()).matches()
        ? Problem.of(
            Code.QUANTUM_GATE,
            head.span(0),
            head.quoted()
                + " is a quantum gate. RevLens reads classical gates and V, so it leaves this row"
                + " out.")
        : Problem.of(
            Code.UNKNOWN_GATE,
            head.span(0),
            "There is no gate %s. Gates are t (Toffoli), f (Fredkin), p and pi (Peres), v and v+, as in: t3 a b c"
                .formatted(head.quoted()));
  }

  @Override
  public String gate(Gate gate, List<String> names) {
    return RealWriter.gate(gate, names);
  }

  @Override
  public String separator() {
    return " ";
  }

  @Override
  public String negated(String name) {
    return "-" + name;
  }

  @Override
  public String negationMark() {
    return "dash";
  }
}
