package org.revlens.bench;

import java.io.IOException;
import java.net.URI;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.revlens.format.Edit;
import org.revlens.format.Span;
import org.revlens.lsp.Wire;
import org.revlens.model.CubeList;

/** What a user waits for while editing, in a circuit of 100,000 gates against one of 1,000. */
public final class TypingBenchmark {
  private static final String URI = "untitled:large.real";
  private static final String TYPED = "\nt4 x10 x20 x30 x40";
  private static final int ROUNDS = 8;
  private static final int WARM_ROUNDS = 3;
  private static final int REQUESTS = 200;
  private static final int VISIBLE_LINES = 60;
  private static final int TYPIST_PAUSE_MS = 80;

  private final RunningServer server = new RunningServer();
  private final Wire wire = server.wire;
  private final Map<String, Samples> samples = new LinkedHashMap<>();
  private final int gates;
  private int version = 1;

  private TypingBenchmark(int gates) throws IOException, InterruptedException {
    this.gates = gates;
    // Or the large file would have warmed up its server more.
    server.open(URI, Generated.circuit(Generated.WIDTH, 100_000));
    server.awaitIdle();
    server.open(URI, Generated.circuit(Generated.WIDTH, gates));
  }

  public static void main(String[] arguments) throws IOException, InterruptedException {
    var small = new TypingBenchmark(1_000);
    var large = new TypingBenchmark(100_000);
    for (int round = -WARM_ROUNDS; round < ROUNDS; round++) {
      for (TypingBenchmark each : List.of(small, large)) {
        if (round == 0) {
          each.samples.clear();
        }
        each.round(new Random(round));
      }
    }
    System.out.println(
        "| Milliseconds | 1,000 gates | 100,000 gates | Ratio | 90th percentiles |\n"
            + "|---|--:|--:|--:|--:|");
    large.samples.forEach(
        (title, times) -> System.out.println(times.against(small.samples.get(title), title)));
    small.server.close();
    large.server.close();
  }

  private void round(Random random) throws InterruptedException {
    type("Keystroke to syntax diagnostics", TYPIST_PAUSE_MS);
    type("The same, with no pause between keys", 0);
    int end = (".variables " + names()).length();
    typeAndTakeBack("A new name in `.variables`", end, " new");
    // Every gate on that line is then an error.
    typeAndTakeBack("A letter added to a name that is in use", end, "z");
    server.awaitIdle();
    for (int i = 0; i < REQUESTS; i++) {
      int line = 3 + random.nextInt(gates - VISIBLE_LINES);
      ask("Hover on a gate", "hover", Span.at(line, 0));
      // Only near the top is an operand's function worked out, which is the slower case.
      ask("Hover on an operand", "hover", Span.at(3 + random.nextInt(900), 4));
      ask("Visible inlay hints", "inlayHint", Span.lines(line, line + VISIBLE_LINES));
      ask("Code action list", "codeAction", Span.at(line, 0));
    }
    server.awaitIdle();
  }

  private void typeAndTakeBack(String title, int column, String text) throws InterruptedException {
    for (int i = 0; i < text.length(); i++) {
      press(title, new Edit(Span.at(1, column + i), text.substring(i, i + 1)));
      Thread.sleep(TYPIST_PAUSE_MS);
    }
    press(title, new Edit(Span.within(1, column, column + text.length()), ""));
  }

  private static String names() {
    return String.join(" ", CubeList.numbered("x", Generated.WIDTH));
  }

  /** Types a gate in the middle of the file, and takes it out again. */
  private void type(String title, int pause) throws InterruptedException {
    int line = gates / 2;
    for (int i = 0; i < TYPED.length(); i++) {
      Span end = Span.at(i == 0 ? line : line + 1, Integer.MAX_VALUE);
      String published = press(title, new Edit(end, TYPED.substring(i, i + 1)));
      if (i == 2 && !published.contains("gate-size")) {
        throw new AssertionError("a half-typed gate was not reported: " + published);
      }
      Thread.sleep(pause);
    }
    press(title, Edit.deleteLine(line + 1));
  }

  private String press(String title, Edit edit) {
    byte[] message = Wire.change(URI, ++version, edit);
    long start = System.nanoTime();
    wire.send(message);
    Wire.Message published = wire.diagnostics(URI, version);
    samples.computeIfAbsent(title, key -> new Samples()).add(start, published.arrival());
    return published.params().toString();
  }

  private void ask(String title, String feature, Span span) {
    long start = System.nanoTime();
    Wire.Message answer = wire.request("textDocument/" + feature, Wire.at(URI, span));
    samples.computeIfAbsent(title, key -> new Samples()).add(start, answer.arrival());
    if (answer.result().toString().length() < 100) {
      throw new AssertionError(title + " is empty");
    }
  }
}
