package org.revlens.lsp;

import java.util.List;
import java.util.function.Supplier;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.TextDocumentItem;
import org.revlens.format.Edit;
import org.revlens.format.Format;
import org.revlens.ide.Failures;
import org.revlens.ide.Snapshot;
import org.revlens.ide.Workspace;

/** Keeps the server's copies of the documents equal to the client's, or else gives them up. */
final class Synchronisation {
  private final Session session;
  private final Diagnostics diagnostics;

  Synchronisation(Session session, Diagnostics diagnostics) {
    this.session = session;
    this.diagnostics = diagnostics;
  }

  void open(DidOpenTextDocumentParams params) {
    TextDocumentItem document = Protocol.required(params.getTextDocument(), "a document");
    String uri = Protocol.required(document.getUri(), "a uri");
    String text = Protocol.required(document.getText(), "the text");
    Format fallback =
        switch (String.valueOf(document.getLanguageId())) {
          case "cubelist", "pla" -> Format.PLA;
          case "esop" -> Format.ESOP;
          case "revspec" -> Format.SPEC;
          case "tfc" -> Format.TFC;
          default -> Format.REAL;
        };
    follow(uri, () -> session.workspace.open(uri, document.getVersion(), text, fallback));
  }

  void change(DidChangeTextDocumentParams params) {
    String uri = Protocol.uri(params.getTextDocument());
    List<Edit> edits =
        Protocol.required(params.getContentChanges(), "the changes").stream()
            .map(Protocol::edit)
            .toList();
    Integer version = params.getTextDocument().getVersion();
    session
        .workspace
        .get(uri)
        .ifPresent(
            before ->
                follow(
                    uri,
                    () ->
                        session.workspace.change(
                            before, version == null ? before.version() + 1 : version, edits)));
  }

  void close(String uri) {
    session.workspace.close(uri);
    diagnostics.clear(uri);
    diagnostics.changedElsewhere(uri);
  }

  /** A message was too large to read. Unless it opened a document, it may have changed any. */
  void lost(String start) {
    if (start.contains("didOpen")) {
      session.tell(
          MessageType.Error, "Cannot open the document, because there is not enough memory.");
      return;
    }
    session.tell(
        MessageType.Error,
        "A message from the editor was too large to read. Open your documents again.");
    session.workspace.uris().forEach(this::close);
  }

  /** A copy that has missed an edit would put our own edits in the wrong places. */
  private void follow(String uri, Supplier<Snapshot> reading) {
    try {
      diagnostics.changed(reading.get());
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
      close(uri);
      session.tell(
          MessageType.Error,
          "Cannot follow %s, because %s. Open it again to retry."
              .formatted(Workspace.nameOf(uri), Failures.reason(e)));
    }
  }
}
