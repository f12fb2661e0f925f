package org.revlens.format.real;

import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.revlens.format.Code;
import org.revlens.format.Neighbours;
import org.revlens.format.Problem;
import org.revlens.format.Word;
import org.revlens.format.circuit.RowSource;
import org.revlens.format.reading.Limits;

/**
 * Loads the files that one file's {@code .module} lines name. One instance serves one pass of a
 * reader.
 */
final class ModuleFiles {
  private static final String NESTED = "a module that it uses fails: ";

  /** A file without errors, or else the reason why not, which quotes no file. */
  private record Loaded(@Nullable RowSource source, String failure) {}

  private final Neighbours neighbours;

  /** The files that are being read, outermost first. */
  private final List<String> including;

  /** Shared by the whole pass, or files that each name the next one twice would take for ever. */
  private final Map<String, Loaded> byFile;

  private final Map<String, Loaded> byPath = new LinkedHashMap<>();

  ModuleFiles(Neighbours neighbours) {
    this(neighbours, List.of(), new HashMap<>());
  }

  private ModuleFiles(Neighbours neighbours, List<String> including, Map<String, Loaded> byFile) {
    this.neighbours = neighbours;
    this.including = including;
    this.byFile = byFile;
  }

  /** The module's file, without errors; or else a problem on line 0 that says why not. */
  Optional<RowSource> load(Word path, List<Problem> problems) {
    Loaded loaded = byPath.computeIfAbsent(path.label(), this::open);
    String name = "The module " + Word.quote(path.label());
    if (loaded.source == null) {
      problems.add(
          Problem.of(
              Code.BAD_MODULE, path.span(0), name + " cannot be used: " + loaded.failure + "."));
    } else {
      loaded
          .source
          .signOfTruncation()
          .ifPresent(sign -> problems.add(sign.seenFrom(path.span(0), name)));
    }
    return Optional.ofNullable(loaded.source);
  }

  private Loaded open(String path) {
    Neighbours.File file;
    try {
      file = neighbours.open(path);
    } catch (IOException e) {
      return new Loaded(null, String.valueOf(e.getMessage()));
    }
    if (including.contains(file.id())) {
      return new Loaded(null, "it includes itself");
    }
    if (including.size() >= Limits.MODULE_DEPTH) {
      return new Loaded(
          null, "modules are nested more than %d deep".formatted(Limits.MODULE_DEPTH));
    }
    Loaded loaded = byFile.get(file.id());
    if (loaded == null) {
      var inner =
          new ModuleFiles(
              file.neighbours(),
              Stream.concat(including.stream(), Stream.of(file.id())).toList(),
              byFile);
      RowSource source =
          RowSource.read(file.text(), new RealFormat(), file.neighbours(), new RealReader(inner));
      loaded =
          source
              .firstError()
              .map(error -> new Loaded(null, inner.reason(error)))
              .orElse(new Loaded(source, ""));
      byFile.put(file.id(), loaded);
    }
    return loaded;
  }

  /**
   * The error's own message is not passed on: it would quote a file that may be no circuit at all.
   */
  private String reason(Problem error) {
    return byPath.values().stream()
        .filter(loaded -> loaded.source == null)
        .map(loaded -> loaded.failure.startsWith(NESTED) ? loaded.failure : NESTED + loaded.failure)
        .findFirst()
        .orElse(
            (error.code() == Code.TOO_LARGE
                    ? "it passes a limit on row "
                    : "it has an error on row ")
                + (error.span().line() + 1));
  }
}
