package org.revlens.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.CodeAction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.revlens.Examples;
import org.revlens.ide.comparison.Counterexample;

class ViewsTest {
  private static final String DRAWS = "{\"experimental\": {\"revlensDiagram\": true}}";
  private static final String SHOW = "Show the failing input in the diagram";

  @TempDir Path folder;

  private String openAgainstSpecification(Client client, String lines) throws IOException {
    Files.writeString(folder.resolve("spec.real"), Examples.real("a b c", "t3 a b c"));
    String uri =
        client.open(folder.resolve("a.real"), "# spec: spec.real\n" + Examples.real(lines));
    client.diagnostics(uri, codes -> codes.contains("spec-mismatch"));
    return uri;
  }

  private static List<String> titles(Client client, String uri) {
    return client.actions(uri, Client.range(0, 0, 0, 0)).stream()
        .map(CodeAction::getTitle)
        .toList();
  }

  @Test
  void theLightBulbShowsACounterexample() throws IOException {
    try (var client = new Client(DRAWS)) {
      String uri = openAgainstSpecification(client, "a b c");
      Client.await(client.choose(uri, 0, SHOW));
      Counterexample shown = Client.next(client.counterexamples);
      assertThat(shown.uri()).isEqualTo(uri);
      assertThat(shown.flipped()).contains("a", "b");
      assertThat(shown.message()).startsWith("a.real does not match spec.real. On input a=1 b=1");
    }
  }

  @Test
  void noCounterexampleIsOfferedWithoutAnInputOrWithoutADiagram() throws IOException {
    try (var client = new Client(DRAWS)) {
      assertThat(titles(client, openAgainstSpecification(client, "x y"))).doesNotContain(SHOW);
    }
    try (var client = new Client(Client.CAPABLE)) {
      assertThat(titles(client, openAgainstSpecification(client, "a b c"))).doesNotContain(SHOW);
    }
  }

  @Test
  void aRequestWithoutItsFieldsIsRefused() throws IOException {
    try (var client = new Client(DRAWS)) {
      assertThatThrownBy(
              () -> Client.await(client.endpoint.request("revlens/diagram", Map.of("uri", "a:b"))))
          .hasMessageContaining("The message lacks columns");
      assertThat(Client.await(client.endpoint.request("revlens/status", Map.of("uri", "a:b"))))
          .isNull();
    }
  }
}
