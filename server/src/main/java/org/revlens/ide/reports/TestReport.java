package org.revlens.ide.reports;

import static java.util.stream.Collectors.joining;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.revlens.format.circuit.CircuitSource;
import org.revlens.ide.document.Snapshot;
import org.revlens.ide.jobs.Job;
import org.revlens.ide.jobs.Methods;
import org.revlens.ide.parity.DesignNote;
import org.revlens.model.Circuit;
import org.revlens.testability.Fault;
import org.revlens.testability.FaultModel;
import org.revlens.testability.MinimumTests;
import org.revlens.testability.TestSet;
import org.revlens.testability.designs.PlainDesign;
import org.revlens.text.Wording;
import org.revlens.work.Budget;
import org.revlens.writing.Outcome;

/**
 * A test set with its faults placed in the file. Its fields are the JSON of {@code revlens tests}.
 *
 * @param lines the names of the lines, in the order of a vector's digits
 * @param design the offline design of the circuit, if it has one
 * @param ofDesign how many of the first vectors are that design's own, if they were asked for
 * @param atLeast if a smallest set was asked for, the size below which there is proved to be none
 */
public record TestReport(
    String model,
    int faults,
    List<String> lines,
    List<TestSet.Vector> vectors,
    List<Report.Located> untestable,
    List<Report.Located> undecided,
    @Nullable String design,
    @Nullable Integer ofDesign,
    @Nullable Integer atLeast) {

  /**
   * Finds the vectors.
   *
   * @param modelName null for the model that the circuit's design is meant for, or else the default
   */
  public static TestReport of(
      Snapshot snapshot, @Nullable String modelName, boolean minimum, Budget budget) {
    FaultModel named = Methods.faultModel(modelName);
    CircuitSource source = snapshot.requireNoErrors().circuitSource();
    Optional<PlainDesign> design = DesignNote.checked(source).filter(PlainDesign::isOffline);
    FaultModel model =
        modelName == null && design.isPresent() ? design.get().models().get(0) : named;
    // In an offline design the tester drives every line, constants included.
    Circuit circuit = design.isPresent() ? source.model().asPermutation() : source.model();

    TestSet tests;
    Integer ofDesign = null;
    Integer atLeast = null;
    if (minimum) {
      MinimumTests smallest = MinimumTests.find(circuit, model, budget);
      tests = smallest.tests();
      atLeast = smallest.atLeast();
    } else if (design.isPresent() && design.get().models().contains(model)) {
      List<BitSet> own = design.get().vectors(circuit, budget.renewed(Job.DEFAULT_WORK));
      tests = TestSet.startingWith(own, circuit, model, budget);
      ofDesign = own.size();
    } else {
      tests = TestSet.generate(circuit, model, budget);
    }
    Function<List<Fault>, List<Report.Located>> locate =
        faults -> faults.stream().map(fault -> Report.locate(source, fault, "")).toList();
    return new TestReport(
        model.id(),
        tests.faults(),
        circuit.names(),
        tests.vectors(),
        locate.apply(tests.untestable()),
        locate.apply(tests.undecided()),
        design.map(PlainDesign::id).orElse(null),
        ofDesign,
        atLeast);
  }

  /** Whether the budget sufficed for all that was asked. */
  public boolean isSettled() {
    return undecided.isEmpty() && (atLeast == null || atLeast == vectors.size());
  }

  private String aboutSize() {
    if (atLeast != null) {
      return isSettled()
          ? " No smaller set does that."
          : " The budget left open whether fewer would do; no set has fewer than %d."
              .formatted(atLeast);
    }
    if (ofDesign == null) {
      return "";
    }
    return ofDesign == 0
        ? " The circuit no longer follows the %s design, so they were searched for."
            .formatted(design)
        : ofDesign == vectors.size()
            ? " That is the test set of the %s design.".formatted(design)
            : " The test set of the %s design is the first %d; the rest are for faults that it misses."
                .formatted(design, ofDesign);
  }

  /** The text of the report, and a sentence about it. */
  public Outcome.Created write(Report report) {
    String summary =
        "%s for %d of %s, confirmed by fault simulation."
                .formatted(
                    Wording.count(vectors.size(), "vector"),
                    faults - untestable.size() - undecided.size(),
                    Wording.count(faults, model + " fault"))
            + (untestable.isEmpty() ? "" : " %d proved untestable.".formatted(untestable.size()))
            + (undecided.isEmpty()
                ? ""
                : " Incomplete: the budget left %d undecided.".formatted(undecided.size()))
            + aboutSize();
    report.heading(1, "Tests for " + report.file());
    report.lead(summary);
    if (design != null) {
      report.paragraph("The tester drives every line, also those that are constant in use.");
    }
    report.paragraph(
        "Each row is an input and its expected output, with a digit for every line in this order:");
    report.verbatim(
        Stream.concat(
                Stream.of(String.join(" ", lines)),
                vectors.stream().map(vector -> vector.input() + " " + vector.output()))
            .collect(joining("\n")));
    String whereTheRestIs = "'revlens tests --model %s'".formatted(model);
    report.list("Proved untestable, given the constants", untestable, whereTheRestIs);
    report.list("Undecided", undecided, whereTheRestIs);
    return Outcome.Created.report(report.text(), summary);
  }
}
