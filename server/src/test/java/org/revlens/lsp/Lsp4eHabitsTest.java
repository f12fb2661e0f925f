package org.revlens.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.revlens.lsp.Client.await;
import static org.revlens.lsp.Client.range;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Each test plays one habit of LSP4E's against the server, and looks at what the user is left with.
 */
class Lsp4eHabitsTest {
  private static final String HEADER = ".numvars 4\n.variables a b c f\n.begin\n";
  private static final String CIRCUIT = HEADER + "t4 a b c f\nt4 a b -c f\nt2 a b\n.end\n";
  private static final String FUNCTION = ".i 2\n.o 1\n11 1\n.e\n";

  @TempDir Path folder;
  private Client client;
  private TextDocumentService service;
  private String uri;
  private TextDocumentIdentifier document;

  @BeforeEach
  void open() throws IOException {
    client = new Client(Client.ECLIPSE);
    service = client.server.getTextDocumentService();
    uri = client.open(folder.resolve("a.real"), CIRCUIT);
    document = new TextDocumentIdentifier(uri);
  }

  @AfterEach
  void close() throws IOException {
    client.leave();
    client.close();
  }

  @Test
  void renamingInPlaceRenamesEveryUse() {
    renameInPlace(new Position(4, 3), "a", "alpha");
    assertThat(client.texts.get(uri)).isEqualTo(CIRCUIT.replace(" a ", " alpha "));
  }

  @Test
  void aRefusedRenameLeavesTheTextAndSaysWhy() {
    renameInPlace(new Position(4, 3), "a", "b");
    assertThat(client.texts.get(uri)).isEqualTo(CIRCUIT);
    assertThat(Client.next(client.messages)).contains("'b' is already in use");
  }

  @Test
  void highlightsComeOutsideARename() {
    assertThat(
            await(
                service.documentHighlight(
                    new DocumentHighlightParams(document, new Position(4, 3)))))
        .hasSize(4);
  }

  @Test
  void aFixFromTheCachedListIsAppliedOnlyOnce() {
    client.diagnostics(uri, codes -> codes.stream().anyMatch(code -> code.contains("template")));
    CodeAction merge = client.actions(uri, range(3, 0, 3, 0)).get(0);
    assertThat(merge.getTitle()).startsWith("Merge into one gate");
    for (int time = 0; time < 2; time++) {
      if (merge.getEdit() != null) {
        await(client.applyEdit(new ApplyWorkspaceEditParams(merge.getEdit())));
      } else {
        await(client.start(merge.getCommand()));
      }
      assertThat(client.texts.get(uri)).isEqualTo(HEADER + "t3 a b f\nt2 a b\n.end\n");
    }
    assertThat(client.complaints).singleElement().asString().contains("has changed");
  }

  @Test
  void theResultOfAJobIsDroppedIfTheUserHasTypedMeanwhile() {
    client.progressCreated = new CompletableFuture<>();
    CompletableFuture<Object> job = client.choose(uri, 3, "Optimise");
    Client.next(client.progressRequests);
    client.change(uri, range(3, 0, 3, 0), "t1 a\n");
    String typed = client.texts.get(uri);
    client.hints(uri);
    client.progressCreated.complete(null);
    await(job);
    assertThat(client.texts.get(uri)).isEqualTo(typed);
  }

  @Test
  void askingAgainForAMarkerRepeatsNoEntry() {
    Diagnostic marker = client.diagnostics(uri, codes -> !codes.isEmpty()).get(0);
    assertThat(client.actions(uri, marker.getRange())).isNotEmpty();
    assertThat(
            await(
                service.codeAction(
                    new CodeActionParams(
                        document, marker.getRange(), new CodeActionContext(List.of(marker))))))
        .isEmpty();
  }

  @Test
  void noCompletionStandsInTheWayOfEnterAfterAWholeGate() {
    assertThat(completions(new Position(5, 6))).isEmpty();
    client.change(uri, range(5, 5, 5, 6), "");
    assertThat(completions(new Position(5, 5))).contains("b");
    assertThat(client.offered.getCompletionProvider().getTriggerCharacters()).doesNotContain(" ");
  }

