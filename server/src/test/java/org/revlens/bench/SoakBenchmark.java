package org.revlens.bench;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.revlens.format.Edit;
import org.revlens.lsp.Typist;
import org.revlens.lsp.Wire;

/** The server's heap over ten thousand random edits, with the requests that follow a keystroke. */
public final class SoakBenchmark {
  private static final String URI = "untitled:soaked.real";
  private static final int EDITS = 10_000;
  private static final int EDITS_BETWEEN_LOOKS = 2000;

  private SoakBenchmark() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    var typist = new Typist(new Random(1), Generated.circuit(Generated.WIDTH, 5000));
    var heaps = new ArrayList<Double>();
    try (var server = new RunningServer()) {
      server.open(URI, typist.text());
      for (int edit = 1; edit <= EDITS; edit++) {
        Edit change = typist.next();
        server.wire.send(Wire.change(URI, edit + 1, change));
        for (String feature :
            List.of("codeLens", "codeAction", "inlayHint", "hover", "documentSymbol")) {
          server.wire.request("textDocument/" + feature, Wire.at(URI, change.span())).result();
        }
        if (edit % EDITS_BETWEEN_LOOKS == 0) {
          server.awaitIdle();
          heaps.add(server.liveMegabytes());
        }
      }
    }
    System.out.printf(
        "Heap after every %,d of %,d random edits: %s MB. The last is **%.2f** of the first.%n",
        EDITS_BETWEEN_LOOKS,
        EDITS,
        heaps.stream().map("%.1f"::formatted).collect(joining(", ")),
        heaps.get(heaps.size() - 1) / heaps.get(0));
  }
}
