package org.revlens.format.notes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.revlens.cost.Totals;
import org.revlens.format.Edit;
import org.revlens.format.Span;
import org.revlens.format.circuit.CircuitSource;
import org.revlens.text.Symbols;

/**
 * A figure in a comment above the gates, as in RevLib's {@code (gates: 6, quantum costs: 14)}.
 * Internal to RevLens.
 */
public record CostNote(Span span, boolean countsGates, String digits) {
  private static final Pattern COST =
      Pattern.compile("(?i)quantum\\s+costs?\\s*[:=]\\s*([0-9]+)(?![.,]?[0-9])");
  private static final Pattern GATES =
      Pattern.compile("(?i)\\bgates\\s*[:=]\\s*([0-9]+)(?![.,]?[0-9])");

  /** Top to bottom. A number of gates counts only beside a cost. */
  public static List<CostNote> in(CircuitSource source) {
    var notes = new ArrayList<CostNote>();
    for (int line : source.headerComments()) {
      String text = Symbols.plainSpaces(source.text().line(line));
      Matcher cost = COST.matcher(text);
      if (cost.find()) {
        notes.add(of(cost, line, false));
        Matcher gates = GATES.matcher(text);
        if (gates.find()) {
          notes.add(of(gates, line, true));
        }
      }
    }
    return notes;
  }

  private static CostNote of(Matcher figure, int line, boolean countsGates) {
    return new CostNote(
        Span.within(line, figure.start(1), figure.end(1)), countsGates, figure.group(1));
  }

  /** The edit that makes it true of a circuit, unless it is. */
  public Optional<Edit> correction(Totals totals) {
    String actual = countsGates ? String.valueOf(totals.gates()) : totals.quantumCost().toString();
    return actual.equals(digits) ? Optional.empty() : Optional.of(new Edit(span, actual));
  }

  /**
   * The edits that keep the figures true when the circuit changes. One that was untrue before may
   * be a quotation, and stays.
   */
  public static List<Edit> keptUp(CircuitSource before, CircuitSource after) {
    List<CostNote> notes = in(before);
    if (notes.isEmpty()) {
      return List.of();
    }
    Totals old = Totals.of(before.model());
    Totals changed = Totals.of(after.model());
    return notes.stream()
        .filter(note -> note.correction(old).isEmpty())
        .flatMap(note -> note.correction(changed).stream())
        .toList();
  }
}
