package org.revlens.eclipse;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.lsp4e.server.ProcessStreamConnectionProvider;

/** Runs the server's jar from this plug-in, on the Java that runs Eclipse. */
public final class ServerProcess extends ProcessStreamConnectionProvider {
  @Override
  public void start() throws IOException {
    // The URL that Eclipse gives is not encoded, so it is no valid URI if the path has a space.
    var jar = new File(FileLocator.toFileURL(PluginFiles.find("revlens.jar")).getPath());
    setCommands(
        List.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            // Java's own messages must stay out of the protocol's stream.
            "-Xlog:all=off:stdout",
            "-Xlog:all=warning:stderr",
            "-XX:+DisplayVMOutputToStderr",
            "-XX:+UseSerialGC",
            "-jar",
            jar.getPath(),
            "lsp"));
    super.start();
  }

  @Override
  public Object getExperimentalFeaturesPOJO() {
    // LSP4E underlines every hint, and lists it under Problems.
    return Map.of("revlensChoose", true, "revlensDiagram", true, "revlensRemarksInTooltips", true);
  }
}
