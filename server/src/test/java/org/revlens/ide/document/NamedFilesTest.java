package org.revlens.ide.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.revlens.Examples;
import org.revlens.format.Code;
import org.revlens.format.Problem;
import org.revlens.format.reading.Limits;
import org.revlens.ide.Documents;

/** The files that {@code # spec:} and {@code .module} name. */
@DisabledOnOs(OS.WINDOWS)
class NamedFilesTest {
  @TempDir Path folder;

  /** The messages about a path, as a specification and as a module. */
  private List<String> naming(String path) {
    return Stream.of("# spec: " + path, ".module m " + path)
        .map(
            line ->
                Documents.open(
                    folder.resolve("a.real").toUri().toString(),
                    line + "\n" + Examples.real("a", "t1 a")))
        .flatMap(document -> document.analysed().problems().stream())
        .filter(
            problem -> problem.code() == Code.SPEC_UNREADABLE || problem.code() == Code.BAD_MODULE)
        .map(Problem::message)
        .toList();
  }

  @Test
  void onlyRegularFilesWithinTheLimitAreRead() throws IOException, InterruptedException {
    Files.createDirectory(folder.resolve("folder.real"));
    assertThat(
            new ProcessBuilder("mkfifo", folder.resolve("pipe.real").toString()).start().waitFor())
        .isZero();
    try (var sparse = new RandomAccessFile(folder.resolve("huge.real").toFile(), "rw")) {
      sparse.setLength(Limits.FILE_BYTES + 1L);
    }
    assertThat(naming("folder.real"))
        .hasSize(2)
        .allMatch(message -> message.contains("not a regular file"));
    assertThat(naming("pipe.real"))
        .hasSize(2)
        .allMatch(message -> message.contains("not a regular file"));
    assertThat(naming("huge.real")).hasSize(2).allMatch(message -> message.contains("256 MiB"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"notes.txt", "notes.real", "notes.pla", "notes.spec", "notes.tfc"})
  void aFileThatIsNoCircuitIsNotQuoted(String name) throws IOException {
    Files.writeString(
        folder.resolve(name),
        "key: hunter2\n.hunter2\n.module hunter2 hunter2\nhunter2: hunter2\n");
    assertThat(naming(name)).hasSize(2).noneMatch(message -> message.contains("hunter2"));
  }

  @Test
  void aModuleIsKnownAgainThroughALink() throws IOException {
    Files.createSymbolicLink(folder.resolve("here"), folder);
    Files.writeString(
        folder.resolve("loop.real"), ".module m here/loop.real\n" + Examples.real("a", "m a"));
    assertThat(naming("loop.real")).anyMatch(message -> message.endsWith("it includes itself."));
  }

  @Test
  void aUriNeedNotBeEscaped() {
    assertThat(FilePaths.ofUri("file:///my work/[1]%20a.real"))
        .contains(Path.of("/my work/[1] a.real"));
  }

  private List<String> messages(String text) {
    return Documents.open(folder.resolve("a.real").toUri().toString(), text)
        .analysed()
        .problems()
        .stream()
        .map(Problem::message)
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"#\u00A0spec:\u00A0my s.pla\u00A0", "# SPEC: \"my s.pla\""})
  void aSpecificationIsFoundHoweverItIsTyped(String comment) throws IOException {
    Files.writeString(folder.resolve("my s.pla"), ".i 1\n.o 1\n1 1\n");
    assertThat(messages(comment + "\n" + Examples.real("a", "t1 a")))
        .anyMatch(message -> message.startsWith("The circuit does not match my s.pla."));
  }

  @Test
  void aFileThatMayBeCutShortIsNotUsedInSilence() throws IOException {
    Files.writeString(folder.resolve("cut.pla"), ".i 1\n.o 1\n.p 2\n0 1\n");
    Files.writeString(folder.resolve("cut.real"), ".numvars 1\n.variables a\n.begin\nt1 a\n");
    assertThat(messages("# spec: cut.pla\n.module m cut.real\n" + Examples.real("a", "m a")))
        .contains(
            "cut.pla may be cut short: see its row 3.",
            "The module 'cut.real' may be cut short: see its row 3.");
  }
}
