package org.revlens.ide.actions;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.revlens.format.Code;
import org.revlens.format.Fix;
import org.revlens.format.Problem;
import org.revlens.format.Span;
import org.revlens.format.Text;
import org.revlens.format.circuit.RowSource;
import org.revlens.format.syntax.Syntax;
import org.revlens.ide.checks.Analysis;
import org.revlens.ide.checks.TemplateHints;
import org.revlens.ide.document.Snapshot;
import org.revlens.ide.jobs.Job;
import org.revlens.ide.jobs.Refactoring;
import org.revlens.text.Wording;
import org.revlens.writing.FixWriter;

/** Lists what mends the problems at a place in a document. */
final class QuickFixes {
  private static final int MOST_TEMPLATES = 10;
  private static final int MOST_PROBLEMS = 50;

  /** Their fixes take as long as the header is wide. */
  private static final int MOST_UNKNOWN_LINES = 3;

  private QuickFixes() {}

  static List<Action> at(Analysis analysis, Span span) {
    Snapshot snapshot = analysis.snapshot();
    List<Problem> here = analysis.problemsAt(span);
    Optional<Action> skeleton = skeleton(snapshot, here);
    if (skeleton.isPresent()) {
      return List.of(skeleton.get());
    }
    // Hints are capped and come late, so those of this place are found afresh.
    List<Problem> hints = new TemplateHints().within(analysis, span, MOST_TEMPLATES);
    var actions = new ArrayList<Action>();
    var offered = new HashSet<Fix>();
    for (Problem problem : Stream.concat(worthMending(here, span), hints.stream()).toList()) {
      fixes(snapshot, problem).stream()
          .filter(offered::add)
          .forEach(fix -> actions.add(new Action.Mend(problem, fix)));
    }
    if (snapshot.source().firstError().isEmpty()) {
      analysis
          .fewerLines()
          .ifPresent(
              lines ->
                  job(
                          here,
                          Code.GARBAGE,
                          "Try to synthesise it on " + Wording.count(lines, "line"),
                          Job.SYNTHESIZE,
                          Map.of("maxLines", lines))
                      .ifPresent(actions::add));
      job(
              here,
              Code.NOT_REVERSIBLE,
              "Embed in a reversible function on the least lines",
              Job.EMBED,
              Map.of())
          .ifPresent(actions::add);
      job(
              here,
              Code.DIRTY_LINE,
              "Uncompute the dirty lines",
              Job.REFACTOR,
              Map.of("method", Refactoring.UNCOMPUTE.id()))
          .ifPresent(actions::add);
    }
    return actions;
  }

  /** For a file with nothing in it but comments. */
  private static Optional<Action> skeleton(Snapshot snapshot, List<Problem> here) {
    Syntax syntax = Syntax.of(snapshot.source());
    Text text = snapshot.source().text();
    if (!IntStream.range(0, text.lineCount()).allMatch(line -> syntax.statement(line).isEmpty())) {
      return Optional.empty();
    }
    int last = text.lineCount() - 1;
    var end = Span.at(last, text.line(last).length());
    Fix fix =
        Fix.replace(
            "Start from a small %s file".formatted(snapshot.format().ending()),
            end,
            (text.line(last).isEmpty() ? "" : "\n") + syntax.plainSkeleton());
    Problem problem =
        here.stream()
            .findFirst()
            .orElseGet(() -> Problem.of(Code.MISSING_DIRECTIVE, end, "The file is empty."));
    return snapshot.source().after(fix.edits()).firstError().isEmpty()
        ? Optional.of(new Action.Mend(problem, fix))
        : Optional.empty();
  }

  private static Stream<Problem> worthMending(List<Problem> here, Span cursor) {
    // What else is wrong with such a row follows from its punctuation, and other fixes would make
    // it worse.
    Set<Integer> punctuated =
        here.stream()
            .filter(problem -> problem.code() == Code.STRAY_PUNCTUATION)
            .map(problem -> problem.span().line())
            .collect(Collectors.toSet());
    List<Problem> causes =
        here.stream()
            .filter(
                problem ->
                    problem.code() == Code.STRAY_PUNCTUATION
                        || !punctuated.contains(problem.span().line()))
            .toList();
    return Stream.concat(
        causes.stream()
            .filter(problem -> problem.code() == Code.UNKNOWN_LINE)
            .sorted(
                Comparator.comparingInt(
                    problem -> Math.abs(problem.span().column() - cursor.column())))
            .limit(MOST_UNKNOWN_LINES),
        causes.stream()
            .filter(
                problem -> problem.code() != Code.UNKNOWN_LINE && problem.code() != Code.TEMPLATE)
            .limit(MOST_PROBLEMS));
  }

  /** Those that read back as they should. */
  private static List<Fix> fixes(Snapshot snapshot, Problem problem) {
    if (problem.code() == Code.TEMPLATE) {
      return problem.fixes();
    }
    List<Fix> fixes =
        problem.code() == Code.UNKNOWN_LINE
                && problem.fixes().isEmpty()
                && snapshot.source() instanceof RowSource circuitFile
            ? UnknownLineFixes.of(circuitFile, problem.span())
            : problem.fixes();
    return fixes.stream()
        .flatMap(fix -> FixWriter.of(snapshot.source(), problem, fix).stream())
        .toList();
  }

  /** A job as the fix of the first problem with a code. */
  private static Optional<Action> job(
      List<Problem> here, Code code, String title, Job job, Map<String, ?> arguments) {
    return here.stream()
        .filter(problem -> problem.code() == code)
        .findFirst()
        .map(
            problem ->
                new Action.Start(
                    Action.Kind.QUICK_FIX, title, job, arguments, null, List.of(problem)));
  }
}
