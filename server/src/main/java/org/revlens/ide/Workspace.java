package org.revlens.ide;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.revlens.format.Edit;
import org.revlens.format.Format;
import org.revlens.format.Neighbours;
import org.revlens.format.RealSource;

/** The open documents, and the files around them. One thread changes it; any may read it. */
public final class Workspace {
  private final Map<String, Snapshot> open = new ConcurrentHashMap<>();

  /** Opens a document; its ending gives its format, or else the fallback does. */
  public Snapshot open(String uri, int version, String text, Format fallback) {
    return put(read(uri, version, Format.ofFile(uri).orElse(fallback), text));
  }

  /** Applies edits, each to the result of the one before. */
  public Snapshot change(Snapshot before, int version, List<Edit> edits) {
    return put(before.with(version, EditBatch.apply(before.source(), edits)));
  }

  /**
   * The other open circuits that depend on a file that has changed, read again where they use it as
   * a module.
   */
  public List<Snapshot> refreshDependants(String changedUri) {
    Optional<Path> changed = pathOf(changedUri);
    var dependants = new ArrayList<Snapshot>();
    for (Snapshot snapshot : List.copyOf(open.values())) {
      if (changed.isEmpty()
          || snapshot.path().equals(changed)
          || !(snapshot.source() instanceof RealSource real)) {
        continue;
      }
      if (snapshot.references().modules.contains(changed.get())) {
        dependants.add(put(snapshot.with(snapshot.version(), real.withModulesReread())));
      } else if (snapshot.references().ofSpecification.contains(changed.get())
          || SpecLink.of(real)
              .filter(link -> leadsTo(snapshot, link.path(), changed.get()))
              .isPresent()) {
        dependants.add(snapshot);
      }
    }
    return dependants;
  }

  /** The document read again, if one of its modules has changed and nobody has said so. */
  public Optional<Snapshot> refreshModules(Snapshot snapshot) {
    if (snapshot.references().modules.isEmpty()) {
      return Optional.empty();
    }
    RealSource fresh = snapshot.real().withModulesReread();
    boolean same =
        fresh.problems().equals(snapshot.source().problems())
            && fresh.model().equals(snapshot.circuit());
    return same ? Optional.empty() : Optional.of(put(snapshot.with(snapshot.version(), fresh)));
  }

  private static boolean leadsTo(Snapshot from, String reference, Path file) {
    try {
      return resolve(from.path().orElse(null), reference).equals(file);
    } catch (IOException leadsNowhere) {
      return false;
    }
  }

  public void close(String uri) {
    open.remove(uri);
  }

  public List<String> uris() {
    return List.copyOf(open.keySet());
  }

  public Optional<Snapshot> get(String uri) {
    return Optional.ofNullable(open.get(uri));
  }

  /** Whether a snapshot is still what the user sees. */
  public boolean isCurrent(Snapshot snapshot) {
    return snapshot.equals(open.get(snapshot.uri()));
  }

  /** The file as the user sees it: the open document if there is one, else what is on disk. */
  public Snapshot load(Path file) throws IOException {
    Optional<Snapshot> shown = openAt(file);
    if (shown.isPresent()) {
      return shown.get();
    }
    // A file that can be no circuit is not even opened.
    Format format = formatOf(file);
    return parse(file, format, TextFiles.read(file).text());
  }

  /** Reads text as the content of a file, without opening it. */
  public Snapshot parse(Path file, String text) throws IOException {
    return parse(file, formatOf(file), text);
  }

  private static Format formatOf(Path file) throws IOException {
    Optional<Format> format = Format.ofFile(file.toString());
    if (format.isEmpty()) {
      throw new IOException(
          "its name ends in none of "
              + Arrays.stream(Format.values()).map(Format::ending).collect(joining(", ")));
    }
    return format.get();
  }

  private Snapshot parse(Path file, Format format, String text) {
    return read(file.toAbsolutePath().normalize().toUri().toString(), 0, format, text);
  }

  private Snapshot read(String uri, int version, Format format, String text) {
    var references = new References();
    return new Snapshot(
        uri,
        version,
        format,
        format.read(text, neighboursOf(pathOf(uri).orElse(null), references)),
        references,
        this);
  }

  /** A path beside a file, with its stem and the given ending, that no file or document has yet. */
  public Path unusedSibling(Path file, String ending) {
    String stem = file.getFileName().toString().replaceFirst("\\.[^.]*$", "");
    return IntStream.iterate(1, n -> n + 1)
        .mapToObj(n -> file.resolveSibling(stem + (n == 1 ? "" : "-" + n) + ending))
        .filter(path -> !Files.exists(path, LinkOption.NOFOLLOW_LINKS) && openAt(path).isEmpty())
        .findFirst()
        .orElseThrow();
  }

  public static Optional<Path> pathOf(String uri) {
    try {
      return uri.startsWith("file:")
          ? Optional.of(Path.of(new URI(escaped(uri))).normalize())
          : Optional.empty();
    } catch (URISyntaxException | IllegalArgumentException notAPath) {
      return Optional.empty();
    }
  }

  /** Not every client escapes all that a URI must. */
  private static String escaped(String uri) {
    var result = new StringBuilder();
    for (byte unit : uri.getBytes(UTF_8)) {
      if (unit <= ' ' || "[]{}^`\"<>|".indexOf(unit) >= 0) {
        result.append('%').append(HexFormat.of().toHexDigits(unit));
      } else {
        result.append((char) unit);
      }
    }
    return result.toString();
  }

  /** What to call a document in a message. */
  public static String nameOf(String uri) {
    return pathOf(uri)
        .map(Path::getFileName)
        .map(Path::toString)
        .orElse(uri.substring(uri.indexOf(':') + 1));
  }

  /** The file that a path in another file's text refers to. */
  static Path resolve(@Nullable Path from, String reference) throws IOException {
    if (from == null) {
      throw new IOException("this document is not saved in a folder");
    }
    try {
      return from.resolveSibling(reference.replace('\\', '/')).normalize();
    } catch (InvalidPathException e) {
      throw new IOException("it is not a valid path", e);
    }
  }

  private Optional<Snapshot> openAt(Path file) {
    Optional<Path> wanted = Optional.of(file.toAbsolutePath().normalize());
    return open.values().stream().filter(snapshot -> snapshot.path().equals(wanted)).findFirst();
  }

  private Snapshot put(Snapshot snapshot) {
    open.put(snapshot.uri(), snapshot);
    return snapshot;
  }

  private Neighbours neighboursOf(@Nullable Path from, References references) {
    return reference -> {
      Path file = resolve(from, reference);
      Path real = Files.exists(file) ? file.toRealPath() : file;
      references.modules.addAll(List.of(file, real));
      Optional<Snapshot> shown = openAt(file);
      String text =
          shown.isPresent() ? shown.get().source().text().content() : TextFiles.read(file).text();
      return new Neighbours.File(real.toString(), text, neighboursOf(file, references));
    };
  }
}
