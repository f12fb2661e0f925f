package org.revlens.format;

import java.util.Locale;

/**
 * How much a problem matters. A file with an error is never rewritten. Editors list all but hints,
 * so a remark that asks nothing of the user is a hint.
 */
public enum Severity {
  ERROR,
  WARNING,
  INFORMATION,
  HINT;

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
