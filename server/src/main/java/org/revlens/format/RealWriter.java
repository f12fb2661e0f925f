package org.revlens.format;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.revlens.model.Bus;
import org.revlens.model.Circuit;
import org.revlens.model.Gate;
import org.revlens.model.Line;

/**
 * Writes circuits as {@code .real} text: plain RevLib 1.0 with negative controls, or 2.0 if there
 * are buses.
 */
public final class RealWriter {
  private static final Pattern NEEDS_QUOTES = Pattern.compile("^$|[" + Symbols.SPACES + "]");

  private RealWriter() {}

  /** The whole file, under the given lines of comment. */
  public static String write(Circuit circuit, List<String> comments) {
    StringBuilder text = header(circuit, comments).append(".begin\n");
    List<String> names = circuit.names();
    circuit.gates().forEach(gate -> text.append(gate(gate, names)).append('\n'));
    return text.append(".end\n").toString();
  }

  static StringBuilder header(Circuit circuit, List<String> comments) {
    var text = new StringBuilder();
    comments.forEach(comment -> text.append(Symbols.comment(comment)));
    List<String> names = circuit.names();
    text.append(circuit.buses().isEmpty() ? ".version 1.0\n" : ".version 2.0\n");
    text.append(".numvars ").append(circuit.width()).append('\n');
    lists(circuit.lines())
        .forEach((keyword, list) -> text.append(keyword).append(' ').append(list).append('\n'));
    circuit.buses().forEach(bus -> text.append(bus(bus, names)).append('\n'));
    return text;
  }

  public static String gate(Gate gate, List<String> names) {
    var text = new StringBuilder(GateName.of(gate.kind(), gate.size()));
    int[] lines = gate.lines();
    for (int i = 0; i < lines.length; i++) {
      text.append(i < gate.controlCount() && !gate.isPositive(i) ? " -" : " ")
          .append(names.get(lines[i]));
    }
    return text.toString();
  }

  /** The arguments of each directive that has an entry for every line, in the usual order. */
  static Map<String, String> lists(List<Line> lines) {
    var lists = new LinkedHashMap<String, String>();
    lists.put(".variables", lines.stream().map(Line::name).collect(joining(" ")));
    lists.put(".inputs", labels(lines.stream().map(Line::input).toList()));
    lists.put(".outputs", labels(lines.stream().map(Line::output).toList()));
    lists.put(
        ".constants",
        lines.stream()
            .map(line -> !line.isConstant() ? "-" : line.start() == Line.Start.ONE ? "1" : "0")
            .collect(joining()));
    lists.put(
        ".garbage", lines.stream().map(line -> line.garbage() ? "1" : "-").collect(joining()));
    return lists;
  }

  static String labels(List<String> labels) {
    return labels.stream().map(RealWriter::label).collect(joining(" "));
  }

  private static String label(String label) {
    // The format has no escapes.
    String writable = label.replace('#', '_').replace('"', '_');
    return NEEDS_QUOTES.matcher(writable).find() ? '"' + writable + '"' : writable;
  }

  private static String bus(Bus bus, List<String> names) {
    String keyword =
        switch (bus.role()) {
          case INPUT -> ".inputbus ";
          case OUTPUT -> ".outputbus ";
          case STATE -> ".state ";
        };
    String value = bus.initialValue().isPresent() ? " " + bus.initialValue().getAsLong() : "";
    return keyword
        + label(bus.name())
        + " "
        + bus.lines().stream().map(names::get).collect(joining(" "))
        + value;
  }
}
