package org.revlens.cli.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.revlens.cli.console.Status;
import org.revlens.cli.options.TimeLimit;
import org.revlens.cost.Objective;
import org.revlens.format.FileFormat;
import org.revlens.format.FileFormats;
import org.revlens.format.Problem;
import org.revlens.format.Span;
import org.revlens.ide.checks.Analysis;
import org.revlens.work.Budget;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    description = "Print the editor's diagnostics, as file:line:column: severity: message [code].")
public final class CheckCommand extends FilesCommand {
  /** The JSON form. Lines and columns count from 1. */
  record Row(
      String file,
      int line,
      int column,
      int endLine,
      int endColumn,
      String severity,
      String code,
      String message) {}

  @Mixin private TimeLimit limit = new TimeLimit();

  @Override
  protected List<? extends FileFormat> formats() {
    return FileFormats.ALL;
  }

  @Override
  protected int handle(Path file) throws IOException {
    var analysis = new Analysis(read(file).snapshot(), Objective.COST);
    if (analysis.snapshot().isForeign()) {
      console()
          .tell(
              file
                  + ": not checked, since it holds no function. It may be another program's file.");
    }
    Supplier<Budget> budgets = () -> limit.budget(Analysis.WORK_PER_CHECK);
    analysis.runQuickChecks(budgets);
    analysis.runDeepChecks(budgets, () -> {});
    List<Problem> problems = analysis.problems();
    for (Problem problem : problems) {
      Span span = problem.span();
      emit(
          describe(file, problem),
          new Row(
              file.toString(),
              span.line() + 1,
              span.column() + 1,
              span.endLine() + 1,
              span.endColumn() + 1,
              problem.severity().label(),
              problem.code().id(),
              problem.message()));
    }
    return problems.stream().anyMatch(Problem::isError) ? Status.FOUND : Status.FINE;
  }
}
