package org.revlens.lsp.jobs;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.jspecify.annotations.Nullable;
import org.revlens.cost.CostModel;
import org.revlens.format.circuit.RowSource;
import org.revlens.ide.designs.DesignComparison;
import org.revlens.ide.designs.DesignJobs;
import org.revlens.ide.diagram.FaultMarks;
import org.revlens.ide.document.Snapshot;
import org.revlens.ide.jobs.ProtectionJobs;
import org.revlens.ide.parity.DesignNote;
import org.revlens.ide.reports.DesignTable;
import org.revlens.ide.reports.FaultSimulation;
import org.revlens.ide.reports.FaultText;
import org.revlens.ide.reports.Report;
import org.revlens.ide.reports.TestReport;
import org.revlens.lsp.session.Session;
import org.revlens.lsp.transport.RevLensClient;
import org.revlens.testability.FaultModel;
import org.revlens.testability.designs.PlainDesign;
import org.revlens.work.Budget;
import org.revlens.writing.OutputFormat;

/** A server command that makes a circuit testable, or tests it. */
final class TestabilityJob {
  private final Session session;

  private final Snapshot snapshot;
  private final Progress progress;
  private final Budget budget;
  private final Delivery delivery;
  private final CostModel model;

  TestabilityJob(Session session, Snapshot snapshot, Progress progress, Budget budget) {
    this.session = session;

    this.snapshot = snapshot;
    this.progress = progress;
    this.budget = budget;
    delivery = new Delivery(session, snapshot, budget);
    model = session.settings().objective().model();
  }

  /** A parity line goes into the document, and any other design into a new file. */
  void apply(@Nullable String method) throws IOException {
    Optional<PlainDesign> design = PlainDesign.named(method);
    if (design.isPresent()) {
      delivery.folder();
      OutputFormat format =
          snapshot.circuitSource() instanceof RowSource rows
              ? OutputFormat.of(rows)
              : OutputFormat.REAL;
      delivery.create(
          "." + method + format.ending(),
          DesignJobs.create(snapshot, design.get(), format, model, budget));
    } else {
      delivery.edit(ProtectionJobs.protect(snapshot, method, model, budget));
    }
  }

  void compare() throws IOException {
    delivery.folder();
    DesignComparison comparison =
        DesignComparison.of(snapshot, model, method -> progress.show("compare: " + method), budget);
    var table = new DesignTable(comparison);
    delivery.create(".designs.md", table.write(Report.beside(snapshot)));
    progress.hide();

    Optional<String> method =
        new Chooser(session)
            .choose(
                "Pick a design for " + snapshot.name(),
                comparison.entries().stream().filter(entry -> entry.trial().isPresent()).toList(),
                entry ->
                    new RevLensClient.Item(
                        entry.method(),
                        table.size(entry.trial().orElseThrow()),
                        DesignTable.caught(entry.trial().orElseThrow())))
            .map(DesignComparison.Entry::method);
    if (method.isEmpty()) {
      return;
    }
    if (PlainDesign.named(method.get()).isPresent()) {
      apply(method.get());
    } else if (snapshot.source() instanceof RowSource) {
      // The table has taken the place of the document, where the edit is to be seen.
      delivery.reveal();
      apply(method.get());
    } else {
      delivery.create(
          "." + method.get() + OutputFormat.REAL.ending(),
          ProtectionJobs.protectedCopy(snapshot, method.get(), OutputFormat.REAL, budget));
    }
  }

  void simulateFaults(@Nullable String faultModel) throws IOException {
    delivery.folder();
    FaultSimulation simulation = FaultSimulation.of(snapshot, faultModel, budget);
    FaultMarks marks = simulation.marks();
    session.faultMarks.put(snapshot, marks);
    if (!marks.isEmpty() && session.features().showsDiagrams()) {
      session.client().showFaults(new TextDocumentIdentifier(snapshot.uri()));
    }
    delivery.create(".faults.md", FaultText.write(simulation, Report.beside(snapshot)));
  }

  void generateTests(JobRequest request) throws IOException {
    delivery.folder();
    String faultModel = request.model();
    if (Objects.equals(request.choose(), true)) {
      List<FaultModel> own =
          DesignNote.of(snapshot.requireNoErrors().source())
              .map(PlainDesign::models)
              .orElse(List.of());
      Optional<FaultModel> chosen =
          new Chooser(session)
              .choose(
                  "Generate tests for " + snapshot.name() + " against",
                  Stream.concat(own.stream(), Stream.of(FaultModel.values())).distinct().toList(),
                  each -> new RevLensClient.Item(each.id(), each.summary()));
      if (chosen.isEmpty()) {
        return;
      }
      faultModel = chosen.get().id();
    }
    delivery.create(
        ".tests.md",
        TestReport.of(snapshot, faultModel, Objects.equals(request.minimum(), true), budget)
            .write(Report.beside(snapshot)));
  }
}
