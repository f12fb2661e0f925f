package org.revlens.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The fuzzers' seeds, which include a small case of each kind of failure that they have found. */
class FuzzCasesTest {
  private static final Path CASES = Path.of("src", "test", "fuzz");

  private static Stream<Path> below(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList().stream();
    }
  }

  static Stream<Path> texts() throws IOException {
    return below(CASES.resolve("texts"));
  }

  static Stream<Path> messages() throws IOException {
    return below(CASES.resolve("messages"));
  }

  @ParameterizedTest
  @MethodSource
  void texts(Path file) throws IOException {
    ReadingFuzzer.fuzzerTestOneInput(Files.readAllBytes(file));
    FeatureFuzzer.fuzzerTestOneInput(Files.readAllBytes(file));
  }

  @ParameterizedTest
  @MethodSource
  void messages(Path file) throws IOException {
    ProtocolFuzzer.fuzzerInitialize();
    try {
      for (String line : Files.readAllLines(file)) {
        ProtocolFuzzer.fuzzerTestOneInput(line.getBytes(UTF_8));
      }
    } finally {
      ProtocolFuzzer.fuzzerTearDown();
    }
  }
}
