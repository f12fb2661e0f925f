package org.revlens.format.netlist;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.revlens.format.Code;
import org.revlens.format.Directive;
import org.revlens.format.Edit;
import org.revlens.format.Fix;
import org.revlens.format.Problem;
import org.revlens.format.Span;
import org.revlens.format.Statement;
import org.revlens.format.Word;
import org.revlens.format.reading.Limits;
import org.revlens.text.Wording;

/** Reads the models of a BLIF file, and writes out the first with all that it calls. */
final class BlifReader {
  /** So many count as one signal towards the limit. */
  private static final int LITERALS_PER_SIGNAL = 8;

  private static final Set<String> SEQUENTIAL =
      Set.of(".latch", ".mlatch", ".clock", ".clock_event", ".start_kiss", ".cycle");
  private static final Set<String> ELSEWHERE = Set.of(".gate", ".search", ".blackbox");
  private static final Pattern TIMING_OR_NOTE =
      Pattern.compile(
          "\\.(attr|param|cname|area|delay|wire|(default_|max_)*(input|output|wire)_\\w+)");

  /** A directive, with the rows below it. */
  private record Entry(List<PlacedWord> words, List<List<PlacedWord>> rows) {
    PlacedWord head() {
      return words.get(0);
    }

    String keyword() {
      return head().word().lowerCase();
    }

    List<PlacedWord> arguments() {
      return words.subList(1, words.size());
    }
  }

  private final Signals signals;
  private final Map<String, List<Entry>> models = new LinkedHashMap<>();
  private final Set<String> beingCalled = new HashSet<>();
  private final Map<PlacedWord, BlifCover> covers = new HashMap<>();

  /** Counts the entries of all calls so far, and their literals. */
  private long calls;

  BlifReader(Signals signals) {
    this.signals = signals;
  }

  static boolean goesOn(Statement statement) {
    return !statement.isEmpty()
        && statement.words().get(statement.words().size() - 1).text().endsWith("\\");
  }

  /** Without the backslash that continues the line. */
  static List<Word> wordsOf(Statement statement) {
    if (!goesOn(statement)) {
      return statement.words();
    }
    var words = new ArrayList<>(statement.words());
    Word last = words.remove(words.size() - 1);
    if (last.text().length() > 1) {
      words.add(
          new Word(last.kind(), last.text().substring(0, last.text().length() - 1), last.column()));
    }
    return words;
  }

  void read(NetlistSource source) {
    List<Entry> model = null;
    boolean isSkipping = false;
    Span last = Span.at(0, 0);
    for (Entry entry : entries(source)) {
      String keyword = entry.keyword();
      last = entry.head().span();
      if (keyword.equals(".model") || (model == null && models.isEmpty())) {
        model = new ArrayList<>();
        isSkipping = false;
        String name =
            keyword.equals(".model") && !entry.arguments().isEmpty()
                ? entry.arguments().get(0).text()
                : "";
        if (models.putIfAbsent(name, model) != null) {
          signals.report(
              Code.DUPLICATE_NAME,
              last,
              "There is already a model %s.".formatted(Word.quote(name)));
        }
      }
      if (model == null) {
        signals.report(Code.MISPLACED, last, "This stands after .end, so it is part of no model.");
      } else if (keyword.equals(".end")) {
        model = null;
      } else if (keyword.equals(".exdc")) {
        isSkipping = true;
        signals.report(
            Code.IGNORED_TEXT,
            last,
            "The don't-cares after .exdc are not used: the function is taken as it stands above.");
      } else if (!isSkipping) {
        model.add(entry);
      }
    }
    if (model != null) {
      signals.report(
          Code.MISSING_END,
          last,
          "The model has no .end. Is the file cut short?",
          Fix.of("Add .end", Edit.insertLine(source.text().lineCount(), ".end")));
    }
    models.keySet().stream().findFirst().ifPresent(top -> writeOut(top, ""));
  }

  private List<Entry> entries(NetlistSource source) {
    var entries = new ArrayList<Entry>();
    var words = new ArrayList<PlacedWord>();
    for (int line = 0; line <= source.text().lineCount(); line++) {
      Statement statement =
          line < source.text().lineCount()
              ? source.statement(line)
              : new Statement(List.of(), null);
      for (Word word : wordsOf(statement)) {
        words.add(new PlacedWord(word, line));
      }
      if (words.isEmpty() || goesOn(statement)) {
        continue;
      }
      PlacedWord head = words.get(0);
      if (head.word().kind() == Word.Kind.KEYWORD) {
        entries.add(new Entry(List.copyOf(words), new ArrayList<>()));
        if (!head.text().equals(".names")) {
          signals.note(new Directive(head.line(), source.statement(head.line())));
        }
      } else if (!entries.isEmpty()
          && (entries.get(entries.size() - 1).keyword().equals(".names")
              || isForeign(entries.get(entries.size() - 1)))) {
        entries.get(entries.size() - 1).rows().add(List.copyOf(words));
      } else {
        signals.report(
            Code.UNEXPECTED_TEXT,
            head.span(),
            "This is no directive, and a row can stand only below .names. A long row goes on after"
                + " a backslash.");
      }
      words.clear();
    }
    return entries;
  }

  /** What follows an unknown directive is not worth a second message. */
  private static boolean isForeign(Entry entry) {
    return BlifFormat.KEYWORDS.find(entry.head().word()).isEmpty()
        && !TIMING_OR_NOTE.matcher(entry.keyword()).matches();
  }

