package org.revlens.cli.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.revlens.cli.console.Status;
import org.revlens.cli.options.Destination;
import org.revlens.cost.CostModel;
import org.revlens.format.program.ProgramSource;
import org.revlens.ide.designs.DesignComparison;
import org.revlens.ide.designs.DesignJobs;
import org.revlens.ide.document.Snapshot;
import org.revlens.ide.jobs.Job;
import org.revlens.ide.jobs.ProtectionJobs;
import org.revlens.ide.reports.DesignTable;
import org.revlens.ide.reports.Report;
import org.revlens.testability.designs.PlainDesign;
import org.revlens.text.Unprintable;
import org.revlens.work.Budget;
import org.revlens.work.RefusedException;
import org.revlens.writing.OutputFormat;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description =
        "Make a circuit testable, compare the designs for that, or repair or remove a parity line.")
@SuppressWarnings("NullAway.Init") // picocli fills in the fields.
public final class TestableCommand extends FunctionCommand {
  @Parameters(paramLabel = "FILE", description = "A circuit without V gates, such as a .real file.")
  private Path file;

  @Option(
      names = "--method",
      paramLabel = "M",
      description =
          "The design. With a parity line: parity (the default), esop-parity or duplicate. Offline:"
              + " single-vector, universal or two-vector. Online, as a new circuit: r-gates, trc,"
              + " otg or dual-rail.")
  private @Nullable String method;

  @Option(names = "--remove", description = "Remove the protection, and restore the original text.")
  private boolean remove;

  @Option(
      names = "--compare",
      description =
          "Print the lines, cost, garbage, vectors and measured coverage of every design.")
  private boolean compare;

  @Option(names = "--json", description = "With --compare, print one JSON list.")
  private boolean json;

  @Mixin private Destination destination;

  @Override
  public int call() throws IOException {
    if (remove && method != null) {
      throw new RefusedException("--remove takes no --method");
    }
    if (compare
        && (remove || method != null || destination.isFile() || destination.format().isPresent())) {
      throw new RefusedException(
          "--compare only prints a table; write a design with --method alone");
    }
    if (json && !compare) {
      throw new RefusedException("--json goes with --compare");
    }
    Input input = readWithoutErrors(file);
    if (compare) {
      return compare(input.snapshot());
    }
    Optional<PlainDesign> design = PlainDesign.named(method);
    if (design.isPresent()) {
      OutputFormat format = destination.formatFor(input.snapshot());
      destination.requireOtherThan(input.snapshot());
      return destination.create(
          console(),
          format,
          DesignJobs.create(
              input.snapshot(),
              design.get(),
              format,
              CostModel.QUANTUM,
              Budget.ofWork(Job.DEFAULT_WORK)));
    }
    if (input.snapshot().source() instanceof ProgramSource && !remove) {
      OutputFormat format = destination.formatFor(input.snapshot());
      destination.requireOtherThan(input.snapshot());
      return destination.copy(
          console(),
          input.snapshot(),
          format,
          ProtectionJobs.protectedCopy(
              input.snapshot(), method, format, Budget.ofWork(Job.DEFAULT_WORK)));
    }
    return destination.edit(
        console(),
        input.snapshot(),
        input.decoded(),
        () ->
            remove
                ? ProtectionJobs.unprotect(input.snapshot(), CostModel.QUANTUM)
                : ProtectionJobs.protect(
                    input.snapshot(), method, CostModel.QUANTUM, Budget.ofWork(Job.DEFAULT_WORK)));
  }

  private int compare(Snapshot snapshot) {
    var table =
        new DesignTable(
            DesignComparison.of(
                snapshot, CostModel.QUANTUM, started -> {}, Budget.ofWork(Job.DEFAULT_WORK)));
    if (json) {
      printJson(table.rows());
    } else {
      printLines(table.write(Report.plain(Unprintable.shown(file.toString()), 0)).text());
      console().flush();
      console().tell("Write the one that you pick with --method.");
    }
    return Status.FINE;
  }
}
