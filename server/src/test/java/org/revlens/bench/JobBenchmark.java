package org.revlens.bench;

import java.io.IOException;
import java.net.URI;
import java.util.Map;
import org.revlens.format.Span;
import org.revlens.lsp.Wire;

/** Hover while an optimisation runs against idle, and how soon a cancelled job frees its cores. */
public final class JobBenchmark {
  private static final String URI = "untitled:optimised.real";
  private static final int GATES = 2000;
  private static final int ROUNDS = 8;
  private static final int WARM_ROUNDS = 3;
  private static final int HOVERS = 60;

  private JobBenchmark() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    var idle = new Samples();
    var busy = new Samples();
    var stopping = new Samples();
    try (var server = new RunningServer()) {
      Wire wire = server.wire;
      server.open(URI, Generated.circuit(12, GATES));
      for (int round = -WARM_ROUNDS; round < ROUNDS; round++) {
        server.awaitIdle();
        hover(wire, round < 0 ? new Samples() : idle);
        int job = wire.start("revlens.optimize", Map.of("uri", URI));
        wire.await(message -> message.is("$/progress"));
        hover(wire, round < 0 ? new Samples() : busy);
        long cancelled = System.nanoTime();
        wire.announce("$/cancelRequest", Map.of("id", job));
        wire.await(message -> message.is("$/progress"));
        stopping.add(cancelled, server.awaitIdle());
        if (!wire.told.isEmpty()) {
          throw new AssertionError("the job ended before it was cancelled: " + wire.told);
        }
      }
    }
    System.out.println(
        "| Milliseconds | Idle | Optimising | Ratio | 90th percentiles |\n|---|--:|--:|--:|--:|");
    System.out.println(busy.against(idle, "Hover on a gate"));
    System.out.printf(
        "%nAfter a cancellation the process is idle in %.0f ms (90th percentile: %.0f).%n",
        stopping.median(), stopping.percentile(90));
  }

  private static void hover(Wire wire, Samples samples) throws InterruptedException {
    for (int i = 0; i < HOVERS; i++) {
      Thread.sleep(15);
      long start = System.nanoTime();
      Wire.Message answer =
          wire.request("textDocument/hover", Wire.at(URI, Span.at(3 + i * (GATES / HOVERS), 0)));
      samples.add(start, answer.arrival());
      if (answer.result().isJsonNull()) {
        throw new AssertionError("the hover is empty");
      }
    }
  }
}