  private void writeOut(String model, String scope) {
    beingCalled.add(model);
    for (Entry entry : requireNonNull(models.get(model))) {
      List<Signals.Use> uses = entry.arguments().stream().map(word -> word.use(scope)).toList();
      Span head = entry.head().span();
      switch (entry.keyword()) {
        case ".model" -> {}
        case ".inputs" -> uses.stream().filter(use -> scope.isEmpty()).forEach(signals::input);
        case ".outputs" -> uses.stream().filter(use -> scope.isEmpty()).forEach(signals::output);
        case ".subckt" -> call(entry, scope);
        case ".names", ".conn" -> {
          if (uses.isEmpty() || (entry.keyword().equals(".conn") && uses.size() != 2)) {
            signals.report(
                Code.BAD_VALUE,
                head,
                entry.keyword() + " takes what a signal is made of, and then its name.");
          } else if (entry.keyword().equals(".conn")) {
            signals.alias(uses.get(1), uses.get(0));
          } else {
            signals.define(
                uses.get(uses.size() - 1), uses.subList(0, uses.size() - 1), cover(entry, scope));
          }
        }
        default -> refuse(entry);
      }
    }
    beingCalled.remove(model);
  }

  /** A cover in a subcircuit is read once, but built at every call. */
  private BlifCover cover(Entry entry, String scope) {
    Supplier<BlifCover> read =
        () -> BlifCover.of(entry.rows(), entry.arguments().size() - 1, signals);
    return scope.isEmpty() ? read.get() : covers.computeIfAbsent(entry.head(), head -> read.get());
  }

  private void refuse(Entry entry) {
    String keyword = entry.keyword();
    Span span = entry.head().span();
    if (SEQUENTIAL.contains(keyword)) {
      signals.giveUp(
          Code.UNSUPPORTED,
          span,
          keyword
              + " makes the netlist sequential. RevLens reads only combinational logic: make each"
              + " latch an input and an output.");
    } else if (ELSEWHERE.contains(keyword)) {
      signals.giveUp(
          Code.UNSUPPORTED,
          span,
          keyword + " needs logic from outside this file. Write the netlist with .names alone.");
    } else if (isForeign(entry)) {
      Problem unknown = BlifFormat.KEYWORDS.unknown(entry.head().word()).down(entry.head().line());
      signals.report(
          unknown.code(), unknown.span(), unknown.message(), unknown.fixes().toArray(Fix[]::new));
    }
  }

  private void call(Entry entry, String scope) {
    String name = entry.arguments().isEmpty() ? "" : entry.arguments().get(0).text();
    List<Entry> model = name.isEmpty() ? null : models.get(name);
    Span head = entry.head().span();
    if (calls > Limits.SIGNALS) {
      return;
    }
    if (model == null || beingCalled.contains(name)) {
      signals.giveUp(
          Code.BAD_MODULE,
          head,
          model != null
              ? Word.quote(name) + " calls itself."
              : "This file has no model %s. %s"
                  .formatted(
                      Word.quote(name),
                      name.matches("(?i).*(dff|latch).*")
                          ? "It seems to hold state, and RevLens reads only combinational logic."
                          : "Flatten the design, or add the model."));
      return;
    }
    calls +=
        1
            + model.stream()
                .mapToLong(
                    each ->
                        1 + (long) each.rows().size() * each.words().size() / LITERALS_PER_SIGNAL)
                .sum();
    if (beingCalled.size() > Limits.MODULE_DEPTH || calls > Limits.SIGNALS) {
      signals.giveUp(
          Code.TOO_LARGE,
          head,
          "Subcircuits may be nested %d deep, and come to %d signals at most."
              .formatted(Limits.MODULE_DEPTH, Limits.SIGNALS));
      return;
    }
    String inside = String.valueOf(calls);
    Set<String> inputs = pins(model, ".inputs");
    Set<String> outputs = pins(model, ".outputs");
    var unconnected = new LinkedHashSet<>(inputs);
    for (PlacedWord pair : entry.arguments().subList(1, entry.arguments().size())) {
      String[] sides = pair.text().split("=", 2);
      if (sides.length < 2 || !(inputs.contains(sides[0]) || outputs.contains(sides[0]))) {
        signals.giveUp(
            Code.BAD_MODULE,
            pair.span(),
            "This should be pin=signal, for an input or an output of %s."
                .formatted(Word.quote(name)));
        continue;
      }
      var pin = new Signals.Use(inside, sides[0], pair.span());
      var wire =
          new Signals.Use(
              scope,
              sides[1],
              Span.within(pair.line(), pair.word().end() - sides[1].length(), pair.word().end()));
      unconnected.remove(sides[0]);
      signals.alias(inputs.contains(sides[0]) ? pin : wire, inputs.contains(sides[0]) ? wire : pin);
    }
    if (!unconnected.isEmpty()) {
      signals.giveUp(
          Code.BAD_MODULE,
          head,
          "No signal is given for %s.".formatted(Wording.names(List.copyOf(unconnected))));
    }
    writeOut(name, inside);
  }

  private static Set<String> pins(List<Entry> model, String keyword) {
    return model.stream()
        .filter(entry -> entry.keyword().equals(keyword))
        .flatMap(entry -> entry.arguments().stream())
        .map(PlacedWord::text)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }
}
