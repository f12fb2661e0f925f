package org.revlens.ide.reports;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.revlens.testability.Coverage;
import org.revlens.testability.Detector;
import org.revlens.testability.Guarantee;
import org.revlens.testability.Tally;
import org.revlens.text.Wording;
import org.revlens.writing.Outcome;

/**
 * A fault simulation for a reader. Each fault is caught, is missed or has no effect, and no other
 * word is used.
 */
public final class FaultText {
  private final FaultSimulation simulation;
  private final Report report;
  private final Detector detector;
  private final Tally total;

  private FaultText(FaultSimulation simulation, Report report) {
    this.simulation = simulation;
    this.report = report;
    detector = simulation.setup.detector();
    total = simulation.tally(fault -> true);
  }

  /** The text of the report, and its first sentence. */
  public static Outcome.Created write(FaultSimulation simulation, Report report) {
    return new FaultText(simulation, report).write();
  }

  private Outcome.Created write() {
    report.heading(1, "Faults of " + report.file());
    report.lead(verdict());
    simulation.setup.guarantee().ifPresent(guarantee -> report.paragraph(promise(guarantee)));
    simulation.notSimulated.forEach(reason -> report.paragraph("Not simulated: " + reason + "."));
    if (!simulation.byModel.isEmpty()) {
      writeModels();
    }
    if (total.missed() > 0) {
      writeGaps();
    }
    writeLists("Missed", Coverage.Finding::isMissed);
    writeLists("No effect", finding -> finding == Coverage.Finding.NO_EFFECT);
    return Outcome.Created.report(
        report.text(), verdict() + (simulation.isComplete() ? "" : " Some models are left out."));
  }

  private String verdict() {
    if (total.faults() == 0) {
      return simulation.isComplete() ? "There is no fault to simulate." : "No fault was simulated.";
    }
    var parts =
        new ArrayList<>(List.of(counted(total.caught(), "is", "are") + " caught by " + catcher()));
    if (simulation.design != null) {
      parts.add(counted(total.missed(), "is", "are") + " missed");
    }
    if (total.noEffect() > 0) {
      boolean exhaustive = simulation.byModel.values().stream().allMatch(Coverage::isExhaustive);
      parts.add(
          counted(total.noEffect(), "has", "have")
              + " no effect"
              + (exhaustive ? "" : " on the sampled inputs"));
    }
    String last = parts.remove(parts.size() - 1);
    return "Of %s, %s."
        .formatted(
            Wording.count(total.faults(), "fault"),
            parts.isEmpty() ? last : String.join(", ", parts) + " and " + last);
  }

  private static String counted(int faults, String singular, String plural) {
    return faults == 0 ? "none " + singular : faults + " " + (faults == 1 ? singular : plural);
  }

  private String catcher() {
    if (detector instanceof Detector.Vectors vectors) {
      return "the design's " + Wording.count(vectors.inputs().size(), "vector");
    }
    if (detector instanceof Detector.CheckLines lines) {
      return lines.checks().get(0).size() == 1 ? "the check line" : "the check lines";
    }
    return detector instanceof Detector.ParityLine ? "the parity line" : "testing the outputs";
  }

  private String promise(Guarantee guarantee) {
    if (simulation.damaged) {
      return "The circuit no longer follows the %s design, so nothing is promised."
              .formatted(simulation.design)
          + (detector instanceof Detector.Vectors
              ? ""
              : " Here any change of %s counts.".formatted(catcher()));
    }
    Tally promised = simulation.tally(guarantee::covers);
    return "The %s design promises to catch every %s. "
            .formatted(simulation.design, guarantee.scope())
        + (promised.withEffect() == 0
            ? "No such fault with an effect was simulated."
            : promised.missed() == 0
                ? "It does: %d of %d.".formatted(promised.caught(), promised.withEffect())
                : "This circuit misses %d of those %d, so it no longer follows the design."
                    .formatted(promised.missed(), promised.withEffect()));
  }

  private void writeModels() {
    var rows = new ArrayList<List<String>>();
    rows.add(row("model", "faults", "caught", "missed", "no effect", "inputs tried"));
    simulation
        .distinct()
        .forEach(
            (model, coverage) ->
                rows.add(
                    row(
                        model.id(),
                        coverage.tally(fault -> true),
                        coverage.isExhaustive()
                            ? "all " + coverage.inputs()
                            : coverage.inputs() + " sampled")));
    if (rows.size() > 2) {
      rows.add(row("total", total, ""));
    }
    report.table(rows);
    report.paragraph(
        "A fault has an effect if it changes the final value of any line, even a garbage line.\n"
            + meaningOfCaught()
            + (simulation.distinct().size() < simulation.byModel.size()
                ? "\nThe disappearance model has the faults of reduced-gate, which count once."
                : ""));
  }

  private String meaningOfCaught() {
    if (detector instanceof Detector.AnyInput) {
      return "It is then caught by a test with that input. Nothing in this circuit tells of faults"
          + " while it runs.";
    }
    return detector instanceof Detector.Vectors
        ? "It is caught if it does so on a vector of the design, and else missed. The tester drives"
            + " every line."
        : "It is caught if that always shows on %s, and else missed.".formatted(catcher());
  }

  private List<String> row(String name, Tally tally, String inputs) {
    return row(name, tally.faults(), tally.caught(), tally.missed(), tally.noEffect(), inputs);
  }

  /** Without a design nothing can be missed, so that column is left out. */
  private List<String> row(
      String name, Object faults, Object caught, Object missed, Object noEffect, String inputs) {
    return (simulation.design == null
            ? Stream.of(name, faults, caught, noEffect, inputs)
            : Stream.of(name, faults, caught, missed, noEffect, inputs))
        .map(String::valueOf)
        .toList();
  }

  private void writeGaps() {
    var missed = new LinkedHashMap<Optional<Guarantee.Gap>, Integer>();
    for (Coverage coverage : simulation.distinct().values()) {
      IntStream.range(0, coverage.faults().size())
          .filter(fault -> coverage.finding(fault).isMissed())
          .forEach(
              fault -> missed.merge(simulation.gap(coverage.faults().get(fault)), 1, Integer::sum));
    }
    var rows = new ArrayList<List<String>>();
    rows.add(List.of("the fault is", "missed"));
    missed.forEach(
        (gap, count) ->
            rows.add(
                List.of(
                    gap.map(Guarantee.Gap::words).orElse("one that an intact design would catch"),
                    String.valueOf(count))));
    report.heading(2, "Why faults are missed");
    report.table(rows);
  }

  private void writeLists(String title, Predicate<Coverage.Finding> listed) {
    simulation
        .distinct()
        .forEach(
            (model, coverage) ->
                report.list(
                    title + ": " + model.id(),
                    simulation.located(coverage, listed),
                    "'revlens faults --model %s'".formatted(model.id())));
  }
}
