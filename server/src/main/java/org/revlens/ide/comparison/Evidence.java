package org.revlens.ide.comparison;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.IntStream;
import org.revlens.format.Word;
import org.revlens.ports.Labels;
import org.revlens.simulation.Value;
import org.revlens.verification.Verdict;

/** A refutation in words: the failing input, and the outputs that differ on it. */
public final class Evidence {
  private static final int MOST_NAMED = 12;

  private Evidence() {}

  static String of(Verdict.Refuted refuted) {
    String differences =
        refuted.differences().stream()
            .limit(MOST_NAMED)
            .map(Evidence::describe)
            .collect(joining("; "));
    int more = refuted.differences().size() - MOST_NAMED;
    return "On input %s, %s%s."
        .formatted(
            input(refuted.labels(), refuted.input()),
            differences,
            more > 0 ? "; and " + more + " more" : "");
  }

  private static String describe(Verdict.Difference difference) {
    String name = Word.quote(difference.output());
    if (difference.expected().isBoolean() && difference.actual().isBoolean()) {
      return "%s should be %c but is %c"
          .formatted(name, difference.expected().symbol(), difference.actual().symbol());
    }
    boolean inReference =
        !difference.expected().isBoolean() && difference.expected() != Value.DONT_CARE;
    return name
        + (inReference
            ? " has no Boolean value in the reference"
            : difference.actual() == Value.DONT_CARE ? " is left open" : " has no Boolean value");
  }

  /**
   * {@code a=1 b=0} for a few distinct labels, or else the bits in order. The simulate command
   * takes both.
   */
  public static String input(List<String> labels, List<Boolean> bits) {
    if (labels.isEmpty() || labels.size() > MOST_NAMED || !Labels.areDistinct(labels)) {
      return labels.isEmpty() ? "(none)" : bits(bits);
    }
    return IntStream.range(0, labels.size())
        .mapToObj(i -> labels.get(i) + (bits.get(i) ? "=1" : "=0"))
        .collect(joining(" "));
  }

  public static String bits(List<Boolean> bits) {
    return bits.stream().map(bit -> bit ? "1" : "0").collect(joining());
  }
}
