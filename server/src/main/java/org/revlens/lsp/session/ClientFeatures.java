package org.revlens.lsp.session;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Optional;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionCapabilities;
import org.eclipse.lsp4j.CodeLensWorkspaceCapabilities;
import org.eclipse.lsp4j.DiagnosticTag;
import org.eclipse.lsp4j.DidChangeConfigurationCapabilities;
import org.eclipse.lsp4j.DidChangeWatchedFilesCapabilities;
import org.eclipse.lsp4j.HoverCapabilities;
import org.eclipse.lsp4j.InlayHintWorkspaceCapabilities;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.PublishDiagnosticsCapabilities;
import org.eclipse.lsp4j.ResourceOperationKind;
import org.eclipse.lsp4j.ShowDocumentCapabilities;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.WindowClientCapabilities;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.WorkspaceEditCapabilities;
import org.jspecify.annotations.Nullable;

/** What the client has declared that it can do. */
public record ClientFeatures(
    boolean appliesEdits,
    boolean versionedEdits,
    boolean createsFiles,
    boolean showsDocuments,
    boolean showsProgress,
    boolean refreshesHints,
    boolean refreshesLenses,
    boolean watchesFiles,
    boolean answersConfiguration,
    boolean watchesConfiguration,
    boolean readsMarkdown,
    boolean takesActionLiterals,
    boolean fadesUnneededCode,
    boolean showsDiagrams,
    boolean offersLists,
    boolean showsSearches,
    boolean showsReports,
    boolean wantsRemarksInTooltips) {

  static ClientFeatures of(@Nullable ClientCapabilities capabilities) {
    Optional<WorkspaceClientCapabilities> workspace =
        Optional.ofNullable(capabilities).map(ClientCapabilities::getWorkspace);
    Optional<WindowClientCapabilities> window =
        Optional.ofNullable(capabilities).map(ClientCapabilities::getWindow);
    Optional<WorkspaceEditCapabilities> edits =
        workspace.map(WorkspaceClientCapabilities::getWorkspaceEdit);
    Optional<TextDocumentClientCapabilities> document =
        Optional.ofNullable(capabilities).map(ClientCapabilities::getTextDocument);
    return new ClientFeatures(
        workspace.map(WorkspaceClientCapabilities::getApplyEdit).orElse(false),
        edits.map(WorkspaceEditCapabilities::getDocumentChanges).orElse(false),
        edits
            .map(WorkspaceEditCapabilities::getResourceOperations)
            .orElse(List.of())
            .contains(ResourceOperationKind.Create),
        window
            .map(WindowClientCapabilities::getShowDocument)
            .map(ShowDocumentCapabilities::isSupport)
            .orElse(false),
        window.map(WindowClientCapabilities::getWorkDoneProgress).orElse(false),
        workspace
            .map(WorkspaceClientCapabilities::getInlayHint)
            .map(InlayHintWorkspaceCapabilities::getRefreshSupport)
            .orElse(false),
        workspace
            .map(WorkspaceClientCapabilities::getCodeLens)
            .map(CodeLensWorkspaceCapabilities::getRefreshSupport)
            .orElse(false),
        workspace
            .map(WorkspaceClientCapabilities::getDidChangeWatchedFiles)
            .map(DidChangeWatchedFilesCapabilities::getDynamicRegistration)
            .orElse(false),
        workspace.map(WorkspaceClientCapabilities::getConfiguration).orElse(false),
        workspace
            .map(WorkspaceClientCapabilities::getDidChangeConfiguration)
            .map(DidChangeConfigurationCapabilities::getDynamicRegistration)
            .orElse(false),
        document
            .map(TextDocumentClientCapabilities::getHover)
            .map(HoverCapabilities::getContentFormat)
            .orElse(List.of())
            .contains(MarkupKind.MARKDOWN),
        document
            .map(TextDocumentClientCapabilities::getCodeAction)
            .map(CodeActionCapabilities::getCodeActionLiteralSupport)
            .isPresent(),
        document
            .map(TextDocumentClientCapabilities::getPublishDiagnostics)
            .map(PublishDiagnosticsCapabilities::getTagSupport)
            .map(
                tags ->
                    tags.map(
                        all -> all,
                        some ->
                            some.getValueSet() != null
                                && some.getValueSet().contains(DiagnosticTag.Unnecessary)))
            .orElse(false),
        declares(capabilities, "revlensDiagram"),
        declares(capabilities, "revlensChoose"),
        declares(capabilities, "revlensSearch"),
        declares(capabilities, "revlensReports"),
        declares(capabilities, "revlensRemarksInTooltips"));
  }

  private static boolean declares(@Nullable ClientCapabilities capabilities, String extra) {
    return capabilities != null
        && capabilities.getExperimental() instanceof JsonObject extras
        && extras.has(extra);
  }
}
