package org.revlens.ide.reports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.net.URLEncoder;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.revlens.format.FileFormats;
import org.revlens.format.Format;
import org.revlens.format.Word;
import org.revlens.format.circuit.CircuitSource;
import org.revlens.format.circuit.RowFormat;
import org.revlens.format.circuit.RowSource;
import org.revlens.ide.document.Snapshot;
import org.revlens.model.Gate;
import org.revlens.model.Line;
import org.revlens.testability.Fault;
import org.revlens.testability.Tally;
import org.revlens.text.Markdown;

/** Lays out a report, for a terminal or as Markdown whose places are links into the circuit. */
public final class Report {
  /** A fault in words, at its place in the file. Lines count from 1. */
  public record Located(int line, String fault, String remark) {}

  private final StringBuilder text = new StringBuilder();
  private final String file;
  private final boolean markdown;
  private final int longestList;

  private Report(String file, boolean markdown, int longestList) {
    this.file = file;
    this.markdown = markdown;
    this.longestList = longestList;
  }

  /** Plain text, with places as {@code file:line:}. */
  public static Report plain(String file, int longestList) {
    return new Report(file, false, longestList);
  }

  /** A document to be put beside the circuit. */
  public static Report beside(Snapshot snapshot) {
    return new Report(snapshot.name(), true, 500);
  }

  static Located locate(CircuitSource source, Fault fault, String remark) {
    String name = Word.quote(source.circuitLines().get(fault.line()).name());
    boolean atInput = fault.gate() == Fault.INPUT;
    int line =
        atInput ? source.declarationOf(fault.line()).line() : source.lineOfGate(fault.gate());
    String gate = atInput ? "" : Word.quote(spell(source, fault.gate()));
    String wire = atInput ? " at the input" : " after " + gate;
    String words =
        switch (fault.kind()) {
          case FLIP -> name + " flips" + wire;
          case STUCK_AT_0 -> name + " is stuck at 0" + wire;
          case STUCK_AT_1 -> name + " is stuck at 1" + wire;
          case MISSING -> gate + " is missing";
          case REPEATED -> gate + " acts twice";
          case LOST_CONTROL -> gate + " loses its control " + name;
          case EXTRA_CONTROL -> gate + " gains a control on " + name;
        };
    return new Located(line + 1, words, remark);
  }

  private static String spell(CircuitSource source, int gate) {
    List<Line> lines = source.circuitLines();
    // A view, since copying the names for each of many faults would be slow on a wide circuit.
    var names =
        new AbstractList<String>() {
          @Override
          public String get(int line) {
            return lines.get(line).name();
          }

          @Override
          public int size() {
            return lines.size();
          }
        };
    Gate spelt = source.model().gates().get(gate);
    return source instanceof RowSource rows
        ? rows.format().gate(spelt, names)
        : ((RowFormat) FileFormats.ofFile(Format.REAL.ending()).orElseThrow()).gate(spelt, names);
  }

  /** The share caught of the faults that have an effect. It rounds down, so that 100% means all. */
  static String percent(Tally tally) {
    return tally.withEffect() == 0
        ? "-"
        : String.format(
            Locale.ROOT, "%.1f%%", Math.floor(1000.0 * tally.caught() / tally.withEffect()) / 10);
  }

  /** The name, for a sentence. */
  String file() {
    return escaped(file);
  }

  String escaped(String words) {
    return markdown ? Markdown.escaped(words) : words;
  }

  /** The sentence that a reader should see first. */
  void lead(String sentence) {
    paragraph(markdown ? "**" + sentence + "**" : sentence);
  }

  void heading(int level, String title) {
    paragraph((markdown ? "#".repeat(level) + " " : "") + title);
  }

  void paragraph(String lines) {
    text.append(text.isEmpty() ? "" : "\n").append(lines).append('\n');
  }

  void verbatim(String lines) {
    paragraph(markdown ? Markdown.block(lines) : lines);
  }

  /** A table whose columns line up in the text too. The first row is its head. */
  void table(List<List<String>> rows) {
    int[] widths = new int[rows.get(0).size()];
    rows.forEach(row -> Arrays.setAll(widths, i -> Math.max(widths[i], row.get(i).length())));
    var all = new ArrayList<>(rows);
    all.add(1, Arrays.stream(widths).mapToObj("-"::repeat).toList());
    paragraph(
        all.stream()
            .map(
                row ->
                    IntStream.range(0, widths.length)
                        .mapToObj(i -> row.get(i) + " ".repeat(widths[i] - row.get(i).length()))
                        .collect(
                            joining(
                                markdown ? " | " : "  ",
                                markdown ? "| " : "",
                                markdown ? " |" : ""))
                        .stripTrailing())
            .collect(joining("\n")));
  }

  /** Lists the first faults under a heading, unless there are none. */
  void list(String title, List<Located> faults, String whereTheRestIs) {
    if (faults.isEmpty()) {
      return;
    }
    heading(2, "%s (%d)".formatted(title, faults.size()));
    paragraph(faults.stream().limit(longestList).map(this::entry).collect(joining("\n")));
    if (faults.size() > longestList) {
      paragraph(
          "And %d more: %s lists all.".formatted(faults.size() - longestList, whereTheRestIs));
    }
  }

  private String entry(Located fault) {
    String words = escaped(fault.fault()) + (fault.remark().isEmpty() ? "" : ": " + fault.remark());
    if (!markdown) {
      return "%s:%d: %s".formatted(file, fault.line(), words);
    }
    String target = address(file);
    return "- [row %d](%s#L%d): %s".formatted(fault.line(), target, fault.line(), words);
  }

  /** A file beside the report, as the target of a link. */
  static String address(String name) {
    return URLEncoder.encode(name, UTF_8).replace("+", "%20");
  }

  public String text() {
    return text.toString();
  }
}
