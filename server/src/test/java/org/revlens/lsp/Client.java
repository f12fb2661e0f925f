package org.revlens.lsp;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.ApplyWorkspaceEditResponse;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.ConfigurationParams;
import org.eclipse.lsp4j.CreateFile;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.ProgressParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.ResourceOperation;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ShowDocumentParams;
import org.eclipse.lsp4j.ShowDocumentResult;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkDoneProgressCreateParams;
import org.eclipse.lsp4j.WorkDoneProgressKind;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.services.JsonNotification;
import org.eclipse.lsp4j.jsonrpc.services.JsonRequest;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.revlens.format.Span;
import org.revlens.ide.comparison.Counterexample;
import org.revlens.lsp.session.Protocol;
import org.revlens.lsp.session.Session;
import org.revlens.lsp.transport.RevLensClient;

/**
 * A real LSP4J client, connected to a server through pipes. It applies edits as an editor would.
 */
final class Client implements LanguageClient, AutoCloseable {
  /** What a capable editor declares, with nothing of RevLens's own. */
  static final String CAPABLE =
      """
      {"workspace": {"applyEdit": true, "configuration": true, "codeLens": {"refreshSupport": true},
         "didChangeWatchedFiles": {"dynamicRegistration": true},
         "workspaceEdit": {"documentChanges": true,
           "resourceOperations": ["create", "delete", "rename"]}},
       "textDocument": {"codeLens": {}, "inlayHint": {}, "publishDiagnostics": {},
         "hover": {"contentFormat": ["markdown", "plaintext"]},
         "completion": {"completionItem": {"snippetSupport": true}},
         "documentSymbol": {"hierarchicalDocumentSymbolSupport": true},
         "foldingRange": {"lineFoldingOnly": true}, "rename": {"prepareSupport": true},
         "codeAction": {"codeActionLiteralSupport": {"codeActionKind": {"valueSet":
           ["quickfix", "refactor", "refactor.rewrite", "source"]}}}},
       "window": {"workDoneProgress": true, "showDocument": {"support": true}, "showMessage": {}}}\
      """;

  /**
   * What Eclipse's LSP4E declares in its class SupportedFeatures, less what no feature here uses.
   */
  static final String ECLIPSE =
      CAPABLE.replace("\"documentChanges\"", "\"failureHandling\": \"undo\", \"documentChanges\"");

  static final String BARE = "{}";
  static final String FIRST_BUTTON = "*";

  final LanguageServer server;
  final Endpoint endpoint;
  final ServerCapabilities offered;
  final CompletableFuture<Integer> exitStatus = new CompletableFuture<>();
  final Map<String, String> texts = new ConcurrentHashMap<>();
  final BlockingQueue<String> messages = new LinkedBlockingQueue<>();
  final BlockingQueue<String> shown = new LinkedBlockingQueue<>();
  final BlockingQueue<WorkDoneProgressCreateParams> progressRequests = new LinkedBlockingQueue<>();
  final BlockingQueue<Counterexample> counterexamples = new LinkedBlockingQueue<>();
  final BlockingQueue<String> questions = new LinkedBlockingQueue<>();

  /** The button to press when asked. */
  volatile String answer = "";

  /** Buttons to press first, one for each question. */
  final BlockingQueue<String> presses = new LinkedBlockingQueue<>();

  final List<List<String>> buttonRows = new CopyOnWriteArrayList<>();
  final List<MessageParams> complaints = new CopyOnWriteArrayList<>();
  final List<WorkspaceEdit> applied = new CopyOnWriteArrayList<>();
  final List<WorkDoneProgressKind> progress = new CopyOnWriteArrayList<>();

  /** A job starts when this completes, so a test can act while one is under way. */
  volatile CompletableFuture<Void> progressCreated = CompletableFuture.completedFuture(null);

  private final Map<String, Integer> versions = new ConcurrentHashMap<>();
  private final BlockingQueue<PublishDiagnosticsParams> published = new LinkedBlockingQueue<>();
  private final BlockingQueue<Boolean> lensRefreshes = new LinkedBlockingQueue<>();
  private final ExecutorService threads = Executors.newCachedThreadPool(Session::daemon);
  private final Pipe toServer = Pipe.open();
  private final Pipe toClient = Pipe.open();

  Client(String capabilities) throws IOException {

    threads.execute(
        () ->
            exitStatus.complete(
                Server.serve(
                    Channels.newInputStream(toServer.source()),
                    Channels.newOutputStream(toClient.sink()),
                    "test",
                    null)));
    Launcher<LanguageServer> launcher =
        LSPLauncher.createClientLauncher(
            this,
            Channels.newInputStream(toClient.source()),
            Channels.newOutputStream(toServer.sink()),
            threads,
            messages -> messages);
    Future<Void> unused = launcher.startListening();
    server = launcher.getRemoteProxy();
    endpoint = launcher.getRemoteEndpoint();
    var params = new InitializeParams();
    params.setCapabilities(
        new MessageJsonHandler(Map.of())
            .getGson()
            .fromJson(capabilities, ClientCapabilities.class));
    offered = await(server.initialize(params)).getCapabilities();
    server.initialized(new InitializedParams());
  }

