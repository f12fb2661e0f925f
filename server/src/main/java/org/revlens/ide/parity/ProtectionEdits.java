package org.revlens.ide.parity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.revlens.format.Edit;
import org.revlens.format.Span;
import org.revlens.format.Text;
import org.revlens.format.circuit.CircuitEdits;
import org.revlens.format.circuit.RowSource;
import org.revlens.model.Gate;
import org.revlens.model.Revision;
import org.revlens.testability.Parity;
import org.revlens.testability.ParityRole;
import org.revlens.work.RefusedException;

/**
 * Edits the gates of a text so that they become those of a protection. Unlike {@link CircuitEdits}
 * it changes no line of the user's in a way that cannot be undone.
 */
public final class ProtectionEdits {
  private final RowSource source;
  private final Text text;
  private final Map<Integer, List<String>> insertedAbove = new TreeMap<>();
  private final BitSet deleted = new BitSet();
  private final List<Edit> inLines = new ArrayList<>();

  private ProtectionEdits(RowSource source) {
    this.source = source;
    text = source.text();
  }

  /** Adds the gates that are missing, removes those too many, and puts the marks right. */
  public static List<Edit> fit(RowSource source, Parity wanted) {
    var edits = new ProtectionEdits(source);
    edits.removeAllBut(wanted.revision().origins());
    edits.add(wanted);
    return edits.list();
  }

  /** Removes all gates but the kept ones, and brings back the calls that were written out. */
  public static List<Edit> strip(RowSource source, List<Integer> kept) {
    var edits = new ProtectionEdits(source);
    edits.removeAllBut(kept);
    edits.restoreCalls();
    kept.stream()
        .map(source::lineOfGate)
        .distinct()
        .filter(line -> !edits.deleted.get(line))
        .forEach(line -> edits.mark(line, ParityRole.ORIGINAL));
    return edits.list();
  }

  private void removeAllBut(List<Integer> origins) {
    var kept = new HashSet<>(origins);
    for (int gate = 0; gate < source.model().gates().size(); gate++) {
      int line = source.lineOfGate(gate);
      if (!kept.contains(gate)) {
        if (source.gatesOn(line).size() > 1) {
          throw new RefusedException("the call on row %d uses the parity line".formatted(line + 1));
        }
        deleted.set(line);
        keepCommentAbove(line);
      }
    }
  }

  private void add(Parity wanted) {
    List<Integer> origins = wanted.revision().origins();
    List<String> names = wanted.revision().after().names();
    BitSet calls = interruptedCalls(origins);
    calls.stream().forEach(line -> inLines.add(new Edit(Span.at(line, 0), ParityMarks.CALL)));
    int previous = source.endOfHeader();
    int firstGate = source.model().gates().isEmpty() ? previous : source.lineOfGate(0);
    for (int i = 0; i < origins.size(); i++) {
      ParityRole role = wanted.roles().get(i);
      boolean isNew = origins.get(i) == Revision.NEW;
      if (!isNew || role == ParityRole.BEFORE) {
        previous = source.lineOfGate(origins.get(isNew ? i + 1 : i));
      }
      if (isNew || calls.get(previous)) {
        String gate = CircuitEdits.spell(source, wanted.revision().after().gates().get(i), names);
        insert(
            role == ParityRole.BEFORE && !calls.get(previous) ? previous : previous + 1,
            indentOf(Math.max(previous, firstGate))
                + (gate + " " + ParityMarks.comment(role)).stripTrailing());
      } else if (source.gatesBefore(previous) == origins.get(i)) {
        mark(previous, role);
      }
    }
  }

  /** The text lines of the calls that get new gates between their own. */
  private BitSet interruptedCalls(List<Integer> origins) {
    var calls = new BitSet();
    for (int i = 1; i < origins.size(); i++) {
      int origin = origins.get(i);
      if (origin > 0
          && origins.get(i - 1) == Revision.NEW
          && source.lineOfGate(origin - 1) == source.lineOfGate(origin)) {
        calls.set(source.lineOfGate(origin));
      }
    }
    return calls;
  }

  private void restoreCalls() {
    List<Edit> uncommenting =
        IntStream.range(0, text.lineCount())
            .filter(line -> text.line(line).startsWith(ParityMarks.CALL))
            .mapToObj(line -> new Edit(Span.within(line, 0, ParityMarks.CALL.length()), ""))
            .toList();
    if (uncommenting.isEmpty()) {
      return;
    }
    RowSource withCalls = (RowSource) source.after(uncommenting);
    for (Edit edit : uncommenting) {
      List<Gate> called = withCalls.gatesOn(edit.span().line());
      int[] written =
          IntStream.range(edit.span().line(), text.lineCount())
              .filter(line -> !deleted.get(line) && !source.gatesOn(line).isEmpty())
              .limit(called.size())
              .toArray();
      // Gates that have been changed or annotated since stay as they are.
      if (!called.isEmpty()
          && Arrays.stream(written).allMatch(line -> source.commentOn(line).isEmpty())
          && Arrays.stream(written)
              .boxed()
              .flatMap(line -> source.gatesOn(line).stream())
              .toList()
              .equals(called)) {
        inLines.add(edit);
        Arrays.stream(written).forEach(deleted::set);
      }
    }
  }

  private void mark(int line, ParityRole role) {
    if (ParityMarks.roleOn(source, line) != role) {
      keepCommentAbove(line);
      inLines.add(
          new Edit(
              Span.within(line, source.statement(line).end(), text.line(line).length()),
              (" " + ParityMarks.comment(role)).stripTrailing()));
    }
  }

  private void keepCommentAbove(int line) {
    String comment = ParityMarks.withoutMark(source.commentOn(line));
    if (!comment.isEmpty()) {
      insert(line, indentOf(line) + comment);
    }
  }

  private void insert(int above, String line) {
    insertedAbove.computeIfAbsent(above, key -> new ArrayList<>()).add(line);
  }

  private String indentOf(int line) {
    String whole = text.line(line);
    return whole.substring(0, whole.length() - whole.stripLeading().length());
  }

  /** Insertions come first, because edits that start at one place apply in their order. */
  private List<Edit> list() {
    var edits = new ArrayList<Edit>();
    int last = text.lineCount() - 1;
    var atEnd = new ArrayList<Edit>();
    insertedAbove.forEach(
        (line, lines) -> {
          if (line <= last) {
            edits.add(Edit.insertLine(line, String.join("\n", lines)));
          } else {
            atEnd.add(
                new Edit(Span.at(last, text.line(last).length()), "\n" + String.join("\n", lines)));
          }
        });
    edits.addAll(inLines);
    for (int from = deleted.nextSetBit(0);
        from >= 0;
        from = deleted.nextSetBit(deleted.nextClearBit(from))) {
      int to = deleted.nextClearBit(from);
      int start = from;
      // A text that stops without a line end goes on doing so.
      if (to > last && insertedAbove.keySet().stream().allMatch(line -> line < start)) {
        edits.add(
            new Edit(
                new Span(from - 1, text.line(from - 1).length(), last, text.line(last).length()),
                ""));
      } else {
        IntStream.range(from, to)
            .forEach(line -> edits.add(new Edit(text.clamp(Span.lines(line, line + 1)), "")));
      }
    }
    edits.addAll(atEnd);
    return edits;
  }
}
