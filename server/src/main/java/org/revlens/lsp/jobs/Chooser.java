package org.revlens.lsp.jobs;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.revlens.lsp.session.PlainText;
import org.revlens.lsp.session.Session;
import org.revlens.lsp.transport.RevLensClient;

/**
 * Lets the user pick from a list. It waits for the answer, so it must not run on the reader thread.
 */
final class Chooser {
  private static final int BUTTONS_PER_PAGE = 4;
  private static final RevLensClient.Item MORE = new RevLensClient.Item("More…", "the next ones");
  private static final RevLensClient.Item CANCEL = new RevLensClient.Item("Cancel", "none of them");

  private final Session session;

  Chooser(Session session) {
    this.session = session;
  }

  /** The chosen option, or empty if the user backs out. */
  <T> Optional<T> choose(String title, List<T> options, Function<T, RevLensClient.Item> show) {
    List<RevLensClient.Item> items = options.stream().map(show).toList();
    int index =
        session.features().offersLists()
            ? Objects.requireNonNullElse(
                session.client().choose(new RevLensClient.Choice(title, items)).join(), -1)
            : session.servesLsp4e() ? askInPages(title, items) : askWithButtons(title, items);
    return index < 0 || index >= options.size()
        ? Optional.empty()
        : Optional.of(options.get(index));
  }

  /** LSP4E puts all buttons in one row, however wide, and adds none to back out. */
  private int askInPages(String title, List<RevLensClient.Item> items) {
    for (int from = 0; ; ) {
      int to = Math.min(items.size(), from + BUTTONS_PER_PAGE);
      var page = new ArrayList<>(items.subList(from, to));
      page.addAll(items.size() > BUTTONS_PER_PAGE ? List.of(MORE, CANCEL) : List.of(CANCEL));
      int pressed = askWithButtons(title, page);
      if (pressed < 0 || !page.get(pressed).equals(MORE)) {
        return pressed < 0 || pressed >= to - from ? -1 : from + pressed;
      }
      from = to % items.size();
    }
  }

  private int askWithButtons(String title, List<RevLensClient.Item> items) {
    var request =
        new ShowMessageRequestParams(
            items.stream().map(item -> new MessageActionItem(item.label())).toList());
    request.setType(MessageType.Info);
    request.setMessage(
        PlainText.withoutLinks(
            title
                + items.stream()
                    .filter(item -> !item.description().isEmpty())
                    .map(item -> "\n" + item.label() + ": " + item.description())
                    .collect(joining())));
    MessageActionItem pressed = session.client().showMessageRequest(request).join();
    return pressed == null
        ? -1
        : items.stream().map(RevLensClient.Item::label).toList().indexOf(pressed.getTitle());
  }
}