  @Test
  void theGrammarKeepsItsColours() {
    assertThat(client.offered.getSemanticTokensProvider()).isNull();
  }

  @Test
  void buttonsComeInShortRowsThatCanBeCancelled() {
    String function = client.open(folder.resolve("and.pla"), FUNCTION);
    client.presses.addAll(List.of("More…", "More…", "Cancel"));
    await(client.choose(function, 0, "Synthesise…"));
    assertThat(client.buttonRows)
        .hasSize(3)
        .doesNotHaveDuplicates()
        .allMatch(row -> row.size() <= 6 && row.contains("Cancel"));
    assertThat(client.buttonRows.get(0)).startsWith("best");
    assertThat(client.applied).isEmpty();

    client.presses.addAll(List.of("More…", "More…", "bdd"));
    await(client.choose(function, 0, "Synthesise…"));
    assertThat(client.texts.get(Client.next(client.shown))).contains("method bdd");
  }

  @Test
  void thePluginGetsRemarksInTooltipsAndOnlyAdviceAsDiagnostics() throws IOException {
    try (var plugin =
        new Client(
            Client.ECLIPSE.replaceFirst(
                "\\{", "{\"experimental\": {\"revlensRemarksInTooltips\": true},"))) {
      String uri =
          plugin.open(
              folder.resolve("b.real"),
              ".numvars 2\n.variables a b\n.garbage --\n.begin\nt2 a b\nt2 a b\n.end\n");
      assertThat(plugin.diagnostics(uri, codes -> codes.contains("template")))
          .noneMatch(each -> each.getCode().getLeft().equals("garbage"));
      var onMask = new HoverParams(new TextDocumentIdentifier(uri), new Position(2, 2));
      assertThat(
              await(plugin.server.getTextDocumentService().hover(onMask))
                  .getContents()
                  .getRight()
                  .getValue())
          .startsWith("0 garbage outputs")
          .contains(".garbage");
    }
  }

  @Test
  void cancellingThePluginsListIsNoError() throws IOException {
    try (var plugin =
        new Client(
            Client.ECLIPSE.replaceFirst("\\{", "{\"experimental\": {\"revlensChoose\": true},"))) {
      await(plugin.choose(plugin.open(folder.resolve("and.pla"), FUNCTION), 0, "Synthesise…"));
      plugin.leave();
      assertThat(plugin.questions).hasSize(1);
      assertThat(plugin.messages).isEmpty();
      assertThat(plugin.applied).isEmpty();
    }
  }

  /**
   * The user types into every highlight, and only the one at the cursor is restored before the
   * server is asked. The request must not fail, or LSP4E overwrites what follows the name.
   */
  private void renameInPlace(Position cursor, String old, String name) {
    Range own = await(service.prepareRename(new PrepareRenameParams(document, cursor))).getFirst();
    var places = new ArrayList<>(List.of(own));
    for (DocumentHighlight highlight :
        await(service.documentHighlight(new DocumentHighlightParams(document, cursor)))) {
      if (!highlight.getRange().equals(own)) {
        places.add(highlight.getRange());
      }
    }
    places.forEach(place -> client.change(uri, place, name));
    int column = own.getStart().getCharacter();
    client.change(
        uri, range(cursor.getLine(), column, cursor.getLine(), column + name.length()), old);
    String before = client.texts.get(uri);
    WorkspaceEdit edit = await(service.rename(new RenameParams(document, cursor, name)));
    await(client.applyEdit(new ApplyWorkspaceEditParams(edit)));
    // On a busy machine the server answers with nothing, and sends the edit or its refusal later.
    for (long end = System.nanoTime() + TimeUnit.MINUTES.toNanos(2);
        before.equals(client.texts.get(uri))
            && client.messages.isEmpty()
            && System.nanoTime() < end; ) {
      client.hints(uri);
    }
  }

  private List<String> completions(Position position) {
    return await(service.completion(new CompletionParams(document, position)))
        .map(items -> items, CompletionList::getItems)
        .stream()
        .map(CompletionItem::getLabel)
        .toList();
  }
}
