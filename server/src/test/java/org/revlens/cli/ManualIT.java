package org.revlens.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.revlens.format.Code;
import org.revlens.ide.jobs.Job;

/** The manual shows what the commands print, and its links lead somewhere. */
@DisabledOnOs(OS.WINDOWS)
class ManualIT {
  private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
  private static final Pattern BLOCK =
      Pattern.compile("(?ms)^```(?:console|text file=(\\S+))\n(.*?)^```$");
  private static final Pattern LINK = Pattern.compile("]\\(([^)#:]*)(?:#([^)]+))?\\)");

  static List<String> pages() throws IOException {
    try (Stream<Path> docs = Files.walk(ROOT.resolve("docs"))) {
      return Stream.concat(
              Stream.of("README.md", "editor-extension/eclipse/README.md"),
              docs.map(page -> ROOT.relativize(page).toString())
                  .filter(page -> page.endsWith(".md"))
                  .sorted())
          .toList();
    }
  }

  static List<String> lessons() throws IOException {
    return pages().stream()
        .filter(page -> page.matches("README.md|docs/(guide|reference)/.*"))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("lessons")
  void commandsPrintWhatThePageShows(String page, @TempDir Path folder) throws Exception {
    Files.createSymbolicLink(folder.resolve("bin"), ROOT.resolve("bin"));
    run(folder, "cp -r '%s' .".formatted(ROOT.resolve("examples")));
    String text = Files.readString(ROOT.resolve(page));
    assertThat(text).contains("```console\n$ ");
    for (MatchResult block : BLOCK.matcher(text).results().toList()) {
      if (block.group(1) != null) {
        Files.writeString(folder.resolve(block.group(1)), block.group(2));
        continue;
      }
      var session = new StringBuilder();
      for (String command : block.group(2).lines().filter(row -> row.startsWith("$ ")).toList()) {
        session.append(command).append('\n').append(run(folder, command.substring(2)));
      }
      assertThat(session.toString()).as(page).isEqualTo(block.group(2));
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadToFilesAndHeadings(String page) throws IOException {
    Path file = ROOT.resolve(page);
    for (MatchResult link : LINK.matcher(Files.readString(file)).results().toList()) {
      Path target = link.group(1).isEmpty() ? file : file.resolveSibling(link.group(1));
      assertThat(target).as(page).exists();
      if (link.group(2) != null) {
        assertThat(anchorsOf(target)).as(page + " → " + target).contains(link.group(2));
      }
    }
  }

  @Test
  void theReferenceNamesEveryDiagnosticAndServerCommand() throws IOException {
    assertThat(Files.readString(ROOT.resolve("docs/reference/diagnostics.md")))
        .contains(Stream.of(Code.values()).map(code -> "`" + code.id() + "`").toList());
    assertThat(Files.readString(ROOT.resolve("docs/reference/server.md")))
        .contains(Stream.of(Job.values()).map(job -> "`" + job.id() + "`").toList());
  }

  private static List<String> anchorsOf(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(row -> row.matches("#+ .*"))
        .map(
            row ->
                row.toLowerCase(Locale.ROOT).replaceAll("^#+ |[^a-z0-9 -]", "").replace(' ', '-'))
        .toList();
  }

  /** Both streams, as a terminal would show them. */
  private static String run(Path folder, String command) throws Exception {
    var shell =
        new ProcessBuilder("sh", "-c", command)
            .directory(folder.toFile())
            .redirectErrorStream(true);
    shell
        .environment()
        .merge("PATH", ROOT.resolve("bin").toString(), (old, ours) -> ours + ":" + old);
    Process process = shell.start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    process.waitFor();
    return output;
  }
}
