package org.revlens.format;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Loads the files that {@code .module} names. One instance serves one pass of a reader. */
final class ModuleFiles {
  private final Neighbours neighbours;

  /** The files that are being read, outermost first. */
  private final List<String> including;

  /** Shared by the whole pass, or files that each name the next one twice would take for ever. */
  private final Map<String, RealSource> read;

  /** Why a file that this one names could not be had. It quotes no file. */
  private @Nullable String failure;

  private final Map<String, String> failures;

  ModuleFiles(Neighbours neighbours) {
    this(neighbours, List.of(), new HashMap<>(), new HashMap<>());
  }

  private ModuleFiles(
      Neighbours neighbours,
      List<String> including,
      Map<String, RealSource> read,
      Map<String, String> failures) {
    this.neighbours = neighbours;
    this.including = including;
    this.read = read;
    this.failures = failures;
  }

  /** The module's file, without errors; or else a problem on line 0 that says why not. */
  Optional<RealSource> load(Word path, List<Problem> problems) {
    try {
      return Optional.of(source(neighbours.open(path.label())));
    } catch (IOException e) {
      failure = failure == null ? e.getMessage() : failure;
      problems.add(
          Problem.of(
              Code.BAD_MODULE,
              path.span(0),
              "The module %s cannot be used: %s."
                  .formatted(Word.quote(path.label()), e.getMessage())));
      return Optional.empty();
    }
  }

  private RealSource source(Neighbours.File file) throws IOException {
    if (including.contains(file.id())) {
      throw new IOException("it includes itself");
    }
    if (including.size() >= Limits.MODULE_DEPTH) {
      throw new IOException("modules are nested more than %d deep".formatted(Limits.MODULE_DEPTH));
    }
    if (!read.containsKey(file.id()) && !failures.containsKey(file.id())) {
      List<String> deeper = Stream.concat(including.stream(), Stream.of(file.id())).toList();
      var inner = new ModuleFiles(file.neighbours(), deeper, read, failures);
      RealSource source = RealSource.read(file.text(), file.neighbours(), inner);
      source
          .firstError()
          .ifPresentOrElse(
              error -> failures.put(file.id(), inner.reason(error)),
              () -> read.put(file.id(), source));
    }
    RealSource source = read.get(file.id());
    if (source == null) {
      throw new IOException(failures.get(file.id()));
    }
    return source;
  }

  /**
   * The error's own message is not passed on: it would quote a file that may be no circuit at all.
   */
  private String reason(Problem error) {
    String nested = "a module that it uses fails: ";
    if (failure != null) {
      return failure.startsWith(nested) ? failure : nested + failure;
    }
    return (error.code() == Code.TOO_LARGE
            ? "it passes a limit on line "
            : "it has an error on line ")
        + (error.span().line() + 1);
  }
}
