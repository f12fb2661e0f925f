package org.revlens.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.revlens.Examples;

/** The launcher of the archive. Its tests share one installation, and leave it in working order. */
@DisabledOnOs(OS.WINDOWS)
class LauncherIT {
  private static final Run COSTED =
      new Run(
          0,
          "t.real: 6 lines · 7 gates · quantum cost 103 · T-count 103 · depth 6 · 0 garbage · 0"
              + " constants · Toffoli depth 20\n",
          "");

  private static Installation installation;
  private static Path classes;

  @BeforeAll
  static void installAndRaceTheFirstRuns(@TempDir Path folder) throws Exception {
    installation = Installation.in(folder);
    classes = installation.root().resolve("lib/class-archive/classes.jsa");
    Process rival = installation.start("revlens cost t.real");
    assertThat(installation.run("revlens cost t.real")).isEqualTo(COSTED);
    assertThat(Installation.finish(rival)).isEqualTo(COSTED);
  }

  /** Costs a file, and returns Java's account of where each class came from. */
  private static String loadedClasses() throws Exception {
    assertThat(installation.run("REVLENS_JAVA_OPTS=-Xlog:class+load:file=log revlens cost t.real"))
        .isEqualTo(COSTED);
    return Files.readString(installation.folder().resolve("log"));
  }

  private static void assertStartsFromTheArchive() throws Exception {
    FileTime made = Files.getLastModifiedTime(classes);
    assertThat(loadedClasses())
        .contains("org.revlens.cli.commands.CostCommand source: shared objects file")
        .doesNotContain("picocli.CommandLine source");
    assertThat(Files.getLastModifiedTime(classes)).isEqualTo(made);
  }

  @Test
  void startsFromAnArchiveThatItMadeItself() throws Exception {
    assertStartsFromTheArchive();
    assertThat(classes.getParent().toFile().list()).containsOnly("classes.jsa", "stamp", "lock");
  }

  @Test
  void aTruncatedArchiveIsMadeAgain() throws Exception {
    byte[] whole = Files.readAllBytes(classes);
    Files.delete(classes);
    Files.write(classes, Arrays.copyOf(whole, whole.length / 2));
    assertThat(installation.run("revlens cost t.real")).isEqualTo(COSTED);
    assertStartsFromTheArchive();
  }

  @Test
  void aRebuiltJarGetsANewArchive() throws Exception {
    Files.setLastModifiedTime(
        installation.root().resolve("lib/revlens.jar"), FileTime.fromMillis(1_000_000_000_000L));
    assertThat(loadedClasses()).contains("org.revlens.cli.commands.CostCommand source: file:");
    assertStartsFromTheArchive();
  }

  @Test
  void theFolderMayHaveSpaces(@TempDir Path folder) throws Exception {
    Installation spaced = Installation.in(folder.resolve("my tools"));
    assertThat(spaced.run("revlens cost t.real")).isEqualTo(COSTED);
    // With -Xshare:on, Java stops if it cannot use the archive.
    Run run =
        spaced.run("REVLENS_JAVA_OPTS='-Xshare:on -XX:+PrintCommandLineFlags' revlens cost t.real");
    assertThat(run.err()).containsPattern("SharedArchiveFile=.*my tools");
    assertThat(run.out()).isEqualTo(COSTED.out());
  }

  /** A warning in the log, a message outside it, and a warning while the options are read. */
  @ParameterizedTest
  @CsvSource({
    "JAVA_TOOL_OPTIONS, -Xmx32m -Xmn64m, [warning]",
    "JAVA_TOOL_OPTIONS, -XX:+PrintCommandLineFlags, -XX:MaxHeapSize=",
    "JAVA_TOOL_OPTIONS, -Xloggc:gc.log, Picked up",
    "JDK_JAVA_OPTIONS, -Xloggc:gc.log, Picked up",
    "_JAVA_OPTIONS, -Xloggc:gc.log, -Xloggc is deprecated",
    "REVLENS_JAVA_OPTS, -Xloggc:gc.log, -Xloggc is deprecated"
  })
  void javasOwnMessagesStayOffStandardOutput(String variable, String options, String message)
      throws Exception {
    Run run = installation.run("export %s='%s'; revlens cost t.real".formatted(variable, options));
    assertThat(run.out()).isEqualTo(COSTED.out());
    assertThat(run.err()).contains(message);
  }

  /** The script itself needs Windows, but its options do not. */
  @Test
  void theOptionsOfTheWindowsLauncherKeepThemOffToo() throws Exception {
    String options =
        Files.readString(installation.root().resolve("bin/revlens.cmd"))
            .replaceFirst("(?s).*\"%REVLENS_JAVA%\" (-.*) %REVLENS_JAVA_OPTS%.*", "$1");
    Run run =
        installation.run(
            "JAVA_TOOL_OPTIONS='-Xmx32m -Xmn64m -XX:+PrintCommandLineFlags' \"$JAVA_HOME/bin/java\""
                + " "
                + options
                + " -jar */lib/revlens.jar cost t.real");
    assertThat(run.out()).isEqualTo(COSTED.out());
    assertThat(run.err()).contains("[warning]", "-XX:MaxHeapSize=");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-Xmx64m -XX:+UseParallelGC", "-XX:-UseCompressedOops", "-Xshare:off"})
  void optionsNeitherBreakNorReplaceTheArchive(String options) throws Exception {
    FileTime made = Files.getLastModifiedTime(classes);
    assertThat(installation.run("REVLENS_JAVA_OPTS='" + options + "' revlens cost t.real"))
        .isEqualTo(COSTED);
    assertThat(Files.getLastModifiedTime(classes)).isEqualTo(made);
  }

  @Test
  void runsWhereNoArchiveCanBeWritten() throws Exception {
    // Permissions would not stop a test that runs as root, but a file in a folder's place does.
    assertThat(
            installation.run(
                "REVLENS_JAVA_OPTS=-Drevlens.archive=t.real/archive revlens cost t.real"))
        .isEqualTo(COSTED);
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void opensNamesInAnyScriptInTheCLocale() throws Exception {
    // The shell spells the name, since this Java may be in the C locale too.
    String copy = "name=$(printf '\\345\\233\\236 \\321\\217.REAL'); cp t.real \"$name\"; ";
    assertThat(installation.run(copy + "LC_ALL=C revlens cost \"$name\"; rm \"$name\""))
        .isEqualTo(new Run(0, COSTED.out().replace("t.real", "回 я.REAL"), ""));
  }

  @Test
  void aClosedPipeEndsTheCommandQuietly() throws Exception {
    Files.writeString(installation.folder().resolve("wide.pla"), ".i 16\n.o 1\n");
    assertThat(installation.run("{ revlens simulate wide.pla 2>err; echo $? >&2; } | head -1"))
        .isEqualTo(new Run(0, "0".repeat(16) + " 0\n", "141\n"));
    assertThat(installation.folder().resolve("err")).content(UTF_8).hasLineCount(1).contains("→");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aFullDiskIsReported() throws Exception {
    assertThat(installation.run("revlens cost t.real >/dev/full"))
        .isEqualTo(new Run(2, "", "revlens: standard output could not be written\n"));
  }

  @Test
  void runningOutOfMemoryFailsOneFile() throws Exception {
    Files.writeString(
        installation.folder().resolve("big.real"), Examples.real("a", "t1 a\n".repeat(4_000_000)));
    assertThat(installation.run("REVLENS_JAVA_OPTS=-Xmx16m revlens cost big.real t.real"))
        .isEqualTo(
            new Run(
                70,
                COSTED.out(),
                "revlens cost: big.real: failed because there is not enough memory\n"));
  }
}
