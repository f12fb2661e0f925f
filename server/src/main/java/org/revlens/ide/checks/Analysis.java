package org.revlens.ide.checks;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.revlens.cost.Objective;
import org.revlens.format.Code;
import org.revlens.format.Problem;
import org.revlens.format.Severity;
import org.revlens.format.Span;
import org.revlens.format.circuit.Box;
import org.revlens.format.notes.FormNote;
import org.revlens.ide.document.Failures;
import org.revlens.ide.document.Snapshot;
import org.revlens.ide.document.SpecLink;
import org.revlens.ide.parity.DesignNote;
import org.revlens.synthesis.Embedding;
import org.revlens.text.Wording;
import org.revlens.work.Budget;
import org.revlens.work.UndecidedException;

/** What is known to be wrong or notable in one snapshot. It grows as checks finish. */
public final class Analysis {
  /** In order: a check may rely on what those before it have found. */
  private static final List<Check> CHECKS =
      List.of(
          new GarbageCount(),
          new StaleCost(),
          new HadamardCheck(),
          new TemplateHints(),
          new MaskCheck(),
          new FormCheck(),
          new SpecCheck(),
          new ProtectionCheck(),
          new LaterHints(),
          new BooleanValues(),
          new IdleParts(),
          new CleanGarbage(),
          new LeastGarbage(),
          new RowConflicts(),
          new Reversibility(),
          new IdleColumns());

  /** The work that each check may do. */
  public static final long WORK_PER_CHECK = 3 * Budget.SECOND;

  static final int MOST_OF_A_KIND = 500;

  private final Snapshot snapshot;
  private final Objective objective;
  private final List<Problem> found = new CopyOnWriteArrayList<>();
  private final CompletableFuture<String> specVerdict = new CompletableFuture<>();
  private volatile boolean specRefuted;
  private volatile boolean formProved;
  private volatile boolean hasVGates;
  private volatile boolean isTooWideToEmbed;
  private volatile OptionalInt fewerLines = OptionalInt.empty();
  private volatile OptionalInt hintsLeftFrom = OptionalInt.empty();
  private volatile @Nullable BigInteger protectedCost;
  private volatile boolean mayBeProtected = true;

  public Analysis(Snapshot snapshot, Objective objective) {
    this.objective = objective;
    this.snapshot = snapshot;
    if (snapshot.source().firstError().isPresent()) {
      concludeSpec("Not checked against the specification, because the circuit has errors");
    }
  }

  public Snapshot snapshot() {
    return snapshot;
  }

  /** What hints and actions aim at. */
  public Objective objective() {
    return objective;
  }

  /** Runs the checks that take about as long as reading the file. */
  public void runQuickChecks(Supplier<Budget> budgets) {
    CHECKS.stream()
        .filter(check -> !check.isDeep() && applies(check))
        .forEach(check -> run(check, budgets.get()));
  }

  /** Runs the checks that need the function, and tells after each that has found something. */
  public void runDeepChecks(Supplier<Budget> budgets, Runnable onNews) {
    for (Check check : CHECKS) {
      if (check.isDeep() && snapshot.source().firstError().isEmpty() && applies(check)) {
        List<Problem> before = List.copyOf(found);
        run(check, budgets.get());
        if (!found.equals(before)) {
          onNews.run();
        }
      }
    }
    if (snapshot.source().firstError().isEmpty() && snapshot.obstacle().isPresent()) {
      excuseNotes(snapshot.obstacle().get());
      onNews.run();
    }
    abandon();
  }

  private boolean applies(Check check) {
    return !snapshot.isForeign()
        && check.appliesTo(snapshot)
        && !(check.findsWaste() && DesignNote.of(snapshot.source()).isPresent())
        && (!check.needsFunction() || snapshot.obstacle().isEmpty());
  }

  /** A comment that asks for a check must not seem to have passed it. */
  private void excuseNotes(Box obstacle) {
    String message = "Not checked, because the circuit " + obstacle.objection();
    concludeSpec(message);
    Stream.concat(
            SpecLink.of(snapshot.source()).map(SpecLink::span).stream(),
            FormNote.of(snapshot.source()).map(FormNote::span).stream())
        .forEach(note -> add(Problem.of(Code.NOT_CHECKED, note, message + ".")));
  }

  /** Releases whoever waits for a verdict that will not come. */
  public void abandon() {
    concludeSpec("Not checked against the specification");
  }

