package org.revlens.bench;

/** Every benchmark of speed and memory, one after the other. */
public final class SpeedBenchmark {
  private SpeedBenchmark() {}

  public static void main(String[] arguments) throws Exception {
    heading("Typing");
    TypingBenchmark.main(arguments);
    heading("Job");
    JobBenchmark.main(arguments);
    heading("Opening");
    OpeningBenchmark.main(arguments);
    heading("Soak");
    SoakBenchmark.main(arguments);
    heading("Startup");
    StartupBenchmark.main(arguments);
    heading("Kernel");
    KernelBenchmark.main(arguments);
  }

  private static void heading(String name) {
    System.out.println("\n## " + name + "\n");
  }
}
