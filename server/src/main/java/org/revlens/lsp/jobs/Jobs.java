package org.revlens.lsp.jobs;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.revlens.format.Span;
import org.revlens.ide.actions.Action;
import org.revlens.ide.actions.LightBulb;
import org.revlens.ide.document.Failures;
import org.revlens.ide.document.Snapshot;
import org.revlens.ide.jobs.Job;
import org.revlens.lsp.session.Diagnostics;
import org.revlens.lsp.session.HeapGuard;
import org.revlens.lsp.session.Session;
import org.revlens.lsp.transport.RevLensClient;
import org.revlens.work.Budget;
import org.revlens.work.RefusedException;

/**
 * Runs server commands off the reader thread, with progress and cancel, and reports those that
 * fail.
 */
public final class Jobs {
  private final Session session;
  private final Diagnostics diagnostics;
  private final Set<Either<String, Integer>> running = ConcurrentHashMap.newKeySet();

  public Jobs(Session session, Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
    this.session = session;
  }

  public CompletableFuture<Object> start(ExecuteCommandParams params) {
    Optional<Job> job = Job.withId(params.getCommand());
    if (job.isEmpty()) {
      return CompletableFuture.failedFuture(
          new ResponseErrorException(
              new ResponseError(
                  ResponseErrorCode.InvalidParams,
                  "There is no command " + params.getCommand(),
                  null)));
    }
    try {
      if (job.get() == Job.STOP) {
        session.searches.stop(
            params.getArguments() == null || params.getArguments().isEmpty()
                ? null
                : JobRequest.of(params).uri());
        return CompletableFuture.completedFuture(null);
      }
      JobRequest request = JobRequest.of(params);
      // Taken here, on the reader thread, so that it is the version that the user was looking at.
      Snapshot snapshot =
          session
              .workspace
              .get(String.valueOf(request.uri()))
              .map(diagnostics::withCurrentModules)
              .orElseThrow(() -> new RefusedException("the document is not open"));
      if (session.outOfStep.contains(snapshot.uri())) {
        throw new RefusedException("a change to the document was lost; open it again");
      }
      var progress =
          new Progress(
              session, running, params.getWorkDoneToken(), SearchJob.KINDS.contains(job.get()));
      var answer = new CompletableFuture<Object>();
      // It runs even if it is cancelled at once, since only then is its progress closed.
      session.workers.execute(
          () -> {
            try {
              run(
                  job.get(),
                  request,
                  snapshot,
                  progress,
                  () -> answer.isCancelled() || progress.isCancelled());
            } finally {
              answer.complete(null);
            }
          });
      return answer;
    } catch (RefusedException e) {
      reportFailure(job.get(), e);
      return CompletableFuture.completedFuture(null);
    }
  }

  public void cancel(Either<String, Integer> token) {
    running.remove(token);
  }

  public void cancelAll() {
    running.clear();
  }

  private void run(
      Job job,
      JobRequest request,
      Snapshot snapshot,
      Progress progress,
      BooleanSupplier cancelled) {
    try {
      Budget budget =
          Budget.ofWork(
              Long.MAX_VALUE,
              session.heapGuard.guarding(
                  () ->
                      cancelled.getAsBoolean()
                          || !session.workspace.isCurrent(snapshot)
                          || session.outOfStep.contains(snapshot.uri()),
                  HeapGuard.FOR_A_JOB));
      budget.throwIfCancelled();
      if (job == Job.MORE) {
        Optional<Action.Start> chosen = chooseAction(request, snapshot);
        budget.throwIfCancelled();
        chosen.ifPresent(
            action -> {
              var own =
                  new Progress(session, running, null, SearchJob.KINDS.contains(action.job()));
              run(
                  action.job(),
                  JobRequest.of(action, snapshot.uri()),
                  snapshot,
                  own,
                  () -> cancelled.getAsBoolean() || own.isCancelled());
            });
      } else if (SearchJob.KINDS.contains(job)) {
        new SearchJob(session, request, snapshot, progress, budget).run(job);
      } else {
        new RunningJob(session, request, snapshot, progress, budget.atMost(Job.DEFAULT_WORK))
            .run(job);
      }
    } catch (CancellationException e) {
      if (!cancelled.getAsBoolean()) {
        session.tell(
            MessageType.Warning,
            snapshot.name()
                + (session.workspace.get(snapshot.uri()).isPresent() ? " changed" : " was closed")
                + " while RevLens was working, so the result was dropped.");
      }
    } catch (RuntimeException | IOException | OutOfMemoryError | StackOverflowError e) {
      reportFailure(job, e);
    } finally {
      progress.close();
    }
  }

  private Optional<Action.Start> chooseAction(JobRequest request, Snapshot snapshot) {
    Span place = Objects.requireNonNullElse(request.selection(), Span.at(0, 0));
    List<Action.Start> actions =
        diagnostics
            .of(snapshot.requireReadable().uri())
            .map(analysis -> LightBulb.at(analysis, place).others())
            .orElse(List.of());
    return new Chooser(session)
        .choose(
            "What to do with " + snapshot.name(),
            actions,
            action -> new RevLensClient.Item(action.title(), ""));
  }

  private void reportFailure(Job job, Throwable failure) {
    session.tell(
        failure instanceof RefusedException ? MessageType.Warning : MessageType.Error,
        "Cannot %s, because %s.".formatted(job.verb(), Failures.reason(failure)));
  }
}
