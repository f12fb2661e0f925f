package org.revlens.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.time.Duration;
import org.revlens.lsp.Wire;

/** {@code revlens lsp} as a process with a heap of 1 GiB. */
final class RunningServer implements AutoCloseable {
  final Wire wire;
  private final Process process;

  RunningServer() throws IOException {
    var command = new ProcessBuilder(System.getProperty("revlens.root") + "/bin/revlens", "lsp");
    // Otherwise a full collection leaves some garbage in place, which would count as live.
    command
        .environment()
        .merge(
            "REVLENS_JAVA_OPTS",
            "-Xmx1g -XX:MarkSweepAlwaysCompactCount=1",
            (given, ours) -> ours + " " + given);
    process = command.redirectError(ProcessBuilder.Redirect.INHERIT).start();
    wire = new Wire(process.getInputStream(), process.getOutputStream()).initialize();
  }

  void open(String uri, String text) {
    wire.send(Wire.opening(uri, text));
    wire.diagnostics(uri, 1);
  }

  /** Waits until the process has stopped computing, and returns the time at which it did. */
  long awaitIdle() throws InterruptedException {
    long busyAt = System.nanoTime();
    Duration used = processorTime();
    while (System.nanoTime() - busyAt < 200_000_000) {
      Thread.sleep(20);
      wire.catchUp();
      if (!processorTime().equals(used)) {
        used = processorTime();
        busyAt = System.nanoTime();
      }
    }
    return busyAt;
  }

  private Duration processorTime() {
    return process.info().totalCpuDuration().orElseThrow();
  }

  /** The size of all reachable objects. */
  double liveMegabytes() throws IOException {
    Process histogram =
        new ProcessBuilder(
                System.getProperty("java.home") + "/bin/jcmd",
                String.valueOf(process.pid()),
                "GC.class_histogram")
            .start();
    String table = new String(histogram.getInputStream().readAllBytes(), UTF_8).strip();
    return Long.parseLong(table.substring(table.lastIndexOf(' ') + 1)) / 1e6;
  }

  @Override
  public void close() throws IOException {
    wire.close();
    process.onExit().join();
  }
}
