package org.revlens.format;

import java.util.List;

/** Something to tell the user about a place in a file, with the obvious ways to mend it. */
public record Problem(Code code, Span span, String message, List<Fix> fixes, Severity severity) {
  /** With the usual severity of its code. */
  public Problem(Code code, Span span, String message, List<Fix> fixes) {
    this(code, span, message, fixes, code.severity());
  }

  public static Problem of(Code code, Span span, String message, Fix... fixes) {
    return new Problem(code, span, message, List.of(fixes));
  }

  public boolean isError() {
    return severity == Severity.ERROR;
  }

  /** The same remark, where it matters more or less than its code usually does. */
  public Problem as(Severity other) {
    return new Problem(code, span, message, fixes, other);
  }

  /** This sign of truncation, at the place where another file names this one. It quotes nothing. */
  public Problem seenFrom(Span path, String name) {
    return of(code, path, "%s may be cut short: see its row %d.".formatted(name, span.line() + 1));
  }

  public Problem down(int lines) {
    return new Problem(
        code,
        span.down(lines),
        message,
        fixes.stream().map(fix -> fix.down(lines)).toList(),
        severity);
  }
}
