package org.revlens.lsp.jobs;

import java.io.IOException;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.lsp4j.MessageType;
import org.revlens.cost.CostModel;
import org.revlens.ide.comparison.Verification;
import org.revlens.ide.document.Snapshot;
import org.revlens.ide.hover.Summary;
import org.revlens.ide.jobs.FunctionJobs;
import org.revlens.ide.jobs.Job;
import org.revlens.ide.jobs.Methods;
import org.revlens.ide.jobs.ProtectionJobs;
import org.revlens.ide.jobs.Refactoring;
import org.revlens.ide.jobs.RefactoringJobs;
import org.revlens.lsp.session.Session;
import org.revlens.lsp.transport.RevLensClient;
import org.revlens.verification.Verdict;
import org.revlens.work.Budget;
import org.revlens.writing.Outcome;
import org.revlens.writing.OutputFormat;

/** One server command that is no search, from its argument to the delivery of its result. */
final class RunningJob {
  private final Session session;
  private final JobRequest request;
  private final Snapshot snapshot;
  private final Progress progress;
  private final Budget budget;
  private final Delivery delivery;

  RunningJob(
      Session session, JobRequest request, Snapshot snapshot, Progress progress, Budget budget) {
    this.session = session;
    this.request = request;
    this.snapshot = snapshot;
    this.progress = progress;
    this.budget = budget;
    delivery = new Delivery(session, snapshot, budget);
  }

  void run(Job job) throws IOException {
    if (job != Job.CONVERT) {
      progress.show(job.verb() + ": " + snapshot.name());
    }
    switch (job) {
      case OPTIMIZE, SYNTHESIZE, COMPARE, STOP, MORE ->
          throw new IllegalArgumentException(job + " is run elsewhere");
      case TESTABLE -> testability().apply(request.method());
      case COMPARE_DESIGNS -> testability().compare();
      case UNPROTECT -> delivery.edit(ProtectionJobs.unprotect(snapshot, model()));
      case FAULTS -> testability().simulateFaults(request.model());
      case TESTS -> testability().generateTests(request);
      case REFACTOR ->
          delivery.edit(
              RefactoringJobs.run(
                  snapshot,
                  Refactoring.named(request.method()),
                  request.selection(),
                  new RefactoringJobs.Wishes(
                      model(), Objects.equals(request.useDontCares(), true), request.askedForm()),
                  budget));

      case VERIFY -> {
        Verification verification =
            FunctionJobs.verify(
                snapshot,
                request.other(),
                Objects.equals(request.all(), true),
                request.askedForm(),
                budget);
        session.tell(
            verification.verdict() instanceof Verdict.Proved
                ? MessageType.Info
                : MessageType.Warning,
            verification.describe());
        if (session.features().showsDiagrams()) {
          verification.counterexample().ifPresent(session.client()::showCounterexample);
        }
      }
      case MINIMIZE -> {
        delivery.folder();
        delivery.create(
            OutputFormat.ESOP,
            FunctionJobs.minimize(snapshot, Methods.goal(request.objective()), budget));
      }
      case CONVERT -> convert();
      case EMBED -> convert(OutputFormat.SPEC);
      case APPLY_FIX -> delivery.edit(FixCommand.outcome(request, snapshot));
      case SHOW_TOTALS ->
          session.tell(
              MessageType.Info,
              snapshot.name() + ": " + Summary.of(snapshot, CostModel.TRANSISTORS));
    }
  }

  private void convert() throws IOException {
    delivery.folder();
    Optional<OutputFormat> format =
        Objects.equals(request.choose(), true)
            ? new Chooser(session)
                .choose(
                    "Export " + snapshot.name() + " as",
                    FunctionJobs.formatsFor(snapshot),
                    each -> new RevLensClient.Item(each.id(), each.description()))
            : Optional.of(
                request.format() == null ? OutputFormat.PLA : OutputFormat.named(request.format()));
    if (format.isPresent()) {
      progress.show("convert: " + snapshot.name());
      convert(format.get());
    }
  }

  private void convert(OutputFormat format) throws IOException {
    create(format.ending(), () -> FunctionJobs.convert(snapshot, format, budget));
  }

  private void create(String ending, Supplier<Outcome.Created> job) throws IOException {
    delivery.folder();
    delivery.create(ending, job.get());
  }

  private TestabilityJob testability() {
    return new TestabilityJob(session, snapshot, progress, budget);
  }

  private CostModel model() {
    return session.settings().objective().model();
  }
}
