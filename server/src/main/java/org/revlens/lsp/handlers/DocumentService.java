package org.revlens.lsp.handlers;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SemanticTokensRangeParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.CompletableFutures;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.jspecify.annotations.Nullable;
import org.revlens.format.Span;
import org.revlens.ide.actions.Lens;
import org.revlens.ide.checks.Analysis;
import org.revlens.ide.document.Snapshot;
import org.revlens.ide.editing.Formatting;
import org.revlens.ide.hover.CostHint;
import org.revlens.ide.hover.Remarks;
import org.revlens.ide.hover.Tooltip;
import org.revlens.ide.jobs.Job;
import org.revlens.lsp.jobs.JobRequest;
import org.revlens.lsp.session.Diagnostics;
import org.revlens.lsp.session.DiskWatcher;
import org.revlens.lsp.session.PlainText;
import org.revlens.lsp.session.Protocol;
import org.revlens.lsp.session.Session;
import org.revlens.work.Budget;

/** The requests and notifications about one document. */
public final class DocumentService implements TextDocumentService {
  private final Session session;
  private final Diagnostics diagnostics;
  private final Synchronisation synchronisation;
  private final DiskWatcher disk;
  private final RenameInPlace renameInPlace;

  public DocumentService(
      Session session, Diagnostics diagnostics, Synchronisation synchronisation, DiskWatcher disk) {
    this.disk = disk;
    renameInPlace = new RenameInPlace(session);
    this.synchronisation = synchronisation;
    this.session = session;
    this.diagnostics = diagnostics;
  }

  @Override
  public void didOpen(DidOpenTextDocumentParams params) {
    synchronisation.open(params);
  }

  @Override
  public void didChange(DidChangeTextDocumentParams params) {
    synchronisation.change(params);
  }

  @Override
  public void didClose(DidCloseTextDocumentParams params) {
    synchronisation.close(Protocol.uri(params.getTextDocument()));
  }

  @Override
  public void didSave(DidSaveTextDocumentParams params) {}

  @Override
  public CompletableFuture<@Nullable Hover> hover(HoverParams params) {
    Span at = Protocol.cursor(params.getPosition());
    return answer(
            params.getTextDocument(),
            Optional.<Tooltip>empty(),
            analysis ->
                session.features().wantsRemarksInTooltips()
                    ? Remarks.tooltipAt(analysis, at)
                    : Tooltip.at(analysis.snapshot(), at.line(), at.column()))
        .thenApply(tooltip -> tooltip.map(this::hover).orElse(null));
  }

  private Hover hover(Tooltip tooltip) {
    return new Hover(
        session.features().readsMarkdown()
            ? new MarkupContent(MarkupKind.MARKDOWN, tooltip.markdown())
            : new MarkupContent(MarkupKind.PLAINTEXT, PlainText.of(tooltip.markdown())),
        Protocol.range(tooltip.span()));
  }

  @Override
  public CompletableFuture<List<InlayHint>> inlayHint(InlayHintParams params) {
    return answer(
        params.getTextDocument(),
        List.of(),
        analysis ->
            CostHint.within(
                    analysis.snapshot(),
                    Protocol.span(params.getRange()),
                    session.settings().costModel())
                .stream()
                .map(DocumentService::inlayHint)
                .toList());
  }

  private static InlayHint inlayHint(CostHint cost) {
    var hint =
        new InlayHint(new Position(cost.line(), cost.column()), Either.forLeft(cost.label()));
    hint.setPaddingLeft(true);
    return hint;
  }

  @Override
  public CompletableFuture<List<? extends CodeLens>> codeLens(CodeLensParams params) {
    disk.look();
    return answer(
        params.getTextDocument(),
        List.of(),
        analysis ->
            Stream.concat(
                    session
                        .searches
                        .offer(analysis.snapshot().uri())
                        .filter(
                            command ->
                                command.getCommand().equals(Job.STOP.id())
                                    && !session.features().showsSearches())
                        .map(stop -> new CodeLens(Protocol.range(Span.at(0, 0)), stop, null))
                        .stream(),
                    Lens.of(
                            analysis,
                            session.settings().costModel(),
                            !session.features().refreshesLenses())
                        .stream()
                        .map(
                            lens ->
                                new CodeLens(
                                    Protocol.range(lens.span()),
                                    JobRequest.command(
                                        lens.title(),
                                        lens.job(),
                                        analysis.snapshot().uri(),
                                        Map.of(),
                                        null),
                                    null)))
                .toList());
  }

