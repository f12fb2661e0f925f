package org.revlens.lsp.session;

import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.CreateFile;
import org.eclipse.lsp4j.CreateFileOptions;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DiagnosticTag;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ResourceOperation;
import org.eclipse.lsp4j.SnippetTextEdit;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;
import org.revlens.format.Code;
import org.revlens.format.Edit;
import org.revlens.format.Problem;
import org.revlens.format.Span;
import org.revlens.ide.document.Snapshot;

/** Translates between our values and the protocol's. Both count UTF-16 units from 0. */
public final class Protocol {
  private Protocol() {}

  public static Range range(Span span) {
    return new Range(
        new Position(span.line(), span.column()), new Position(span.endLine(), span.endColumn()));
  }

  public static Span span(@Nullable Range range) {
    Span start = cursor(required(range, "a range").getStart());
    Span end = cursor(required(range, "a range").getEnd());
    return new Span(start.line(), start.column(), end.line(), end.column());
  }

  public static Span cursor(@Nullable Position position) {
    Position given = required(position, "a position");
    return Span.at(given.getLine(), given.getCharacter());
  }

  public static String uri(@Nullable TextDocumentIdentifier document) {
    return required(required(document, "a document").getUri(), "a uri");
  }

  /** LSP4J leaves null whatever a message lacks, also where the protocol requires it. */
  public static <T> T required(@Nullable T value, String name) {
    if (value == null) {
      throw new ResponseErrorException(
          new ResponseError(
              ResponseErrorCode.InvalidParams, "The message lacks " + name + ".", null));
    }
    return value;
  }

  public static List<TextEdit> textEdits(Snapshot snapshot, List<Edit> edits) {
    return edits.stream()
        .map(snapshot.source().text()::fit)
        .map(edit -> new TextEdit(range(edit.span()), edit.text()))
        .toList();
  }

  public static Edit edit(@Nullable TextDocumentContentChangeEvent given) {
    TextDocumentContentChangeEvent change = required(given, "a change");
    return new Edit(
        change.getRange() == null ? Span.lines(0, Integer.MAX_VALUE) : span(change.getRange()),
        required(change.getText(), "a change's text"));
  }

  public static Diagnostic diagnostic(Problem problem, ClientFeatures features) {
    DiagnosticSeverity severity =
        switch (problem.severity()) {
          case ERROR -> DiagnosticSeverity.Error;
          case WARNING -> DiagnosticSeverity.Warning;
          case INFORMATION -> DiagnosticSeverity.Information;
          case HINT -> DiagnosticSeverity.Hint;
        };
    var diagnostic =
        new Diagnostic(
            range(problem.span()), problem.message(), severity, "revlens", problem.code().id());
    if (features.fadesUnneededCode()
        && (problem.code() == Code.FEEDS_GARBAGE || problem.code() == Code.NEVER_FIRES)) {
      diagnostic.setTags(List.of(DiagnosticTag.Unnecessary));
    }
    return diagnostic;
  }

  /** One undo step, which the client drops if the document has moved on. */
  public static WorkspaceEdit edits(Snapshot snapshot, List<Edit> edits, ClientFeatures features) {
    List<TextEdit> textEdits = textEdits(snapshot, edits);
    return features.versionedEdits()
        ? new WorkspaceEdit(List.of(documentEdit(snapshot.uri(), snapshot.version(), textEdits)))
        : new WorkspaceEdit(Map.of(snapshot.uri(), textEdits));
  }

  /** Makes a file, and fails rather than overwrite one. */
  public static WorkspaceEdit creation(String uri, String text) {
    return new WorkspaceEdit(
        List.of(
            Either.forRight(new CreateFile(uri, new CreateFileOptions(false, false))),
            documentEdit(uri, null, List.of(new TextEdit(range(Span.at(0, 0)), text)))));
  }

  private static Either<TextDocumentEdit, ResourceOperation> documentEdit(
      String uri, @Nullable Integer version, List<TextEdit> edits) {
    return Either.forLeft(
        new TextDocumentEdit(
            new VersionedTextDocumentIdentifier(uri, version),
            edits.stream().map(Either::<TextEdit, SnippetTextEdit>forLeft).toList()));
  }
}
