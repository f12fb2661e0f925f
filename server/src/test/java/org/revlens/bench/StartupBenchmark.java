package org.revlens.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.revlens.Corpus;
import org.revlens.cost.Totals;
import org.revlens.model.Circuit;

/**
 * Whole runs of {@code bin/revlens cost}, against a Java program that only prints a line and
 * against the independent checker that REVLENS_REFEREE names.
 */
public final class StartupBenchmark {
  private static final int TINY_ROUNDS = 41;
  private static final int CORPUS_ROUNDS = 9;
  private static final String JAVA_HOME = System.getProperty("java.home");
  private static final Path ROOT = Path.of(System.getProperty("revlens.root", "")).toAbsolutePath();
  private static final String LAUNCHER = ROOT.resolve("bin/revlens").toString();

  private StartupBenchmark() {}

  /** The least that a Java program can do. */
  public static final class Hello {
    private Hello() {}

    public static void main(String[] arguments) {
      System.out.println("Hello");
    }
  }

  /** A command, and what it must print each time. */
  private record Contender(List<String> command, String output) {
    /** The first run is not timed: it fills the system's caches, and makes the class archive. */
    static Contender warmedUp(List<String> command) throws IOException, InterruptedException {
      return new Contender(command, run(command));
    }

    double milliseconds() throws IOException, InterruptedException {
      long start = System.nanoTime();
      String printed = run(command);
      long end = System.nanoTime();
      require(printed.equals(output), "two runs printed different things");
      return (end - start) / 1e6;
    }
  }

  public static void main(String[] arguments) throws Exception {
    System.out.println(
        """
        | `revlens cost` on | Median, ms | Against | Median, ms | Ratio |
        |---|---:|---|---:|---:|\
        """);
    tinyFile();
    String referee = System.getenv().getOrDefault("REVLENS_REFEREE", "");
    if (referee.isEmpty() || System.getProperty(Corpus.PROPERTY, "").isEmpty()) {
      System.err.println("Skipped RevLib, which needs the corpus and REVLENS_REFEREE.");
    } else {
      revLib(referee);
    }
  }

  private static void tinyFile() throws IOException, InterruptedException, URISyntaxException {
    Path file = ROOT.resolve("examples/templates.real");
    Contender ours = Contender.warmedUp(List.of(LAUNCHER, "cost", file.toString()));
    Totals totals = Totals.of((Circuit) Corpus.read(file).model());
    require(
        ours.output().contains("quantum cost " + totals.quantumCost() + " "), "the cost is wrong");
    Path classes = Path.of(Hello.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    Contender hello =
        Contender.warmedUp(
            List.of(JAVA_HOME + "/bin/java", "-cp", classes.toString(), Hello.class.getName()));
    race(
        "A circuit of " + totals.gates() + " gates",
        ours,
        "Java printing a line",
        hello,
        TINY_ROUNDS);
  }

  private static void revLib(String referee) throws IOException, InterruptedException {
    List<String> files = Corpus.files("revlib", ".real").stream().map(Path::toString).toList();
    Contender ours =
        Contender.warmedUp(List.of(LAUNCHER, "cost", Corpus.file("revlib").toString()));
    Contender theirs =
        Contender.warmedUp(Stream.concat(Stream.of(referee, "cost"), files.stream()).toList());
    String inTheirForm =
        ours.output()
            .replaceAll(": (\\d+) lines? · (\\d+) gates? · quantum cost (\\d+).*", "\t$1\t$2\t$3");
    require(inTheirForm.equals(theirs.output()), "the referee has other costs");
    race("RevLib's " + files.size() + " circuits", ours, "The referee", theirs, CORPUS_ROUNDS);
  }

  /** The two take turns, so that other work on the machine slows both alike. */
  private static void race(String input, Contender ours, String rival, Contender theirs, int rounds)
      throws IOException, InterruptedException {
    double[] ourTimes = new double[rounds];
    double[] theirTimes = new double[rounds];
    for (int round = 0; round < rounds; round++) {
      ourTimes[round] = ours.milliseconds();
      theirTimes[round] = theirs.milliseconds();
    }
    System.out.printf(
        Locale.ROOT,
        "| %s | %.0f | %s | %.0f | %.2f |%n",
        input,
        median(ourTimes),
        rival,
        median(theirTimes),
        median(ourTimes) / median(theirTimes));
  }

  private static double median(double[] times) {
    return Arrays.stream(times).sorted().toArray()[times.length / 2];
  }

  private static String run(List<String> command) throws IOException, InterruptedException {
    var builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
    builder.environment().put("JAVA_HOME", JAVA_HOME);
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    require(process.waitFor() == 0, command.get(0) + " failed");
    return output;
  }

  private static void require(boolean condition, String otherwise) {
    if (!condition) {
      throw new IllegalStateException(otherwise);
    }
  }
}
