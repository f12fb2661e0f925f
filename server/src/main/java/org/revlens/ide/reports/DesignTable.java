package org.revlens.ide.reports;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.revlens.ide.designs.DesignComparison;
import org.revlens.testability.FaultModel;
import org.revlens.testability.Tally;
import org.revlens.testability.designs.DesignTrial;
import org.revlens.text.Wording;
import org.revlens.writing.Outcome;

/** A comparison of designs, as a document, as JSON and as entries to pick from. */
public final class DesignTable {
  private static final String NO_DESIGN = "none";

  /** A row of {@code revlens testable --compare --json}: the figures, or else the failure. */
  public record Row(
      String method,
      @Nullable Integer lines,
      @Nullable BigInteger cost,
      @Nullable Integer garbage,
      @Nullable Integer vectors,
      @Nullable Map<String, Tally> coverage,
      @Nullable Tally guaranteed,
      @Nullable Boolean sampled,
      @Nullable String failure) {}

  private final DesignComparison comparison;
  private final Map<String, DesignTrial> trials = new LinkedHashMap<>();

  public DesignTable(DesignComparison comparison) {
    this.comparison = comparison;
    trials.put(NO_DESIGN, comparison.plain());
    comparison
        .entries()
        .forEach(entry -> entry.trial().ifPresent(trial -> trials.put(entry.method(), trial)));
  }

  public List<Row> rows() {
    return Stream.concat(
            Stream.of(row(NO_DESIGN, comparison.plain())),
            comparison.entries().stream()
                .map(
                    entry ->
                        entry
                            .trial()
                            .map(trial -> row(entry.method(), trial))
                            .orElse(
                                new Row(
                                    entry.method(),
                                    null,
                                    null,
                                    null,
                                    null,
                                    null,
                                    null,
                                    null,
                                    entry.failure()))))
        .toList();
  }

  private static Row row(String method, DesignTrial trial) {
    var coverage = new LinkedHashMap<String, Tally>();
    trial.coverage().forEach((model, tally) -> coverage.put(model.id(), tally));
    return new Row(
        method,
        trial.lines(),
        trial.cost(),
        trial.garbage(),
        trial.vectors().isPresent() ? trial.vectors().getAsInt() : null,
        coverage,
        trial.scope().isPresent() ? trial.guaranteed() : null,
        trial.sampled(),
        null);
  }

  /** A design's size, on one line. */
  public String size(DesignTrial trial) {
    return "%s · %s %d · %d garbage · %s"
        .formatted(
            Wording.count(trial.lines(), "line"),
            comparison.model().label(),
            trial.cost(),
            trial.garbage(),
            trial.vectors().isPresent()
                ? Wording.count(trial.vectors().getAsInt(), "vector")
                : "online");
  }

  /** What a design catches, on one line. */
  public static String caught(DesignTrial trial) {
    return DesignTrial.MODELS.stream()
        .map(model -> model.id() + " " + percent(trial, model))
        .collect(joining(" · "));
  }

  /** The text of the report, and a sentence about it. */
  public Outcome.Created write(Report report) {
    String verdict =
        Stream.of(cheapest(true), cheapest(false))
            .flatMap(Optional::stream)
            .collect(joining(", and "));
    verdict =
        verdict.isEmpty()
            ? "No design fits this circuit."
            : "From %s %d, %s."
                .formatted(comparison.model().label(), comparison.plain().cost(), verdict);
    report.heading(1, "Testable designs for " + report.file());
    report.lead(verdict);
    writeFigures(report);
    comparison.entries().stream()
        .filter(entry -> entry.trial().isEmpty())
        .forEach(
            entry ->
                report.paragraph(
                    report.escaped("Left out %s: %s.".formatted(entry.method(), entry.failure()))));
    writePromises(report);
    return Outcome.Created.report(report.text(), verdict);
  }

  private Optional<String> cheapest(boolean online) {
    return trials.entrySet().stream()
        .filter(
            entry ->
                entry.getValue().scope().isPresent()
                    && entry.getValue().vectors().isEmpty() == online)
        .min(Comparator.comparing(entry -> entry.getValue().cost()))
        .map(
            entry ->
                "the cheapest %s design is %s at %d"
                    .formatted(
                        online ? "online" : "offline", entry.getKey(), entry.getValue().cost()));
  }

  private void writeFigures(Report report) {
    var rows = new ArrayList<List<String>>();
    rows.add(
        Stream.concat(
                Stream.of("design", "lines", comparison.model().label(), "garbage", "vectors"),
                DesignTrial.MODELS.stream().map(FaultModel::id))
            .toList());
    trials.forEach(
        (method, trial) ->
            rows.add(
                Stream.concat(
                        Stream.of(
                                method,
                                trial.lines(),
                                trial.cost(),
                                trial.garbage(),
                                trial.vectors().isPresent() ? trial.vectors().getAsInt() : "online")
                            .map(String::valueOf),
                        DesignTrial.MODELS.stream().map(model -> percent(trial, model)))
                    .toList()));
    report.table(rows);
    report.paragraph(
        "Each percentage is the share caught of the faults that have an effect, in the whole design"
            + " as it is written.\n"
            + "An online design must catch a fault on every input where it has an effect; an"
            + " offline one needs only one of its vectors.\n"
            + "The row 'none' is the circuit itself, with the vectors that are generated for its"
            + " missing gates.");
    if (trials.values().stream().anyMatch(DesignTrial::sampled)) {
      report.paragraph("A figure with ≈ comes from a sample of the inputs or the faults.");
    }
    if (trials.values().stream()
        .anyMatch(trial -> trial.cost().compareTo(comparison.plain().cost()) < 0)) {
      report.paragraph(
          "A design can cost less than the circuit itself, since large gates get cheaper when there"
              + " are more lines to work on.");
    }
  }

  private void writePromises(Report report) {
    var rows = new ArrayList<List<String>>();
    rows.add(List.of("design", "caught", "promised: every …"));
    trials.forEach(
        (method, trial) ->
            trial
                .scope()
                .ifPresent(
                    scope ->
                        rows.add(
                            List.of(
                                method,
                                "%d of %d"
                                    .formatted(
                                        trial.guaranteed().caught(),
                                        trial.guaranteed().withEffect()),
                                scope))));
    report.heading(2, "What each design promises");
    report.table(rows);
    report.paragraph(
        "These counts take in only the four models above, and the fault report counts all.");
  }

  private static String percent(DesignTrial trial, FaultModel model) {
    Tally tally = requireNonNull(trial.coverage().get(model));
    return (trial.sampled() && tally.withEffect() > 0 ? "≈" : "") + Report.percent(tally);
  }
}
