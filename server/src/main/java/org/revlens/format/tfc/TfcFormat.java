package org.revlens.format.tfc;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.revlens.format.Code;
import org.revlens.format.Directive;
import org.revlens.format.Problem;
import org.revlens.format.Word;
import org.revlens.format.circuit.CircuitHeader;
import org.revlens.format.circuit.HeaderWriter;
import org.revlens.format.circuit.RowFormat;
import org.revlens.format.lists.ListHeader;
import org.revlens.format.lists.ListHeaderWriter;
import org.revlens.format.revlib.GateName;
import org.revlens.format.scope.Scope;
import org.revlens.format.syntax.Keywords;
import org.revlens.format.syntax.LineParser;
import org.revlens.model.Gate;

/** Maslov's circuits: {@code t3 a,b',c}. */
public record TfcFormat() implements RowFormat {
  private static final Keywords KEYWORDS =
      Keywords.of(
          """
          .v    | LINES            | The names by which gates refer to the lines, top to bottom.
          .i    | INPUT_LINES      | The lines that are inputs. The others start as the constants of `.c`.
          .o    | OUTPUT_LINES     | The lines that are outputs. The others end as garbage.
          .ol   | LISTED_LABELS    | A label for each output, in the order of `.o`. Without it, outputs are labelled \
          with their lines' names.
          .c    | LISTED_CONSTANTS | `0` or `1` for each line that is not an input, in the order of `.v`.
          BEGIN | BEGIN            | The gates follow, one to a row, first to last.
          END   | END              | The end of the gates.
          """);

  @Override
  public String ending() {
    return ".tfc";
  }

  @Override
  public String description() {
    return "A circuit in Maslov's format";
  }

  @Override
  public Keywords keywords() {
    return KEYWORDS;
  }

  @Override
  public String skeleton() {
    return """
    .v ${1:a},${2:b},${3:c}
    .i ${1:a},${2:b}
    .o ${3:c}
    .c 0
    BEGIN
    t3 ${1:a},${2:b},${3:c}$0
    END
    """;
  }

  @Override
  public String nameRule() {
    return "a name has no space, comma or #, does not start with a dot, and does not end with an"
        + " apostrophe";
  }

  @Override
  public LineParser parser() {
    return LineParser.forTfc();
  }

  @Override
  public CircuitHeader header(List<Directive> directives, Scope scope) {
    return new ListHeader(directives, scope, separator(), true);
  }

  @Override
  public HeaderWriter headerWriter() {
    return new ListHeaderWriter(separator(), true, "#,");
  }

  /** Some programs spell a gate out. */
  @Override
  public Optional<GateName> builtIn(Word head) {
    String name = head.lowerCase();
    return GateName.parse(
            switch (name) {
              case "not" -> "t1";
              case "cnot" -> "t2";
              case "swap" -> "f2";
              default -> name.startsWith("tof") ? "t" + name.substring("tof".length()) : name;
            })
        .filter(gate -> has(gate.kind()));
  }

  @Override
  public Problem unknownGate(Word head) {
    return Problem.of(
        Code.UNKNOWN_GATE,
        head.span(0),
        "There is no gate %s in a .tfc file. Gates are t (Toffoli), f (Fredkin), p (Peres), v and v+, as in: t3 a,b',c"
            .formatted(head.quoted()));
  }

  @Override
  public String gate(Gate gate, List<String> names) {
    int[] lines = gate.lines();
    String name =
        gate.isV() ? GateName.letters(gate.kind()) : GateName.letters(gate.kind()) + gate.size();
    return IntStream.range(0, lines.length)
        .mapToObj(
            i -> names.get(lines[i]) + (i < gate.controlCount() && !gate.isPositive(i) ? "'" : ""))
        .collect(joining(",", name + " ", ""));
  }

  @Override
  public String separator() {
    return ",";
  }

  @Override
  public String negated(String name) {
    return name + "'";
  }

  @Override
  public String negationMark() {
    return "apostrophe";
  }

  @Override
  public boolean has(Gate.Kind kind) {
    return kind != Gate.Kind.INVERSE_PERES;
  }

  @Override
  public boolean isPortable(Gate.Kind kind) {
    return has(kind) && kind != Gate.Kind.PERES;
  }
}
