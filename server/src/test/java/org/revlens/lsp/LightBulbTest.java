package org.revlens.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.revlens.format.Span;
import org.revlens.ide.Documents;
import org.revlens.ide.actions.Action;
import org.revlens.ide.actions.LightBulb;
import org.revlens.ide.checks.Analysis;
import org.revlens.lsp.jobs.JobRequest;

/** The light bulb is short, leads to everything else, and offers nothing that is then refused. */
class LightBulbTest {
  private static final String PLAIN =
      ".numvars 4\n.variables a b c d\n.begin\nt3 a b c\nt2 c d\n.end\n";

  @TempDir Path folder;

  @Test
  void anOrdinaryGateHasFourEntriesAndTheRestAreSourceActions() throws IOException {
    try (var client = new Client(Client.CAPABLE)) {
      String uri = client.open(folder.resolve("a.real"), PLAIN);
      assertThat(bulb(client, uri, 3))
          .containsExactly(
              "Optimise the whole file",
              "Insert parity-testing gates: cost 6 → 18 (+200.0%)",
              "Optimise…",
              "More actions…");
      assertThat(client.actions(uri, Client.range(3, 0, 3, 0), "source"))
          .extracting(CodeAction::getTitle)
          .contains("Optimise the whole file", "Break into NOT, CNOT and V gates", "Export…")
          .doesNotHaveDuplicates();
    }
  }

  @Test
  void aFixComesBeforeTheOfferToSearchLonger() throws IOException {
    try (var client = new Client(Client.CAPABLE)) {
      String uri = client.open(folder.resolve("a.real"), "# quantum cost: 99\n" + PLAIN);
      client.execute("revlens.optimize", Map.of("uri", uri, "effort", 0.05));
      client.diagnostics(uri, codes -> codes.contains("stale-cost"));
      assertThat(bulb(client, uri, 0)).startsWith("Update the comment", "Search longer").hasSize(5);
    }
  }

  @Test
  void onlyGarbageIsOfferedToBeUncomputed() throws IOException {
    try (var client = new Client(Client.CAPABLE)) {
      String some =
          client.open(folder.resolve("a.real"), PLAIN.replace(".begin", ".garbage 1---\n.begin"));
      String none =
          client.open(folder.resolve("b.real"), PLAIN.replace(".begin", ".garbage ----\n.begin"));
      assertThat(bulb(client, some, 2)).contains("Uncompute the garbage");
      assertThat(bulb(client, none, 2)).doesNotContain("Uncompute the garbage");
    }
  }

  @Test
  void eclipseHasNoMenuForSourceActionsAndReachesThemThroughMore() throws IOException {
    try (var client = new Client(Client.ECLIPSE)) {
      String uri = client.open(folder.resolve("a.real"), PLAIN);
      assertThat(client.actions(uri, Client.range(3, 0, 3, 0))).hasSize(4);
      client.presses.add("Break into NOT, CNOT and V gates");
      Client.await(client.choose(uri, 3, "More actions…"));
      assertThat(client.texts.get(uri)).contains("v+ ", "t2 c d").doesNotContain("t3");
    }
  }

  @Test
  void anUnsavedDocumentIsOfferedNoNewFile() {
    var document = Documents.real(PLAIN);
    assertThat(LightBulb.at(document.analysed(), document.cursor()).others())
        .extracting(Action::title)
        .contains("Optimise the whole file")
        .doesNotContain("Export…", "Simulate faults", "Resynthesise the function");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a.real | .numvars 2/.variables a b/.begin/.end
          a.real | .numvars 2/.variables a b/.begin/v a b/.end
          a.real | .numvars 2/.variables a b/.garbage 11/.begin/t2 a b/.end
          a.real | .numvars 4/.variables a b c d/.begin/t4 a -b c d/.end
          a.real | .numvars 3/.variables a b f/.outputs g g f/.constants --0/.garbage -11/.begin/t3 a b f/.end
          a.real | '# form: clean/.numvars 3/.variables a f s/.constants -00/.garbage 1-1/.begin/t2 a s/t2 s f/.end'
          a.real | '# parity-line: p/.numvars 2/.variables a p/.constants -0/.begin/t2 a p #@ parity=open/t1 a/.end'
          a.real | '# testable-design: single-vector/.numvars 3/.variables a b test/.constants --0/.begin/t2 a b/.end'
          a.qasm | OPENQASM 2.0;/qreg q[3];/ccx q[0], q[1], q[2];/t q[0];
          a.pla  | .i 2/.o 2/1- 10
          a.pla  | .i 1/.o 1/.type fr/1 1/- 0
          """)
  void nothingThatIsOfferedIsRefused(String name, String rows) throws IOException {
    String text = rows.replace('/', '\n') + "\n";
    Path file = folder.resolve(name);
    Analysis analysis = Documents.open(file.toUri().toString(), text).analysed();
    var offers = new LinkedHashMap<String, Action.Start>();
    for (int row = 0; row < text.lines().count(); row++) {
      LightBulb bulb = LightBulb.at(analysis, Span.at(row, 0));
      assertThat(bulb.general(0)).hasSizeLessThanOrEqualTo(4);
      Stream.concat(bulb.fixes().stream(), bulb.others().stream())
          .filter(Action.Start.class::isInstance)
          .forEach(action -> offers.putIfAbsent(action.title(), (Action.Start) action));
    }
    var refusals = new ArrayList<String>();
    for (Action.Start action : offers.values()) {
      try (var client = new Client(Client.CAPABLE)) {
        String uri = client.open(file, text);
        client
            .server
            .getWorkspaceService()
            .didChangeConfiguration(new DidChangeConfigurationParams(Map.of("effort", 0.01)));
        Client.await(client.start(JobRequest.command(action, uri)));
        client.leave();
        client.complaints.forEach(
            complaint -> refusals.add(action.title() + ": " + complaint.getMessage()));
      }
    }
    assertThat(refusals).isEmpty();
  }

  private static List<String> bulb(Client client, String uri, int row) {
    return client.actions(uri, Client.range(row, 0, row, 0)).stream()
        .filter(action -> !action.getKind().startsWith("source"))
        .map(CodeAction::getTitle)
        .toList();
  }
}
