package org.revlens.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.revlens.lsp.Client.await;
import static org.revlens.lsp.Client.range;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightKind;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SemanticTokensRangeParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.revlens.lsp.handlers.Highlighting;

class EditingProtocolTest {
  private static final String RICH =
      """
      {"textDocument": {"completion": {"completionItem": {"snippetSupport": true}},
                        "documentSymbol": {"hierarchicalDocumentSymbolSupport": true}}}\
      """;
  private static final String CIRCUIT = ".v a,b,c\nBEGIN\nt3  a,b',c\n\nEND\n";

  @TempDir Path folder;

  private TextDocumentIdentifier open(Client client, String name, String text) {
    return new TextDocumentIdentifier(client.open(folder.resolve(name), text));
  }

  @Test
  void aClientGetsSnippetsAndATreeOnlyIfItAsks() throws IOException {
    for (String capabilities : List.of(RICH, Client.BARE)) {
      try (var client = new Client(capabilities)) {
        TextDocumentIdentifier document = open(client, "a.tfc", CIRCUIT);
        TextDocumentService service = client.server.getTextDocumentService();
        boolean rich = capabilities.equals(RICH);
        CompletionItem not =
            await(service.completion(new CompletionParams(document, new Position(3, 0))))
                .getLeft()
                .get(0);
        assertThat(not.getTextEdit().getLeft().getNewText())
            .isEqualTo(rich ? "t1 ${1:target}" : "t1 ");
        assertThat(await(service.documentSymbol(new DocumentSymbolParams(document))))
            .hasSize(rich ? 2 : 5)
            .allMatch(symbol -> symbol.isRight() == rich);
      }
    }
  }

  @Test
  void namesCanBeFollowedAndRenamedOrTheReasonIsGiven() throws IOException {
    try (var client = new Client(Client.BARE)) {
      TextDocumentIdentifier document = open(client, "a.tfc", CIRCUIT);
      TextDocumentService service = client.server.getTextDocumentService();
      var onC = new Position(2, 9);
      assertThat(
              await(service.definition(new DefinitionParams(document, onC)))
                  .getLeft()
                  .get(0)
                  .getRange())
          .isEqualTo(range(0, 7, 0, 8));
      assertThat(
              await(
                  service.references(
                      new ReferenceParams(document, onC, new ReferenceContext(false)))))
          .hasSize(1);
      assertThat(
              await(service.documentHighlight(new DocumentHighlightParams(document, onC))).stream()
                  .map(DocumentHighlight::getKind))
          .containsExactly(DocumentHighlightKind.Text, DocumentHighlightKind.Write);
      assertThat(
              await(service.prepareRename(new PrepareRenameParams(document, new Position(2, 7))))
                  .getFirst())
          .isEqualTo(range(2, 6, 2, 7));
      assertThat(
              await(service.rename(new RenameParams(document, onC, "x")))
                  .getChanges()
                  .get(document.getUri()))
          .hasSize(2);
      assertThatThrownBy(() -> await(service.rename(new RenameParams(document, onC, "a"))))
          .hasMessageContaining("Cannot rename: 'a' is already in use on row 1.");
    }
  }

  @Test
  void coloursComeByRangeAndFormattingTouchesOnlyWhatChanges() throws IOException {
    try (var client = new Client(Client.BARE)) {
      TextDocumentIdentifier document = open(client, "a.tfc", CIRCUIT);
      TextDocumentService service = client.server.getTextDocumentService();
      assertThat(
              colours(
                  await(
                      service.semanticTokensRange(
                          new SemanticTokensRangeParams(document, range(2, 0, 3, 0))))))
          .containsExactly("2 0 2 function", "0 4 1 variable", "0 2 1 string", "0 3 1 type");
      assertThat(
              colours(
                  await(
                      service.semanticTokensFull(
                          new SemanticTokensParams(open(client, "a.pla", ".i 3\n.o 1\n110 1\n"))))))
          .endsWith("1 0 2 variable", "0 2 1 string", "0 2 1 type");
      assertThat(await(service.foldingRange(new FoldingRangeRequestParams(document))))
          .extracting(FoldingRange::getEndLine)
          .containsExactly(4);
      assertThat(
              await(
                  service.formatting(
                      new DocumentFormattingParams(document, new FormattingOptions(2, true)))))
          .singleElement()
          .isEqualTo(new TextEdit(range(2, 0, 2, 10), "t3 a,b',c"));
    }
  }

  @Test
  void aRefactoringFromTheLightBulbEditsTheDocument() throws IOException {
    try (var client = new Client(Client.CAPABLE)) {
      String uri = open(client, "a.tfc", CIRCUIT).getUri();
      await(client.choose(uri, 2, "Replace negative controls by NOT gates"));
      assertThat(Client.next(client.messages)).contains("gates 1 → 3. Proved equivalent.");
      assertThat(client.texts.get(uri)).contains("t1 b\nt3 a,b,c\nt1 b\n");
    }
  }

  /** Each token as its step down, its step right, its length and its type. */
  private static List<String> colours(SemanticTokens tokens) {
    List<String> types = Highlighting.options(false).getLegend().getTokenTypes();
    List<Integer> data = tokens.getData();
    return IntStream.range(0, data.size() / 5)
        .mapToObj(
            i ->
                "%d %d %d %s"
                    .formatted(
                        data.get(5 * i),
                        data.get(5 * i + 1),
                        data.get(5 * i + 2),
                        types.get(data.get(5 * i + 3))))
        .toList();
  }
}
