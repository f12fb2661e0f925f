package org.revlens.format.circuit;

import java.util.List;
import org.revlens.format.Span;
import org.revlens.format.Word;

/**
 * An operation that is no classical gate. It is kept as it is, and no gate moves past it.
 *
 * @param gatesBefore how many gates of the model come before it
 * @param isIdle whether it leaves every state as it is, as a barrier does
 */
public record Box(String name, List<Integer> lines, Span span, int gatesBefore, boolean isIdle) {
  /** Why a file with this in it has no function, as a clause after the file's name. */
  public String objection() {
    return "is not classical: %s on row %d stands in the way"
        .formatted(Word.quote(name), span.line() + 1);
  }
}
