package org.revlens.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.revlens.format.Format;
import org.revlens.ide.CircuitFiles;
import org.revlens.ide.Outcome;
import org.revlens.ide.Snapshot;
import org.revlens.ide.TextFiles;
import org.revlens.work.RefusedException;
import picocli.CommandLine.Option;

/** The {@code -o} option. */
final class Destination {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "Write the result to this file, not to standard output.")
  private @Nullable Path file;

  Optional<Path> file() {
    return Optional.ofNullable(file);
  }

  /** Where the result will be: for standard output, the best guess is here. */
  Path folder() {
    return file().map(Path::getParent).orElse(Path.of(""));
  }

  /** Writes an edited circuit: in the encoding that it had, unless OUT names the other format. */
  int write(Subcommand command, Subcommand.Input input, Outcome.Edited outcome) throws IOException {
    Format format = circuitFormat().orElse(input.snapshot().format());
    if (format != input.snapshot().format()) {
      return write(
          command, input.snapshot(), CircuitFiles.edited(input.snapshot(), outcome, format));
    }
    String text = input.snapshot().source().contentAfter(outcome.edits());
    return write(command, text, input.decoded().encode(text), outcome);
  }

  /** Writes a new {@code .real} circuit in the format that OUT names. */
  int writeCircuit(Subcommand command, Snapshot origin, Outcome.Created real) throws IOException {
    return write(command, origin, CircuitFiles.created(real, circuitFormat().orElse(Format.REAL)));
  }

  /** Refuses an OUT that cannot take a circuit, before a long search is spent on it. */
  void requireRoomForCircuit() {
    circuitFormat().ifPresent(CircuitFiles::dialectOf);
    if (!Files.isDirectory(folder())) {
      throw new RefusedException("cannot write " + file + ": its folder does not exist");
    }
  }

  private Optional<Format> circuitFormat() {
    return file().flatMap(out -> Format.ofFile(out.toString()));
  }

  /** Writes a new file, which must not take the place of the one that it was made from. */
  int write(Subcommand command, Snapshot origin, Outcome.Created outcome) throws IOException {
    requireOtherThan(origin);
    return write(command, outcome.text(), outcome.text().getBytes(UTF_8), outcome);
  }

  void requireOtherThan(Snapshot origin) throws IOException {
    if (file != null
        && Files.exists(file)
        && origin.path().isPresent()
        && Files.isSameFile(file, origin.path().get())) {
      throw new RefusedException("the result would overwrite " + origin.name());
    }
  }

  private int write(Subcommand command, String text, byte[] bytes, Outcome outcome)
      throws IOException {
    if (file == null) {
      command.console().out().print(text);
      command.console().flush();
    } else {
      try {
        TextFiles.write(file, bytes);
      } catch (IOException e) {
        throw new IOException("cannot write " + file + ": " + e.getMessage(), e);
      }
    }
    outcome.summary().lines().forEach(command.console()::tell);
    return Status.FINE;
  }
}
