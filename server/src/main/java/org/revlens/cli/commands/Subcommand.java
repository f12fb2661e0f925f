package org.revlens.cli.commands;

import com.google.gson.GsonBuilder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import org.revlens.cli.console.Console;
import org.revlens.format.Problem;
import org.revlens.format.Source;
import org.revlens.format.reading.Decoded;
import org.revlens.ide.document.Snapshot;
import org.revlens.ide.document.TextFiles;
import org.revlens.ide.document.Workspace;

/** What the commands share: their two streams, and reading files with errors in plain words. */
@SuppressWarnings("NullAway.Init") // The fields are set by connect.
public abstract class Subcommand {

  private static final int MOST_PROBLEMS = 10;

  private final Workspace workspace = new Workspace();
  private String title;
  private Console console;

  /** Does the work, and returns the exit status. */
  public abstract int call() throws IOException;

  public void connect(String title, Console console) {
    this.title = title;
    this.console = console;
  }

  /** The command as it is typed, such as {@code revlens cost}. */
  public String title() {
    return title;
  }

  Console console() {
    return console;
  }

  /** A file as it was saved, and as it was read. */
  record Input(Decoded decoded, Snapshot snapshot) {}

  Input read(Path file) throws IOException {
    try {
      Decoded decoded = TextFiles.read(file);
      return new Input(decoded, workspace.parse(file, decoded.text()));
    } catch (IOException e) {
      throw new IOException("cannot read " + file + ": " + e.getMessage(), e);
    }
  }

  /**
   * Reads a file that must have no errors, and lists any. Otherwise it lists the warnings, each of
   * which means that the file may not have been read as its author meant.
   */
  Input readWithoutErrors(Path file) throws IOException {
    return withoutErrors(file, read(file));
  }

  final Input withoutErrors(Path file, Input input) throws IOException {
    Source source = input.snapshot().source();
    boolean sound = source.firstError().isEmpty();
    source.problems().stream()
        .filter(problem -> sound || problem.isError())
        .limit(MOST_PROBLEMS)
        .forEach(problem -> console.tell(describe(file, problem)));
    if (!sound) {
      throw new IOException(file + " has errors");
    }
    return input;
  }

  Workspace workspace() {
    return workspace;
  }

  void printJson(Object value) {
    console.printJson(
        new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create().toJson(value));
  }

  void printLines(String text) {
    text.lines().forEach(console::print);
  }

  static String describe(Path file, Problem problem) {
    return "%s:%d:%d: %s: %s [%s]"
        .formatted(
            file,
            problem.span().line() + 1,
            problem.span().column() + 1,
            problem.severity().label(),
            problem.message(),
            problem.code().id());
  }

  public static String version() {
    return Objects.requireNonNullElse(
        Subcommand.class.getPackage().getImplementationVersion(), "unpackaged");
  }
}
