package org.revlens.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import org.revlens.ide.Conversion;
import org.revlens.ide.Job;
import org.revlens.ide.Snapshot;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description =
        "Write a circuit or a cube-list in another format: OpenQASM, quantikz, SVG, BLIF, a"
            + " cube-list or a reversible table.")
@SuppressWarnings("NullAway.Init") // picocli fills in the fields.
final class ConvertCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", description = "A circuit or a cube-list.")
  private Path file;

  @Option(
      names = "--format",
      paramLabel = "F",
      completionCandidates = Formats.class,
      description =
          "One of ${COMPLETION-CANDIDATES}. By default it follows OUT's ending, where .qasm is"
              + " qasm3 and .tex is quantikz, and is pla on standard output.")
  private @Nullable String format;

  @Mixin private Destination destination;
  @Mixin private TimeLimit limit;

  /** The formats, for the help text. */
  static final class Formats implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Conversion.ALL.stream().map(Conversion::id).iterator();
    }
  }

  @Override
  int call() throws IOException {
    Conversion conversion =
        destination
            .file()
            .filter(out -> format == null)
            .map(out -> Conversion.toFile(out.toString()))
            .orElseGet(() -> Conversion.named(format));
    Snapshot snapshot = readSound(file).snapshot();
    return destination.write(
        this, snapshot, conversion.writer().write(snapshot, limit.budget(Job.DEFAULT_WORK)));
  }
}
