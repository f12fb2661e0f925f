package org.revlens.eclipse;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.lsp4e.client.DefaultLanguageClient;
import org.eclipse.lsp4j.ConfigurationParams;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.jsonrpc.services.JsonNotification;
import org.eclipse.lsp4j.jsonrpc.services.JsonRequest;
import org.eclipse.swt.widgets.Display;
import org.jspecify.annotations.Nullable;

/**
 * Answers what the server asks beyond LSP4E's means: the settings, lists to choose from, failing
 * inputs and faults.
 */
public final class Client extends DefaultLanguageClient {
  private static final Set<Runnable> ON_NEWS = new CopyOnWriteArraySet<>();

  /** There is one server, and this is its client once both are ready. */
  private static volatile @Nullable Client running;

  static Optional<RevLensServer> server() {
    return Optional.ofNullable(running).map(client -> (RevLensServer) client.getLanguageServer());
  }

  /** Calls a listener, on any thread, whenever the server may answer otherwise than before. */
  static void addListener(Runnable listener) {
    ON_NEWS.add(listener);
  }

  static void removeListener(Runnable listener) {
    ON_NEWS.remove(listener);
  }

  /** The server then asks for them. */
  static void settingsChanged() {
    server()
        .ifPresent(
            server ->
                server
                    .getWorkspaceService()
                    .didChangeConfiguration(new DidChangeConfigurationParams("")));
  }

  /** The server asks for the format, and reports how it went. */
  @SuppressWarnings("FutureReturnValueIgnored")
  static void export(String uri) {
    var command =
        new ExecuteCommandParams("revlens.convert", List.of(Map.of("uri", uri, "choose", true)));
    server().ifPresent(server -> server.getWorkspaceService().executeCommand(command));
  }

  @Override
  public CompletableFuture<List<Object>> configuration(ConfigurationParams params) {
    running = this;
    return CompletableFuture.completedFuture(List.of(Settings.values()));
  }

  @Override
  public void setDiagnosticsConsumer(Consumer<PublishDiagnosticsParams> consumer) {
    super.setDiagnosticsConsumer(consumer.andThen(diagnostics -> ON_NEWS.forEach(Runnable::run)));
  }

  @Override
  public void dispose() {
    if (equals(running)) {
      running = null;
    }
    super.dispose();
  }

  /** The index of the chosen item, or null. */
  @JsonRequest("revlens/choose")
  public CompletableFuture<@Nullable Integer> choose(JsonObject choice) {
    List<String> rows =
        choice.getAsJsonArray("items").asList().stream()
            .map(JsonElement::getAsJsonObject)
            .map(
                item ->
                    Stream.of("label", "description")
                        .map(part -> item.get(part).getAsString())
                        .filter(part -> !part.isEmpty())
                        .collect(Collectors.joining(" — ")))
            .toList();
    return CompletableFuture.supplyAsync(
        () -> ChoiceDialog.ask(choice.get("title").getAsString(), rows),
        Display.getDefault()::asyncExec);
  }

  @JsonNotification("revlens/showFaults")
  public void showFaults(JsonObject document) {
    ON_NEWS.forEach(Runnable::run);
  }

  @JsonNotification("revlens/showCounterexample")
  public void showCounterexample(JsonObject counterexample) {
    Display.getDefault().asyncExec(() -> DiagramView.show(counterexample));
  }
}
