package org.revlens.lsp;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.revlens.format.Edit;
import org.revlens.format.Format;
import org.revlens.ide.Failures;
import org.revlens.ide.Snapshot;
import org.revlens.ide.Workspace;

/**
 * Keeps the server's copies of the documents equal to the client's. A copy that may have missed an
 * edit would put our own edits in the wrong places, so it gets none.
 */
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
    session.outOfStep.remove(uri);
    follow(uri, () -> session.workspace.open(uri, document.getVersion(), text, fallback));
  }

  void change(DidChangeTextDocumentParams params) {
    String uri = Protocol.uri(params.getTextDocument());
    Snapshot before = session.workspace.get(uri).orElse(null);
    if (before == null) {
      return;
    }
    List<Edit> edits;
    try {
      edits =
          Protocol.required(params.getContentChanges(), "the changes").stream()
              .map(Protocol::edit)
              .toList();
    } catch (ResponseErrorException malformed) {
      doubt(uri);
      return;
    }
    if (params.getContentChanges().stream().anyMatch(change -> change.getRange() == null)) {
      session.outOfStep.remove(uri);
    }
    int version =
        Objects.requireNonNullElse(params.getTextDocument().getVersion(), before.version() + 1);
    follow(uri, () -> session.workspace.change(before, version, edits));
  }

  void close(String uri) {
    session.outOfStep.remove(uri);
    session.workspace.close(uri);
    diagnostics.clear(uri);
    diagnostics.changedElsewhere(uri);
  }

  /** A message could not be read. Only its start tells what it was. */
  void lost(String start, boolean forLackOfMemory) {
    if (start.contains("/didOpen\"")) {
      session.tell(
          MessageType.Error,
          "Cannot open the document, because "
              + (forLackOfMemory
                  ? "there is not enough memory."
                  : "the editor's message is malformed."));
    } else if (forLackOfMemory || start.contains("/didChange\"")) {
      session.workspace.uris().stream()
          .filter(uri -> !start.contains("\"uri\"") || start.replace("\\/", "/").contains(uri))
          .forEach(this::doubt);
    }
  }

  private void doubt(String uri) {
    if (session.outOfStep.add(uri)) {
      session.tell(
          MessageType.Warning,
          "A change to %s could not be read. RevLens will not edit it until you open it again."
              .formatted(Workspace.nameOf(uri)));
    }
  }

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
