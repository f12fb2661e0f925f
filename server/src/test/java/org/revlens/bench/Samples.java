package org.revlens.bench;

import java.util.ArrayList;
import java.util.List;

/** Measured times, in milliseconds. */
final class Samples {
  private final List<Double> times = new ArrayList<>();

  void add(long startNanos, long endNanos) {
    times.add((endNanos - startNanos) / 1e6);
  }

  double median() {
    return percentile(50);
  }

  double percentile(int percent) {
    return times.stream().sorted().toList().get(times.size() * percent / 100);
  }

  /** A table row that sets these times against those of an easier case. */
  String against(Samples base, String title) {
    return "| %s | %.2f | %.2f | **%.2f** | %.2f, %.2f |"
        .formatted(
            title,
            base.median(),
            median(),
            median() / base.median(),
            base.percentile(90),
            percentile(90));
  }
}