  @Override
  public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
    disk.look();
    return answer(
        params.getTextDocument(),
        List.of(),
        analysis ->
            mayEdit(analysis.snapshot()) ? CodeActions.at(analysis, params, session) : List.of());
  }

  @Override
  public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(
      CompletionParams params) {
    return answer(
        params.getTextDocument(),
        Either.forLeft(List.of()),
        analysis -> CompletionItems.at(analysis.snapshot(), params.getPosition(), session));
  }

  @Override
  public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>>
      definition(DefinitionParams params) {
    return search(
        params.getTextDocument(),
        Either.forLeft(List.of()),
        (snapshot, budget) ->
            Either.forLeft(Navigation.definition(snapshot, params.getPosition(), budget)));
  }

  @Override
  public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
    return search(
        params.getTextDocument(),
        List.of(),
        (snapshot, budget) -> Navigation.references(snapshot, params, budget));
  }

  @Override
  public CompletableFuture<List<? extends DocumentHighlight>> documentHighlight(
      DocumentHighlightParams params) {
    if (renameInPlace.hasBegunAt(params)) {
      return CompletableFuture.completedFuture(List.of());
    }
    return search(
        params.getTextDocument(),
        List.of(),
        (snapshot, budget) -> Navigation.highlights(snapshot, params.getPosition(), budget));
  }

  @Override
  public CompletableFuture<
          @Nullable Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>>
      prepareRename(PrepareRenameParams params) {
    renameInPlace.begin(params);
    return search(
            params.getTextDocument(),
            Optional.<Range>empty(),
            (snapshot, budget) ->
                Optional.of(Navigation.prepareRename(snapshot, params.getPosition(), budget)))
        .thenApply(range -> range.isPresent() ? Either3.forFirst(range.get()) : null);
  }

  @Override
  public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
    CompletableFuture<WorkspaceEdit> edit =
        search(
            params.getTextDocument(),
            new WorkspaceEdit(),
            (snapshot, budget) ->
                mayEdit(snapshot)
                    ? Navigation.rename(snapshot, params, session.features(), budget)
                    : new WorkspaceEdit());
    return renameInPlace.answer(params, edit);
  }

  @Override
  public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
      DocumentSymbolParams params) {
    return answer(
        params.getTextDocument(),
        List.of(),
        analysis ->
            OutlineHandlers.symbols(analysis.snapshot(), session.editing().nestedSymbols()));
  }

  @Override
  public CompletableFuture<List<FoldingRange>> foldingRange(FoldingRangeRequestParams params) {
    return answer(
        params.getTextDocument(),
        List.of(),
        analysis -> OutlineHandlers.folds(analysis.snapshot()));
  }

  @Override
  public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams params) {
    return search(
        params.getTextDocument(),
        new SemanticTokens(List.of()),
        (snapshot, budget) ->
            Highlighting.within(snapshot.source(), Span.lines(0, Integer.MAX_VALUE), budget));
  }

  @Override
  public CompletableFuture<SemanticTokens> semanticTokensRange(SemanticTokensRangeParams params) {
    return search(
        params.getTextDocument(),
        new SemanticTokens(List.of()),
        (snapshot, budget) ->
            Highlighting.within(snapshot.source(), Protocol.span(params.getRange()), budget));
  }

  @Override
  public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams params) {
    return search(
        params.getTextDocument(),
        List.of(),
        (snapshot, budget) ->
            mayEdit(snapshot)
                ? Protocol.textEdits(snapshot, Formatting.of(snapshot.source(), budget))
                : List.of());
  }

  private boolean mayEdit(Snapshot snapshot) {
    return !session.outOfStep.contains(snapshot.uri());
  }

  /** As {@link #answer}, for work that may take long: its budget ends when the client cancels. */
  private <T> CompletableFuture<T> search(
      TextDocumentIdentifier document, T ifClosed, BiFunction<Snapshot, Budget, T> handler) {
    Optional<Snapshot> snapshot =
        session.workspace.get(Protocol.uri(document)).filter(open -> !open.isForeign());
    if (snapshot.isEmpty()) {
      return CompletableFuture.completedFuture(ifClosed);
    }
    return CompletableFutures.computeAsync(
        session.workers,
        checker ->
            handler.apply(snapshot.get(), Budget.ofWork(Long.MAX_VALUE, checker::isCanceled)));
  }

  /**
   * Answers from the version that the client had when it asked, without holding up its next
   * message.
   */
  private <T> CompletableFuture<T> answer(
      TextDocumentIdentifier document, T ifClosed, Function<Analysis, T> handler) {
    // The first word of a new file is not yet a sign of another program.
    Optional<Analysis> analysis =
        diagnostics
            .of(Protocol.uri(document))
            .filter(
                open ->
                    !open.snapshot().isForeign()
                        || open.snapshot().source().text().lineCount() <= 2);
    if (analysis.isEmpty()) {
      return CompletableFuture.completedFuture(ifClosed);
    }
    return CompletableFutures.computeAsync(
        session.workers,
        checker -> {
          checker.checkCanceled();
          return handler.apply(analysis.get());
        });
  }
}
