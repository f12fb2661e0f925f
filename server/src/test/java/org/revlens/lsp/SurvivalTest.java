package org.revlens.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.revlens.Examples;
import org.revlens.format.Edit;
import org.revlens.format.Span;
import org.revlens.model.CubeList;

/** Whatever a client sends, the next request is answered. */
class SurvivalTest {
  private static final String URI = "untitled:a.real";
  private static final String CIRCUIT = Examples.real("a b c", "t3 a b c", "t2 a b", "t2 a b");
  private static final List<String> REQUESTS =
      Stream.of(
              "hover",
              "inlayHint",
              "codeLens",
              "codeAction",
              "completion",
              "definition",
              "references",
              "documentHighlight",
              "prepareRename",
              "rename",
              "documentSymbol",
              "foldingRange",
              "semanticTokens/full",
              "semanticTokens/range",
              "formatting")
          .map("textDocument/"::concat)
          .toList();

  private Wire wire;

  @BeforeEach
  void open() throws IOException {
    wire = Wire.toNewServer().initialize();
    wire.send(Wire.opening(URI, CIRCUIT));
  }

  @AfterEach
  void close() throws IOException {
    wire.close();
  }

  private String totals() {
    return wire.request("textDocument/codeLens", Wire.at(URI, Span.at(0, 0))).result().toString();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "{",
        "null",
        "[]",
        "42",
        "\"text\"",
        "{}",
        "{\"id\":{}}",
        "{\"method\":7}",
        "ÿ\0",
        "{\"id\":1,\"method\":\"textDocument/hover\",\"params\":{\"position\":\"x\"}}",
        "{\"id\":9,\"result\":1}",
        "{\"method\":\"$/cancelRequest\",\"params\":{}}",
        "{\"method\":\"textDocument/didChange\",\"params\":{\"textDocument\":{\"uri\":\"untitled:a.real\"},\"contentChanges\":[{}]}}"
      })
  void aMalformedBody(String body) {
    wire.send(Wire.framed(body));
    assertThat(totals()).contains("3 gates");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "noise",
        "\r\n\r\n",
        "Content-Type: x\r\n\r\n{}",
        "Content-Length: many\r\n\r\n{}",
        "Content-Length: -5\r\n\r\n",
        "Content-Length: 99999999999\r\n\r\n{}",
        "Content-Length: 3\r\n\r\n{\"longer\":1}"
      })
  void aDamagedHeader(String damage) {
    wire.send(damage.getBytes(UTF_8));
    assertThat(totals()).contains("3 gates");
  }

  @Test
  void whatCannotBeParsedIsAnsweredSo() {
    wire.send(Wire.framed("[".repeat(100_000)));
    Wire.Message answer = wire.await(message -> message.errorCode() != 0);
    assertThat(answer.errorCode()).isEqualTo(ResponseErrorCode.ParseError.getValue());
    assertThat(answer.json().get("id")).isEqualTo(JsonNull.INSTANCE);
    assertThat(wire.request("no/suchMethod", Map.of()).errorCode())
        .isEqualTo(ResponseErrorCode.MethodNotFound.getValue());
  }

  @Test
  void everyRequestWithoutItsFieldsIsRefused() {
    for (String method : REQUESTS) {
      assertThat(wire.request(method, Map.of()).errorCode())
          .as(method)
          .isEqualTo(ResponseErrorCode.InvalidParams.getValue());
      assertThat(wire.request(method, JsonNull.INSTANCE).errorCode())
          .as(method)
          .isEqualTo(ResponseErrorCode.InvalidParams.getValue());
    }
  }

  @Test
  void everyRequestTakesClosedDocumentsAndAnyPosition() {
    int far = Integer.MAX_VALUE;
    for (String method : REQUESTS) {
      assertThat(wire.request(method, Wire.at("untitled:closed", Span.at(3, 0))).errorCode())
          .as(method)
          .isZero();
      for (Span span :
          List.of(
              Span.at(far, far),
              Span.at(3, far),
              Span.at(-1, -1),
              new Span(5, 2, 3, 0),
              new Span(-far, 0, far, far))) {
        assertThat(wire.request(method, Wire.at(URI, span)).errorCode())
            .as(method + span)
            .isIn(0, ResponseErrorCode.RequestFailed.getValue());
      }
    }
  }

  @Test
  void everyRequestMayBeCancelled() {
    for (String method : REQUESTS) {
      int id = wire.ask(method, Wire.at(URI, Span.at(3, 3)));
      wire.announce("$/cancelRequest", Map.of("id", id));
      assertThat(wire.answerTo(id).errorCode())
          .as(method)
          .isIn(0, ResponseErrorCode.RequestCancelled.getValue());
    }
  }

  @Test
  void aJobIsDroppedWhenItsDocumentIsClosed() {
    int job = wire.start("revlens.optimize", Map.of("uri", URI));
    // The job waits for its progress display, which is granted only when the wire is read.
    wire.send(Wire.closing(URI));
    wire.answerTo(job);
    assertThat(wire.told)
        .containsExactly("a.real was closed while RevLens was working, so the result was dropped.");
  }

  @Test
  void editsLandAfterCharactersOutsideTheBasicPlane() {
    wire.send(Wire.opening(URI, Examples.real("𝑥 😀 c", "t3 𝑥 😀 c")));
    wire.send(Wire.change(URI, 2, new Edit(Span.within(3, 9, 10), "q")));
    JsonObject problem =
        wire.diagnostics(URI, 2).params().getAsJsonArray("diagnostics").get(0).getAsJsonObject();
    assertThat(problem.get("message").getAsString()).isEqualTo("There is no line 'q'.");
    assertThat(problem.get("range"))
        .isEqualTo(new Gson().toJsonTree(Wire.range(Span.within(3, 9, 10))));
    assertThat(wire.request("textDocument/rename", Wire.at(URI, Span.at(3, 8))).result().toString())
        .contains(
            "{\"start\":{\"line\":1,\"character\":14},\"end\":{\"line\":1,\"character\":16}}",
            "{\"start\":{\"line\":3,\"character\":6},\"end\":{\"line\":3,\"character\":8}}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"[{\"text\":null}]", "[7]", "[{"})
  void aDocumentThatHasMissedAChangeIsNotEditedUntilItIsOpenedAgain(String changes) {
    wire.send(
        Wire.framed(
            "{\"method\":\"textDocument/didChange\",\"params\":{\"textDocument\":{\"uri\":\"%s\"},\"contentChanges\":%s}}"
                .formatted(URI, changes)));
    Map<String, Object> atAHint = Wire.at(URI, Span.at(4, 0));
    assertThat(wire.request("textDocument/codeAction", atAHint).result().getAsJsonArray())
        .isEmpty();
    wire.answerTo(wire.start("revlens.optimize", Map.of("uri", URI)));
    assertThat(wire.told).hasSize(2).allMatch(told -> told.contains("open it again"));
    wire.send(Wire.opening(URI, CIRCUIT));
    assertThat(wire.request("textDocument/codeAction", atAHint).result().getAsJsonArray())
        .isNotEmpty();
  }

  @Test
  void aWideHeaderGivesAShortListOfCompletions() {
    wire.send(
        Wire.opening(
            URI, Examples.real(String.join(" ", CubeList.numbered("x", 5000)), "t1 x499")));
    JsonObject list =
        wire.request("textDocument/completion", Wire.at(URI, Span.at(3, 7)))
            .result()
            .getAsJsonObject();
    assertThat(list.get("isIncomplete").getAsBoolean()).isTrue();
    assertThat(list.getAsJsonArray("items")).hasSize(11);
  }
}
