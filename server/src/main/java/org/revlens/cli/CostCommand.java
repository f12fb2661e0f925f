package org.revlens.cli;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.revlens.cost.CostModel;
import org.revlens.cost.Totals;
import org.revlens.format.Format;
import org.revlens.ide.Snapshot;
import org.revlens.ide.Summary;
import org.revlens.work.RefusedException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Print the lines, gates, quantum cost and other totals of circuits.")
final class CostCommand extends FilesCommand {
  private static final List<String> CSV_TITLES =
      List.of(
          "file",
          "lines",
          "gates",
          "quantumCost",
          "tCount",
          "transistors",
          "depth",
          "garbage",
          "constants");
  private static final List<String> MARKDOWN_TITLES =
      List.of(
          "File",
          "Lines",
          "Gates",
          "Quantum cost",
          "T-count",
          "Transistors",
          "Depth",
          "Garbage",
          "Constants");

  @Option(names = "--format", paramLabel = "F", description = "Print a table: csv or markdown.")
  private @Nullable String format;

  private @Nullable TableFormat table;

  /** The JSON form. Only a circuit with extended gates has {@code joinedGates}. */
  record Row(
      String file,
      int lines,
      int gates,
      @Nullable Integer joinedGates,
      BigInteger quantumCost,
      long tCount,
      long transistors,
      int depth,
      int garbage,
      int constants) {
    List<Number> numbers() {
      return List.of(lines, gates, quantumCost, tCount, transistors, depth, garbage, constants);
    }
  }

  @Override
  int call() {
    if (format != null) {
      if (printsJson()) {
        throw new RefusedException("--json and --format cannot be used together");
      }
      table = TableFormat.named(format);
      printLines(table.header(table == TableFormat.CSV ? CSV_TITLES : MARKDOWN_TITLES));
    }
    return super.call();
  }

  @Override
  Set<Format> formats() {
    return EnumSet.of(Format.REAL, Format.TFC);
  }

  @Override
  int handle(Path file) throws IOException {
    Snapshot snapshot = readSound(file).snapshot();
    Totals totals = snapshot.totals();
    var row =
        new Row(
            file.toString(),
            totals.lines(),
            totals.gates(),
            snapshot.joinedGates() < totals.gates() ? snapshot.joinedGates() : null,
            totals.quantumCost(),
            totals.tCount(),
            totals.transistors(),
            totals.depth(),
            totals.garbage(),
            totals.constants());
    emit(
        table == null
            ? file + ": " + Summary.of(snapshot, CostModel.QUANTUM)
            : table.row(row.file(), row.numbers()),
        row);
    return Status.FINE;
  }
}
