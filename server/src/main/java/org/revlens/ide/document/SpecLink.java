package org.revlens.ide.document;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.revlens.format.Problem;
import org.revlens.format.Source;
import org.revlens.format.Span;
import org.revlens.format.circuit.CircuitSource;
import org.revlens.text.Symbols;
import org.revlens.work.RefusedException;

/**
 * A {@code # spec: adder.pla} comment, which ties a circuit to the file that says what it must
 * compute.
 */
public record SpecLink(Span span, String path) {
  private static final Pattern START = Pattern.compile("(?i) *+(?:#|//) *+spec: *+");

  public static Optional<SpecLink> of(Source source) {
    if (!(source instanceof CircuitSource circuitFile)) {
      return Optional.empty();
    }
    for (int line : circuitFile.headerComments()) {
      String text = circuitFile.text().line(line);
      String plain = Symbols.plainSpaces(text).stripTrailing();
      Matcher start = START.matcher(plain);
      if (start.lookingAt() && start.end() < plain.length()) {
        int quotes =
            plain.length() - start.end() > 2
                    && plain.charAt(start.end()) == '"'
                    && plain.endsWith("\"")
                ? 1
                : 0;
        Span span = Span.within(line, start.end() + quotes, plain.length() - quotes);
        return Optional.of(new SpecLink(span, text.substring(span.column(), span.endColumn())));
      }
    }
    return Optional.empty();
  }

  /** The comment, without its {@code #}, for a circuit in the given folder. */
  public static String comment(Path folder, Path specification) {
    return "spec: " + FilePaths.between(folder, specification);
  }

  /** The file that a circuit names, if it can be read. */
  public static Optional<Snapshot> specificationOf(Snapshot circuit) {
    Optional<SpecLink> link = of(circuit.source());
    try {
      return link.isEmpty() ? Optional.empty() : Optional.of(link.get().load(circuit));
    } catch (IOException | RefusedException alreadyReported) {
      return Optional.empty();
    }
  }

  public Snapshot load(Snapshot circuit) throws IOException {
    Path file = FilePaths.resolve(circuit.path().orElse(null), path);
    if (circuit.path().equals(Optional.of(file))) {
      throw new IOException("it is this very file");
    }
    circuit.references().noteSpecification(file);
    Snapshot specification = circuit.workspace().load(file);
    circuit.references().noteModulesOf(specification.references());
    // The error's own message would quote a file that may be no circuit at all.
    Optional<Problem> error = specification.source().firstError();
    if (error.isPresent()) {
      throw new IOException("it has an error on row " + (error.get().span().line() + 1));
    }
    return specification;
  }
}
