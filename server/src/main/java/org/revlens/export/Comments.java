package org.revlens.export;

import static java.util.stream.Collectors.joining;

/** Puts names into the line comments of other formats. */
final class Comments {
  private Comments() {}

  /** The text in printable ASCII, so that no reader finds the end of a line in it. */
  static String safe(String text) {
    return text.codePoints()
        .mapToObj(c -> c >= ' ' && c <= '~' && c != '\\' ? Character.toString(c) : codePoint(c))
        .collect(joining());
  }

  /** What stands for a character that a format cannot hold. */
  static String codePoint(int character) {
    return "[U+%04X]".formatted(character);
  }

  /** The name comes last: editors obey a comment that starts with {@code !TEX}, for one. */
  static String origin(String name) {
    return "Written by RevLens from " + safe(name) + ".";
  }
}
