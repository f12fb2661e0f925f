package org.revlens.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The archive, unpacked as a user would, and its launcher as a process. */
record Installation(Path folder, Path root) {
  static Installation in(Path folder) throws IOException {
    String name = "revlens-" + System.getProperty("revlens.version");
    try (var archive = new ZipFile("target/" + name + ".zip")) {
      for (ZipEntry entry : archive.stream().filter(each -> !each.isDirectory()).toList()) {
        Path file = folder.resolve(entry.getName());
        Files.createDirectories(file.getParent());
        Files.copy(archive.getInputStream(entry), file);
      }
    }
    Path root = folder.resolve(name);
    Files.createSymbolicLink(
        folder.resolve("link"), folder.relativize(root.resolve("bin/revlens")));
    Files.copy(root.resolve("examples/templates.real"), folder.resolve("t.real"));
    return new Installation(folder, root);
  }

  /** Starts a line of shell, in which {@code revlens} calls the launcher through a link. */
  Process start(String line) throws IOException {
    var command = new ProcessBuilder("sh", "-c", "revlens() { sh link \"$@\"; }; " + line);
    command.environment().keySet().retainAll(Set.of("PATH"));
    command.environment().put("JAVA_HOME", System.getProperty("java.home"));
    command.environment().put("HOME", folder.toString());
    return command.directory(folder.toFile()).start();
  }

  Run run(String line) throws IOException, InterruptedException {
    return finish(start(line));
  }

  static Run finish(Process process) throws IOException, InterruptedException {
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
    return new Run(process.waitFor(), out, err);
  }
}
