package org.revlens.ide;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import org.revlens.cost.CostModel;
import org.revlens.format.Code;
import org.revlens.format.Fix;
import org.revlens.format.Problem;
import org.revlens.format.RealSource;
import org.revlens.format.Span;
import org.revlens.model.Circuit;
import org.revlens.model.Gate;
import org.revlens.optimization.Criterion;
import org.revlens.optimization.IdentityMatch;
import org.revlens.optimization.Template;
import org.revlens.optimization.TemplateMatch;
import org.revlens.verification.Rewrite;
import org.revlens.work.Budget;

/**
 * Marks each gate that a template can combine with a later one. A hint's fix is proved before it is
 * offered.
 */
final class TemplateHints implements Check {
  private static final Set<Template> ALL = EnumSet.allOf(Template.class);

  private static final String NOT_SHOWN = " not shown. The light bulb finds them at any gate.";

  /** A rewrite of a run, and the template that it comes from. */
  private record Found(GateRun run, Rewrite rewrite, String template) {}

  @Override
  public String subject() {
    return "templates in the rest of the file";
  }

  @Override
  public boolean appliesTo(Snapshot snapshot) {
    // Templates would cancel the parity gates against each other.
    return snapshot.source() instanceof RealSource real && !ParityMarks.isProtected(real);
  }

  @Override
  public boolean isDeep() {
    return false;
  }

  @Override
  public void run(Snapshot snapshot, Analysis findings, Budget budget) {
    var found = new ArrayList<Found>();
    try {
      search(
          snapshot.real(),
          0,
          snapshot.source().text().lineCount() - 1,
          each -> found.add(each) && found.size() <= Analysis.MOST_OF_A_KIND,
          budget.share(0.4));
    } finally {
      for (int i = 0; i < found.size(); i++) {
        Problem hint = hint(snapshot.real(), found.get(i), budget);
        findings.add(i < Analysis.MOST_OF_A_KIND ? hint : note(hint.span(), "More template hints"));
      }
    }
  }

  /** Stands for the hints from here on. */
  static Problem note(Span span, String hints) {
    return Problem.of(Code.MORE_PROBLEMS, span, hints + NOT_SHOWN);
  }

  static boolean isNote(Problem problem) {
    return problem.code() == Code.MORE_PROBLEMS && problem.message().endsWith(NOT_SHOWN);
  }

  /** Counts the hints from a text line on. */
  static void count(RealSource source, int firstLine, AtomicInteger count, Budget budget) {
    search(
        source,
        firstLine,
        source.text().lineCount() - 1,
        found -> count.incrementAndGet() > 0,
        budget);
  }

  /** The first few hints on some text lines. Its time does not depend on the size of the file. */
  List<Problem> within(Snapshot snapshot, Span span, int most) {
    var found = new ArrayList<Found>();
    Budget budget = Budget.ofWork(Budget.SECOND);
    if (appliesTo(snapshot)) {
      search(
          snapshot.real(),
          span.line(),
          Math.min(span.endLine(), span.line() + TemplateMatch.REACH),
          each -> found.add(each) && found.size() < most,
          budget);
    }
    return found.stream().map(each -> hint(snapshot.real(), each, budget)).toList();
  }

  /** Hands over what it finds, for as long as more is wanted. */
  private static void search(
      RealSource source, int firstLine, int lastLine, Predicate<Found> wantsMore, Budget budget) {
    for (int line = firstLine; line <= lastLine; ) {
      var run = new GateRun(source, line);
      for (int position = 0; position < run.first(position + 1).size(); position++) {
        if (run.textLine(position) > lastLine) {
          return;
        }
        budget.require(100);
        Optional<Found> found = bestAt(run, position, source.circuitLines().size(), budget);
        if (found.isPresent() && !wantsMore.test(found.get())) {
          return;
        }
      }
      line = run.nextLine() + 1;
    }
  }

  /** Rahman's templates first, since they are the simpler to follow; else one of the identities. */
  private static Optional<Found> bestAt(GateRun run, int position, int width, Budget budget) {
    List<Gate> gates = run.first(position + 1 + TemplateMatch.REACH);
    return TemplateMatch.bestFor(gates, position, width, ALL, budget)
        .map(match -> new Found(run, match.rewrite(), "template " + match.template().number()))
        .or(
            () ->
                IdentityMatch.bestFor(gates, position, width, false, Criterion.QUANTUM_COST, budget)
                    // V gates anywhere above could have left a new control halfway.
                    .filter(match -> match.rewrite().newlyRead(gates).findAny().isEmpty())
                    .map(
                        match ->
                            new Found(
                                run,
                                match.rewrite(),
                                "an identity of " + match.templateSize() + " gates")));
  }

  private static Problem hint(RealSource source, Found found, Budget budget) {
    Rewrite rewrite = found.rewrite();
    List<Gate> gates = found.run().first(0);
    if (!rewrite.isProvedOn(gates, budget.renewed(Budget.SECOND))) {
      throw new IllegalStateException("a template failed its proof: " + rewrite);
    }
    var before =
        new Circuit(source.circuitLines(), rewrite.removed().stream().map(gates::get).toList());
    String saving =
        "cost %d → %d"
            .formatted(
                CostModel.QUANTUM.of(before),
                CostModel.QUANTUM.of(before.withGates(rewrite.inserted())));
    int line = found.run().textLine(rewrite.removed().get(0));
    String partners =
        rewrite.removed().stream()
            .skip(1)
            .map(position -> String.valueOf(found.run().textLine(position) + 1))
            .collect(joining(", "));
    List<String> words =
        rewrite.removed().size() != 2
            ? List.of(
                "combines with those on lines",
                "Replace %d gates by %d"
                    .formatted(rewrite.removed().size(), rewrite.inserted().size()))
            : switch (rewrite.inserted().size()) {
              case 0 -> List.of("cancels the one on line", "Remove both gates");
              case 1 -> List.of("merges with the one on line", "Merge into one gate");
              default ->
                  List.of("shares controls with the one on line", "Factor out the shared controls");
            };
    return Problem.of(
        Code.TEMPLATE,
        source.statement(line).span(line),
        "This gate %s %s: %s (%s).".formatted(words.get(0), partners, saving, found.template()),
        new Fix(words.get(1) + ": " + saving, found.run().edits(rewrite)));
  }
}
