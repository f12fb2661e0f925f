package org.revlens.bench;

import java.io.IOException;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.revlens.format.Span;
import org.revlens.lsp.Wire;

/** The time and memory to open a file, against one of a tenth of its size. */
public final class OpeningBenchmark {
  private static final int ROUNDS = 7;

  private record Figures(double syntax, double checked, double megabytes) {}

  private OpeningBenchmark() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    System.out.println(
        "| File | To diagnostics and totals, ms | To the end of all checks, ms | Heap, MB |\n"
            + "|---|--:|--:|--:|");
    series("gates", ".real", 10_000, gates -> Generated.circuit(Generated.WIDTH, gates));
    series("rows", ".pla", 10_000, Generated::cubes);
    series("lines, and as many gates", ".real", 1_000, lines -> Generated.circuit(lines, lines));
  }

  private static void series(String what, String ending, int least, IntFunction<String> file)
      throws IOException, InterruptedException {
    String uri = "untitled:large" + ending;
    try (var server = new RunningServer()) {
      // A cold server would be slow on the small file, and flatter the ratios.
      measure(server, uri, file.apply(10 * least));
      Figures tenth = null;
      for (int size = least; size <= 100 * least; size *= 10) {
        Figures now = measure(server, uri, file.apply(size));
        System.out.printf(
            "| %,d %s | %s | %s | %s |%n",
            size,
            what,
            cell(now, tenth, Figures::syntax),
            cell(now, tenth, Figures::checked),
            cell(now, tenth, Figures::megabytes));
        tenth = now;
      }
    }
  }

  private static String cell(Figures now, Figures tenth, ToDoubleFunction<Figures> part) {
    double figure = part.applyAsDouble(now);
    return (figure < 100 ? "%.1f" : "%,.0f").formatted(figure)
        + (tenth == null ? "" : " (**%.1f×**)".formatted(figure / part.applyAsDouble(tenth)));
  }

  private static Figures measure(RunningServer server, String uri, String text)
      throws IOException, InterruptedException {
    byte[] opening = Wire.opening(uri, text);
    var syntax = new Samples();
    var checked = new Samples();
    double megabytes = 0;
    for (int round = 1; round <= ROUNDS; round++) {
      double empty = server.liveMegabytes();
      long start = System.nanoTime();
      server.wire.send(opening);
      server.wire.diagnostics(uri, 1);
      Wire.Message totals =
          server.wire.request("textDocument/codeLens", Wire.at(uri, Span.at(0, 0)));
      syntax.add(start, totals.arrival());
      if (!totals.result().toString().contains("quantum cost")
          || totals.result().toString().contains("errors")) {
        throw new AssertionError("the file was not read: " + totals);
      }
      if (round == ROUNDS) {
        checked.add(start, server.awaitIdle());
        megabytes = server.liveMegabytes() - empty;
      }
      server.wire.send(Wire.closing(uri));
      server.awaitIdle();
    }
    return new Figures(syntax.median(), checked.median(), megabytes);
  }
}
