package org.revlens.lsp.session;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.Supplier;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.revlens.ide.checks.Analysis;
import org.revlens.ide.document.Snapshot;
import org.revlens.ide.hover.Remarks;
import org.revlens.work.Budget;

/**
 * Publishes a document's problems in stages: its syntax at once, then the quick checks, then the
 * deep ones. The next keystroke cancels whatever is left.
 */
public final class Diagnostics {
  private final Session session;
  private final Map<String, Analysis> latest = new ConcurrentHashMap<>();
  // Apart, so that a long proof in one document never delays the hints of another.
  private final ExecutorService quick = Executors.newSingleThreadExecutor(Session::daemon);
  private final ExecutorService deep = Executors.newSingleThreadExecutor(Session::daemon);

  public Diagnostics(Session session) {
    this.session = session;
  }

  public Optional<Analysis> of(String uri) {
    return Optional.ofNullable(latest.get(uri));
  }

  /** Analyses a document that has changed, and those that depend on it. */
  public void changed(Snapshot snapshot) {
    analyse(snapshot);
    changedElsewhere(snapshot.uri());
  }

  /** Analyses the documents that depend on a file. */
  public void changedElsewhere(String uri) {
    List<Snapshot> dependants = session.workspace.refreshDependants(uri);
    dependants.forEach(this::analyse);
    if (!dependants.isEmpty()) {
      session.refreshLenses();
      session.refreshHints();
    }
  }

  /** Analyses again the documents whose hints aim at another objective than is set now. */
  public void settingsChanged() {
    synchronized (session.documents) {
      for (Analysis analysis : List.copyOf(latest.values())) {
        if (analysis.objective() != session.settings().objective()) {
          analyse(analysis.snapshot());
        }
      }
    }
  }

  /** The document with its modules as they are now. Not every client reports changes on disk. */
  public Snapshot withCurrentModules(Snapshot snapshot) {
    Optional<Snapshot> fresh = session.workspace.refreshModules(snapshot);
    fresh.ifPresent(this::analyse);
    return fresh.orElse(snapshot);
  }

  private void analyse(Snapshot snapshot) {
    var analysis = new Analysis(snapshot, session.settings().objective());
    Optional.ofNullable(latest.put(snapshot.uri(), analysis)).ifPresent(Analysis::abandon);
    publish(analysis);
    if (analysis.awaitsSpecVerdict()) {
      session.forget(
          analysis
              .specVerdict()
              .thenRun(
                  () -> {
                    if (isLatest(analysis)) {
                      session.refreshLenses();
                    }
                  }));
    }
    Supplier<Budget> budgets =
        () ->
            Budget.ofWork(
                Analysis.WORK_PER_CHECK,
                session.heapGuard.guarding(() -> !isLatest(analysis), HeapGuard.FOR_A_CHECK));
    inBackground(
        quick,
        analysis,
        () -> {
          analysis.runQuickChecks(budgets);
          publish(analysis);
          inBackground(
              deep, analysis, () -> analysis.runDeepChecks(budgets, () -> publish(analysis)));
        });
  }

  public synchronized void clear(String uri) {
    Optional.ofNullable(latest.remove(uri)).ifPresent(Analysis::abandon);
    session.client().publishDiagnostics(new PublishDiagnosticsParams(uri, List.of()));
  }

  /** Takes no lock: whoever holds it may be writing to a client that no longer reads. */
  public void stop() {
    latest.clear();
    quick.shutdown();
    deep.shutdown();
  }

  private void inBackground(ExecutorService executor, Analysis analysis, Runnable stage) {
    try {
      executor.execute(
          () -> {
            try {
              if (isLatest(analysis)) {
                stage.run();
              }
            } catch (CancellationException superseded) {
              // A newer version has its own analysis.
            }
          });
    } catch (RejectedExecutionException stopped) {
      // The server is ending.
    }
  }

  private boolean isLatest(Analysis analysis) {
    return analysis.equals(latest.get(analysis.snapshot().uri()));
  }

  private synchronized void publish(Analysis analysis) {
    if (isLatest(analysis)) {
      Snapshot snapshot = analysis.snapshot();
      session
          .client()
          .publishDiagnostics(
              new PublishDiagnosticsParams(
                  snapshot.uri(),
                  analysis.problems().stream()
                      .filter(
                          problem ->
                              !(session.features().wantsRemarksInTooltips()
                                  && Remarks.isRemark(problem)))
                      .map(problem -> Protocol.diagnostic(problem, session.features()))
                      .toList(),
                  snapshot.version()));
    }
  }
}
