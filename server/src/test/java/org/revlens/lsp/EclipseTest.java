package org.revlens.lsp;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.revlens.cost.Objective;
import org.revlens.format.FileFormat;
import org.revlens.format.FileFormats;
import org.revlens.format.Format;
import org.revlens.ide.checks.Analysis;
import org.revlens.ide.document.Snapshot;
import org.revlens.ide.document.Workspace;
import org.revlens.work.Budget;

/**
 * Whatever the server offers on the examples works with LSP4E's capabilities and habits: it sends
 * an action's command if the server has declared it, and else does nothing.
 */
class EclipseTest {
  private static final Path EXAMPLES = Path.of("..", "examples");

  @TempDir Path folder;

  /** Each action must work on one example at least; on others it may be refused with a reason. */
  @Test
  void everyActionAndLensWorks() throws IOException {
    var worked = new TreeSet<String>();
    var refused = new TreeMap<String, String>();
    for (Path example : copyExamples()) {
      String text = Files.readString(example);
      for (String title : titles(example, text)) {
        if (!worked.contains(title)) {
          attempt(example, text, title)
              .ifPresentOrElse(reason -> refused.put(title, reason), () -> worked.add(title));
        }
      }
    }
    refused.keySet().removeAll(worked);
    assertThat(refused).isEmpty();
    assertThat(worked).contains("Export…", "Synthesise…", "revlens.showTotals");
  }

  /** TM4E picks an imported grammar by the endings that it lists, which VS Code ignores. */
  @Test
  void aGrammarClaimsEachEndingOfText() throws IOException {
    var endings = new ArrayList<String>();
    try (Stream<Path> grammars =
        Files.list(Path.of("..", "editor-extension", "vscode", "syntaxes"))) {
      for (Path grammar : grammars.toList()) {
        JsonParser.parseString(Files.readString(grammar))
            .getAsJsonObject()
            .getAsJsonArray("fileTypes")
            .forEach(type -> endings.add("." + type.getAsString()));
      }
    }
    assertThat(endings)
        .containsExactlyInAnyOrderElementsOf(
            FileFormats.ALL.stream()
                .map(FileFormat::ending)
                .filter(ending -> !ending.equals(".aig"))
                .toList());
  }

  private static Set<String> titles(Path example, String text) throws IOException {
    try (var client = new Client(Client.ECLIPSE)) {
      return offers(client, client.open(example, text)).keySet();
    }
  }

  /** Why the server refused, if it did. */
  private static Optional<String> attempt(Path example, String text, String title)
      throws IOException {
    try (var client = new Client(Client.ECLIPSE)) {
      client.answer = Client.FIRST_BUTTON;
      String uri = client.open(example, text);
      CodeAction action = requireNonNull(offers(client, uri).get(title));
      assertThat(action.getEdit()).as("LSP4E would apply a stale edit: " + title).isNull();
      run(client, action.getCommand());
      if (CodeActionKind.QuickFix.equals(action.getKind()) && client.complaints.isEmpty()) {
        assertThat(client.texts).as(title).isNotEqualTo(Map.of(uri, text));
      }
      client.leave();
      assertThat(client.complaints)
          .as(title)
          .noneMatch(each -> each.getType() == MessageType.Error);
      Set<String> created = new HashSet<>(client.texts.keySet());
      created.remove(uri);
      // A new file hides the document, which must come back if it is edited after that.
      if (!created.isEmpty() && !text.equals(client.texts.get(uri))) {
        created.add(uri);
      }
      assertThat(client.shown).as(title).containsExactlyInAnyOrderElementsOf(created);
      assertThat(client.texts.values()).as(title).noneMatch(String::isEmpty);
      return client.complaints.stream().map(MessageParams::getMessage).findFirst();
    }
  }

  private static void run(Client client, Command command) {
    assertThat(client.offered.getExecuteCommandProvider().getCommands())
        .contains(command.getCommand());
    Client.await(client.start(command));
    assertThat(client.messages.size() + client.applied.size()).as(command.getTitle()).isPositive();
  }

  /** The actions of each line and of the whole text by title, and the lenses by command. */
  private static Map<String, CodeAction> offers(Client client, String uri) {
    Snapshot snapshot = new Workspace().open(uri, 1, client.texts.get(uri), Format.REAL);
    awaitChecks(client, snapshot);
    int lines = (int) client.texts.get(uri).lines().count();
    var offers = new LinkedHashMap<String, CodeAction>();
    Stream.concat(
            IntStream.range(0, lines).mapToObj(line -> Client.range(line, 0, line, 0)),
            Stream.of(Client.range(0, 0, lines, 0)))
        .flatMap(
            range ->
                Stream.concat(
                    client.actions(uri, range).stream(),
                    client.actions(uri, range, "source").stream()))
        .forEach(action -> offers.putIfAbsent(action.getTitle(), action));
    var document = new CodeLensParams(new TextDocumentIdentifier(uri));
    for (CodeLens lens : Client.await(client.server.getTextDocumentService().codeLens(document))) {
      var click = new CodeAction(lens.getCommand().getCommand());
      click.setCommand(lens.getCommand());
      offers.put(click.getTitle(), click);
    }
    return offers;
  }

  /** Some actions come with a late diagnostic, so wait for as many as the checks find here. */
  private static void awaitChecks(Client client, Snapshot snapshot) {
    var analysis = new Analysis(snapshot, Objective.COST);
    Supplier<Budget> budgets = () -> Budget.ofWork(Analysis.WORK_PER_CHECK);
    analysis.runQuickChecks(budgets);
    analysis.runDeepChecks(budgets, () -> {});
    List<String> expected = analysis.problems().stream().map(each -> each.code().id()).toList();
    client.diagnostics(snapshot.uri(), expected::equals);
  }

  private List<Path> copyExamples() throws IOException {
    var copies = new ArrayList<Path>();
    try (Stream<Path> files = Files.list(EXAMPLES)) {
      for (Path file : files.sorted().toList()) {
        if (Format.ofFile(file.toString()).isPresent()) {
          copies.add(Files.copy(file, folder.resolve(file.getFileName().toString())));
        }
      }
    }
    return copies;
  }
}
