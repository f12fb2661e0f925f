package org.revlens.format;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The lines and definitions that gates may name. */
record Scope(Map<String, Integer> lines, int width, Map<String, Definition> definitions) {
  static final Scope EMPTY = new Scope(Map.of(), 0, Map.of());

  /** The scope with these lines. Problems with their names are added to the list, on line 0. */
  Scope declare(List<Word> names, List<Problem> problems) {
    if (names.size() > Limits.LINES) {
      problems.add(
          Problem.of(
              Code.TOO_LARGE,
              names.get(Limits.LINES).span(0),
              "A circuit may have %d lines at most.".formatted(Limits.LINES)));
      return new Scope(Map.of(), 0, definitions);
    }
    var index = new HashMap<String, Integer>();
    for (int i = 0; i < names.size(); i++) {
      Word name = names.get(i);
      if (index.putIfAbsent(name.text(), i) != null) {
        problems.add(
            Problem.of(
                Code.DUPLICATE_NAME,
                name.span(0),
                "There is already a line " + name.quoted() + "."));
      } else if (name.kind() != Word.Kind.PLAIN) {
        problems.add(
            Problem.of(
                Code.BAD_VALUE,
                name.span(0),
                name.kind() == Word.Kind.PRIMED
                    ? "A line's name cannot end with an apostrophe."
                    : "A line's name cannot start with a dash, a dot or a quote."));
      }
    }
    return new Scope(index, names.size(), definitions);
  }

  Scope with(Definition definition) {
    var more = new HashMap<>(definitions);
    more.put(Symbols.lowerCase(definition.name()), definition);
    return new Scope(lines, width, more);
  }
}