  /** The problems so far, top to bottom. */
  public List<Problem> problems() {
    return problemsAt(Span.lines(0, Integer.MAX_VALUE));
  }

  /** Those that share a text line with a span. */
  public List<Problem> problemsAt(Span span) {
    if (snapshot.isForeign()) {
      return List.of();
    }
    return Stream.concat(snapshot.source().problems().stream(), found.stream())
        .filter(problem -> problem.span().sharesLineWith(span))
        .sorted(
            Comparator.comparingInt((Problem problem) -> problem.span().line())
                .thenComparingInt(problem -> problem.span().column()))
        .toList();
  }

  /** What the code lens on a {@code # spec:} comment says, once it is known. */
  public CompletableFuture<String> specVerdict() {
    return specVerdict;
  }

  public boolean awaitsSpecVerdict() {
    return !specVerdict.isDone() && SpecLink.of(snapshot.source()).isPresent();
  }

  void concludeSpec(String verdict) {
    specVerdict.complete(verdict);
  }

  /** Notes that the mismatch with the specification has a failing input. */
  void refuteSpec() {
    specRefuted = true;
  }

  void noteFormProved() {
    formProved = true;
  }

  boolean isFormProved() {
    return formProved;
  }

  void noteVGates() {
    hasVGates = true;
  }

  /** False until the checks have found one. */
  public boolean hasVGates() {
    return hasVGates;
  }

  void noteLeastLines(int lines) {
    isTooWideToEmbed = lines > Embedding.MAX_LINES;
  }

  /** Whether a function is known to need more lines than a permutation may have. */
  public boolean isTooWideToEmbed() {
    return isTooWideToEmbed;
  }

  public boolean isSpecRefuted() {
    return specRefuted;
  }

  /** What a circuit would cost with a parity line, once that is known. */
  public Optional<BigInteger> protectedCost() {
    return Optional.ofNullable(protectedCost);
  }

  /** False once it is known that no design fits. */
  public boolean mayBeProtected() {
    return mayBeProtected;
  }

  void noteProtectedCost(Optional<BigInteger> cost) {
    protectedCost = cost.orElse(null);
    mayBeProtected = cost.isPresent();
  }

  /** The text line from which the quick check has left the template hints to a deep one. */
  OptionalInt hintsLeftFrom() {
    return hintsLeftFrom;
  }

  void leaveHintsFrom(int line) {
    hintsLeftFrom = OptionalInt.of(line);
  }

  public boolean has(Code code) {
    return count(code) > 0;
  }

  long count(Code code) {
    return found.stream().filter(problem -> problem.code() == code).count();
  }

  void addAll(List<Problem> problems) {
    found.addAll(problems);
  }

  void add(Problem problem) {
    found.add(problem);
  }

  /** Puts a problem in the place of the one with its code. */
  void replace(Problem problem) {
    found.replaceAll(old -> old.code() == problem.code() ? problem : old);
  }

  /** Adds a problem for each of the first items, and a count of the rest. */
  <T> void addEach(List<T> items, String what, Function<T, Problem> problemOf) {
    List<Problem> shown = items.stream().limit(MOST_OF_A_KIND).map(problemOf).toList();
    found.addAll(shown);
    if (shown.size() < items.size()) {
      Problem last = shown.get(shown.size() - 1);
      add(
          Problem.of(
                  Code.MORE_PROBLEMS,
                  last.span(),
                  Wording.count(items.size() - shown.size(), "more " + what) + " not shown.")
              .as(last.severity() == Severity.HINT ? Severity.HINT : Severity.INFORMATION));
    }
  }

  private void run(Check check, Budget budget) {
    try {
      check.run(snapshot, this, budget);
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
      add(
          Problem.of(
                  Code.NOT_CHECKED,
                  snapshot.headline(),
                  "Not checked: %s, because %s.".formatted(check.subject(), Failures.reason(e)))
              .as(
                  check.onlyRemarks() && e instanceof UndecidedException
                      ? Severity.HINT
                      : Severity.INFORMATION));
    }
  }

  /**
   * The least lines that a circuit's function needs, if it has more and synthesis on so few is
   * worth a try.
   */
  public OptionalInt fewerLines() {
    return fewerLines;
  }

  void noteFewerLines(int lines) {
    fewerLines = OptionalInt.of(lines);
  }
}
