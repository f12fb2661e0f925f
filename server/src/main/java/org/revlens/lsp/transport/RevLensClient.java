package org.revlens.lsp.transport;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.services.JsonNotification;
import org.eclipse.lsp4j.jsonrpc.services.JsonRequest;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;
import org.revlens.ide.comparison.Counterexample;

/** The client, with the messages that RevLens adds to the protocol. */
public interface RevLensClient extends LanguageClient {
  /** One entry of a list to choose from. */
  record Item(String label, String description, @Nullable String detail) {
    public Item(String label, String description) {
      this(label, description, null);
    }
  }

  /** A list to choose from. */
  record Choice(String title, List<Item> items) {}

  /**
   * Returns the index of the chosen item, or null. Sent only to clients that declare {@code
   * experimental.revlensChoose}.
   */
  @JsonRequest("revlens/choose")
  CompletableFuture<@Nullable Integer> choose(Choice choice);

  /**
   * The end of a search.
   *
   * @param before the document's text before the search changed it, if it did
   * @param longer the command that searches longer
   */
  record SearchResult(String uri, String message, @Nullable String before, Command longer) {}

  /** In place of a message, to clients that declare {@code experimental.revlensSearch}. */
  @JsonNotification("revlens/showSearchResult")
  void showSearchResult(SearchResult result);

  /** Sent only to clients that declare {@code experimental.revlensDiagram}. */
  @JsonNotification("revlens/showCounterexample")
  void showCounterexample(Counterexample counterexample);

  /**
   * A document whose diagram now marks faults. Sent only to clients that declare {@code
   * experimental.revlensDiagram}.
   */
  @JsonNotification("revlens/showFaults")
  void showFaults(TextDocumentIdentifier document);
}