  /** The limit only keeps a broken server from hanging the build. */
  static <T> T await(CompletableFuture<T> future) {
    return future.orTimeout(2, TimeUnit.MINUTES).join();
  }

  static <T> T next(BlockingQueue<T> queue) {
    try {
      return requireNonNull(queue.poll(2, TimeUnit.MINUTES), "nothing arrived");
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  static Range range(int line, int column, int endLine, int endColumn) {
    return Protocol.range(new Span(line, column, endLine, endColumn));
  }

  String open(Path file, String text) {
    String uri = file.toUri().toString();
    texts.put(uri, text);
    versions.put(uri, 1);
    server
        .getTextDocumentService()
        .didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(uri, "plaintext", 1, text)));
    return uri;
  }

  void change(String uri, Range range, String text) {
    texts.put(uri, edited(uri, List.of(new TextEdit(range, text))));
    notifyChange(uri, new TextDocumentContentChangeEvent(range, text));
  }

  /** Waits for diagnostics of a document's current version that meet a condition. */
  List<Diagnostic> diagnostics(String uri, Predicate<List<String>> codes) {
    while (true) {
      PublishDiagnosticsParams params = next(published);
      boolean current =
          params.getVersion() == null || params.getVersion().equals(versions.get(uri));
      if (params.getUri().equals(uri)
          && current
          && codes.test(
              params.getDiagnostics().stream().map(each -> each.getCode().getLeft()).toList())) {
        return params.getDiagnostics();
      }
    }
  }

  List<CodeAction> actions(String uri, Range range, String... only) {
    var context = new CodeActionContext(List.of(), only.length == 0 ? null : List.of(only));
    return await(
            server
                .getTextDocumentService()
                .codeAction(new CodeActionParams(new TextDocumentIdentifier(uri), range, context)))
        .stream()
        .map(either -> either.map(Client::actionOf, action -> action))
        .toList();
  }

  private static CodeAction actionOf(Command command) {
    var action = new CodeAction(command.getTitle());
    action.setCommand(command);
    return action;
  }

  CompletableFuture<Object> choose(String uri, int line, String title) {
    List<CodeAction> actions = actions(uri, range(line, 0, line, 0));
    assertThat(actions).extracting(CodeAction::getTitle).anyMatch(each -> each.startsWith(title));
    CodeAction action =
        actions.stream()
            .filter(each -> each.getTitle().startsWith(title))
            .findFirst()
            .orElseThrow();
    return action.getEdit() != null
        ? applyEdit(new ApplyWorkspaceEditParams(action.getEdit())).thenApply(response -> response)
        : start(action.getCommand());
  }

  CompletableFuture<Object> start(Command command) {
    return server
        .getWorkspaceService()
        .executeCommand(new ExecuteCommandParams(command.getCommand(), command.getArguments()));
  }

  void execute(String command, Map<String, Object> argument) {
    await(
        server
            .getWorkspaceService()
            .executeCommand(new ExecuteCommandParams(command, List.of(argument))));
  }

  /** The lenses, asked for again at each refresh until they have a verdict. */
  List<String> lenses(String uri) {
    List<String> titles = lensesNow(uri);
    while (titles.stream().anyMatch(title -> title.startsWith("Checking against"))) {
      next(lensRefreshes);
      titles = lensesNow(uri);
    }
    return titles;
  }

  /** Closes the documents and shuts down, so that nothing is under way when the pipes close. */
  void leave() {
    for (String uri : texts.keySet()) {
      server
          .getTextDocumentService()
          .didClose(new DidCloseTextDocumentParams(new TextDocumentIdentifier(uri)));
    }
    await(server.shutdown());
  }

  private List<String> lensesNow(String uri) {
    return await(
            server
                .getTextDocumentService()
                .codeLens(new CodeLensParams(new TextDocumentIdentifier(uri))))
        .stream()
        .map(lens -> lens.getCommand().getTitle())
        .toList();
  }

  List<String> hints(String uri) {
    return await(
            server
                .getTextDocumentService()
                .inlayHint(
                    new InlayHintParams(new TextDocumentIdentifier(uri), range(0, 0, 999, 0))))
        .stream()
        .map(hint -> hint.getLabel().getLeft())
        .toList();
  }

