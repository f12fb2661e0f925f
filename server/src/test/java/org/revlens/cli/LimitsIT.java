package org.revlens.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.revlens.Examples;
import org.revlens.cli.console.Status;
import org.revlens.model.CubeList;

/** Files beyond the limits are refused in a small heap. */
class LimitsIT {
  @TempDir Path folder;

  static Stream<Arguments> files() {
    String doubling =
        IntStream.range(0, 60)
            .mapToObj(i -> ".define m%d a\nm%d a\nm%d a\n.enddefine\n".formatted(i + 1, i, i))
            .collect(joining());
    return Stream.of(
        Arguments.of("wide.pla", ".i 2000000000\n.o 1\n", 1, "100000 inputs at most"),
        Arguments.of(
            "wide.real",
            ".numvars 2000000000\n.variables a\n.begin\n.end\n",
            1,
            ".variables names 1 line"),
        Arguments.of(
            "wide.spec",
            Examples.real(String.join(" ", CubeList.numbered("x", 64))),
            1,
            "needs 2^64 rows"),
        Arguments.of(
            "self.real", ".module m self.real\n" + Examples.real("a", "m a"), 1, "includes itself"),
        Arguments.of(
            "doubling.real",
            ".define m0 a\nt1 a\n.enddefine\n" + doubling + Examples.real("a", "m60 a"),
            1,
            "1000000 gates in modules"),
        Arguments.of("binary.real", "\u007FELF\0\0\0\1".repeat(1000), 12_000, "not a text file"),
        Arguments.of("endless.real", "t3 a b c ".repeat(1000), 12_000, "longer than the limit"),
        Arguments.of("blank.pla", "\n".repeat(1000), 100_000, "20000000 rows of text"),
        Arguments.of(
            "log.real",
            CubeList.numbered("started job ", 100_000).stream().collect(joining("\n", "", "\n")),
            3,
            "more problems not shown"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("files")
  void areRefusedWithTheReason(String name, String piece, int times, String reason)
      throws IOException {
    Path file = folder.resolve(name);
    try (var out = Files.newBufferedWriter(file)) {
      for (int i = 0; i < times; i++) {
        out.write(piece);
      }
    }
    Path output = folder.resolve("output");
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx64m",
                "-XX:+UseSerialGC",
                "-jar",
                "target/revlens.jar",
                "check",
                file.toString())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
    try {
      // The limit only keeps a broken reader from hanging the build.
      assertThat(process.onExit().orTimeout(1, TimeUnit.MINUTES).join().exitValue())
          .isIn(Status.FOUND, Status.BAD_CALL);
      assertThat(output).content(UTF_8).contains(reason);
    } finally {
      process.destroyForcibly();
    }
  }
}
