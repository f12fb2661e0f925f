package org.revlens.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/**
 * Keeps the class data sharing archive, from which Java starts without parsing, verifying and
 * linking classes. The launcher names the folder for it, and passes the archive to Java unless it
 * has changed since its stamp was written. Java refuses one for another jar or JDK by itself.
 */
final class ClassArchive {
  static final String PROPERTY = "revlens.archive";

  private static final int LONGEST_STEP_SECONDS = 60;

  private final File jar = new File(System.getProperty("java.class.path")).getAbsoluteFile();
  private final File folder;
  private final File archive;
  private final File stamp;

  private ClassArchive(File folder) {
    this.folder = folder;
    archive = new File(folder, "classes.jsa");
    stamp = new File(folder, "stamp");
  }

  /** Takes a second or two if the archive has to be made, and never fails or prints. */
  static void renewIfStale() {
    String folder = System.getProperty(PROPERTY, "");
    if (folder.isEmpty()) {
      return;
    }
    try {
      var archive = new ClassArchive(new File(folder).getAbsoluteFile());
      if (!archive.isStamped()) {
        archive.renew();
      }
    } catch (IOException | InterruptedException | OutOfMemoryError e) {
      // The command has done its work, and the next one only starts more slowly.
    }
  }

  /** Every command runs this, so it keeps to java.io, which is loaded anyway. */
  private boolean isStamped() throws IOException {
    if (!stamp.isFile()) {
      return false;
    }
    try (var in = new FileInputStream(stamp)) {
      return Arrays.equals(in.readAllBytes(), state());
    }
  }

  private byte[] state() throws IOException {
    return String.join(
            "\n",
            System.getProperty("java.home"),
            System.getProperty("java.vm.version"),
            describe(jar),
            describe(archive))
        .getBytes(UTF_8);
  }

  private static String describe(File file) throws IOException {
    return file.getCanonicalPath() + " " + file.length() + " " + file.lastModified();
  }

  private void renew() throws IOException, InterruptedException {
    Path home = Files.createDirectories(folder.toPath());
    try (var channel =
            FileChannel.open(
                home.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        FileLock lock = channel.tryLock()) {
      if (lock == null || isStamped()) {
        return;
      }
      Files.deleteIfExists(archive.toPath());
      dump(home.resolve("classes.list"), home.resolve("draft.jsa"));
      // A failure is stamped too, or a Java that cannot make archives would try at every start.
      Files.write(stamp.toPath(), state());
    }
  }

  private void dump(Path list, Path draft) throws IOException, InterruptedException {
    try {
      if (java(
              "-XX:DumpLoadedClassList=" + list,
              "-D" + PROPERTY + "=" + folder,
              Rehearsal.class.getName())
          && java(
              "-Xshare:dump",
              "-XX:SharedClassListFile=" + list,
              "-XX:SharedArchiveFile=" + draft)) {
        // Java would crash on an archive of which a power cut had left only a part.
        try (var written = FileChannel.open(draft)) {
          written.force(true);
        }
        Files.move(draft, archive.toPath(), StandardCopyOption.ATOMIC_MOVE);
      }
    } finally {
      Files.deleteIfExists(list);
      Files.deleteIfExists(draft);
    }
  }

  private boolean java(String... arguments) throws IOException, InterruptedException {
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    var command =
        new ArrayList<>(
            List.of(
                java.toString(),
                "-Xmx256m",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                jar.getCanonicalPath()));
    command.addAll(List.of(arguments));
    var builder =
        new ProcessBuilder(command)
            .directory(folder)
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD);
    // The archive serves all later runs, whatever agents or options this one has.
    builder
        .environment()
        .keySet()
        .removeAll(Set.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
    Process process = builder.start();
    try {
      return process.waitFor(LONGEST_STEP_SECONDS, TimeUnit.SECONDS) && process.exitValue() == 0;
    } finally {
      process.destroyForcibly();
    }
  }
}