  @Override
  public CompletableFuture<ApplyWorkspaceEditResponse> applyEdit(ApplyWorkspaceEditParams params) {
    WorkspaceEdit edit = params.getEdit();
    applied.add(edit);
    if (edit.getDocumentChanges() == null) {
      edit.getChanges().forEach(this::replace);
    } else {
      for (Either<TextDocumentEdit, ResourceOperation> change : edit.getDocumentChanges()) {
        if (change.isRight()) {
          open(Path.of(URI.create(((CreateFile) change.getRight()).getUri())), "");
        } else {
          replace(
              change.getLeft().getTextDocument().getUri(),
              change.getLeft().getEdits().stream().map(Either::getLeft).toList());
        }
      }
    }
    return CompletableFuture.completedFuture(new ApplyWorkspaceEditResponse(true));
  }

  @Override
  public void publishDiagnostics(PublishDiagnosticsParams params) {
    published.add(params);
  }

  /** The user backs out of every list. */
  @JsonRequest("revlens/choose")
  CompletableFuture<Integer> chooseFromList(RevLensClient.Choice choice) {
    questions.add(choice.title());
    return CompletableFuture.completedFuture(null);
  }

  @JsonNotification("revlens/showCounterexample")
  void showCounterexample(Counterexample counterexample) {
    counterexamples.add(counterexample);
  }

  @Override
  public void showMessage(MessageParams message) {
    if (message.getType() != MessageType.Info) {
      complaints.add(message);
    }
    messages.add(message.getMessage());
  }

  @Override
  public CompletableFuture<ShowDocumentResult> showDocument(ShowDocumentParams params) {
    if (params.getSelection() == null) {
      return CompletableFuture.failedFuture(new NullPointerException("LSP4E needs a selection"));
    }
    shown.add(params.getUri());
    return CompletableFuture.completedFuture(new ShowDocumentResult(true));
  }

  @Override
  public CompletableFuture<Void> createProgress(WorkDoneProgressCreateParams params) {
    progressRequests.add(params);
    return progressCreated;
  }

  @Override
  public void notifyProgress(ProgressParams params) {
    progress.add(params.getValue().getLeft().getKind());
  }

  @Override
  public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams request) {
    questions.add(request.getMessage());
    buttonRows.add(request.getActions().stream().map(MessageActionItem::getTitle).toList());
    String wanted = Objects.requireNonNullElse(presses.poll(), answer);
    return CompletableFuture.completedFuture(
        request.getActions().stream()
            .filter(button -> wanted.equals(FIRST_BUTTON) || button.getTitle().equals(wanted))
            .findFirst()
            .orElse(null));
  }

  @Override
  public CompletableFuture<Void> registerCapability(RegistrationParams params) {
    return CompletableFuture.completedFuture(null);
  }

  /** Like LSP4E, it holds no settings. */
  @Override
  public CompletableFuture<List<Object>> configuration(ConfigurationParams params) {
    return CompletableFuture.completedFuture(Collections.nCopies(params.getItems().size(), null));
  }

  @Override
  public CompletableFuture<Void> refreshCodeLenses() {
    lensRefreshes.add(true);
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void logMessage(MessageParams message) {}

  @Override
  public void telemetryEvent(Object event) {}

  @Override
  public void close() throws IOException {
    toServer.sink().close();
    await(exitStatus);
    toClient.sink().close();
    threads.shutdown();
  }

  private void replace(String uri, List<TextEdit> edits) {
    texts.put(uri, edited(uri, edits));
    notifyChange(uri, new TextDocumentContentChangeEvent(texts.get(uri)));
  }

  /**
   * Applies edits without the product's own text code, and insists that they lie inside the text.
   */
  private String edited(String uri, List<TextEdit> edits) {
    String text = texts.get(uri);
    List<String> lines = List.of(text.split("\n", -1));
    ToIntFunction<Position> offset =
        at -> {
          assertThat(at.getCharacter()).isLessThanOrEqualTo(lines.get(at.getLine()).length());
          return lines.subList(0, at.getLine()).stream().mapToInt(line -> line.length() + 1).sum()
              + at.getCharacter();
        };
    var result = new StringBuilder();
    int done = 0;
    for (TextEdit edit :
        edits.stream()
            .sorted(Comparator.comparingInt(each -> offset.applyAsInt(each.getRange().getStart())))
            .toList()) {
      result
          .append(text, done, offset.applyAsInt(edit.getRange().getStart()))
          .append(edit.getNewText());
      done = offset.applyAsInt(edit.getRange().getEnd());
    }
    return result + text.substring(done);
  }

  private void notifyChange(String uri, TextDocumentContentChangeEvent change) {
    server
        .getTextDocumentService()
        .didChange(
            new DidChangeTextDocumentParams(
                new VersionedTextDocumentIdentifier(uri, versions.merge(uri, 1, Integer::sum)),
                List.of(change)));
  }
}
