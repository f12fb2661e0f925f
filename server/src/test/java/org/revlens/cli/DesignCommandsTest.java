package org.revlens.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.revlens.Examples;
import org.revlens.format.RealWriter;
import org.revlens.model.Gate;
import org.revlens.testability.designs.PlainDesign;

class DesignCommandsTest {
  private static final String PLAIN =
      ".constants --0\n.garbage 1--\n"
          + Examples.real("a b c", "t3 a -b c", "t2 c b", "t2 b a", "f3 a b c");

  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private Path design(Path file, String method, String ending) {
    Path out = folder.resolve("out" + ending);
    Run run = Run.of("testable", file, "--method", method, "-o", out);
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.err()).contains("Proved against");
    return out;
  }

  @ParameterizedTest
  @EnumSource(PlainDesign.class)
  void aDesignVerifiesInEveryFormatAndGetsNoAdviceToUndoIt(PlainDesign design) throws IOException {
    Path file = write("a.real", PLAIN);
    for (String ending : List.of(".real", ".tfc", ".qc", ".qasm")) {
      assertThat(Run.of("verify", file, design(file, design.id(), ending)).status())
          .as(ending)
          .isZero();
    }
    assertThat(Run.of("check", folder.resolve("out.real")).out())
        .doesNotContain("[template]", "[never-fires]", "[feeds-garbage]", "warning", "error:");
    assertThat(
            Run.of("faults", folder.resolve("out.tfc"), "--json")
                .json()
                .getAsJsonObject()
                .get("design")
                .getAsString())
        .isEqualTo(design.id());
  }

  @ParameterizedTest
  @EnumSource(PlainDesign.class)
  void checkLinesDoNotConfuseOutputsThatPairByPosition(PlainDesign design) throws IOException {
    for (Path file :
        List.of(
            write(
                "a.real",
                ".outputs f f error\n"
                    + Examples.real("a test error", "t3 a test error", "t2 error a")),
            write("b.tfc", ".v a,b,c\n.i c,a,b\n.o b,c,a\nBEGIN\nt3 a,b,c\nt2 c,a\nEND\n"))) {
      assertThat(Run.of("verify", file, design(file, design.id(), ".real")).status()).isZero();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "single-vector, missing-gate, 1",
    "universal, missing-gate, 4",
    "two-vector, stuck-at, 2"
  })
  void testsReturnsTheShortSetOfAnOfflineDesign(String method, String model, int vectors)
      throws IOException {
    JsonObject tests =
        Run.of("tests", design(write("a.real", PLAIN), method, ".real"), "--json")
            .json()
            .getAsJsonObject();
    assertThat(tests.get("model").getAsString()).isEqualTo(model);
    assertThat(tests.getAsJsonArray("vectors")).hasSize(vectors);
    assertThat(tests.getAsJsonArray("untestable")).isEmpty();
    assertThat(tests.getAsJsonArray("undecided")).isEmpty();
  }

  @Test
  void testsAddsWhatADesignMissesOrHasLost() throws IOException {
    Path file = write("a.real", Examples.real("a b", "t2 a b", "t2 b a"));
    assertThat(Run.of("tests", design(file, "universal", ".real"), "--model", "reduced-gate").out())
        .contains("4 vectors for 6 of 6", "the first 3; the rest are for faults that it misses");

    Path edited = design(file, "single-vector", ".real");
    Files.writeString(edited, Files.readString(edited).replace(".end", "t2 -b a\n.end"));
    assertThat(Run.of("tests", edited).out())
        .contains("2 vectors for 3 of 3", "no longer follows the single-vector design");
  }

  @Test
  void aSmallestSetIsProvedOrElseUndecided() throws IOException {
    Run small = Run.of("tests", write("a.real", PLAIN), "--minimum", "--model", "stuck-at");
    assertThat(small.status()).isZero();
    assertThat(small.out()).contains("No smaller set does that.");

    Path large =
        write(
            "b.real",
            RealWriter.write(
                Examples.randomCircuit(new Random(1), 12, 2000, Gate.Kind.TOFFOLI), List.of()));
    Run open = Run.of("tests", large, "--minimum", "--seconds", "0.01");
    assertThat(open.status()).isEqualTo(3);
    assertThat(open.out()).doesNotContain("No smaller set");
  }

  @Test
  void aFormIsKeptWhereItHolds() throws IOException {
    Path oracle =
        write(
            "a.real",
            "# form: oracle\n.constants --0\n.garbage 11-\n"
                + Examples.real("a b f", "t3 a b f", "t2 -a f"));
    assertThat(Run.of("testable", oracle, "--method", "universal").err())
        .contains("Proved an oracle");
    Run cells = Run.of("testable", oracle, "--method", "trc");
    assertThat(cells.err()).contains("It is not in the form oracle.");
    assertThat(cells.out()).doesNotContain("# form:");
  }

  @Test
  void theComparisonHasTheFiguresOfTheFilesThatAreWritten() throws IOException {
    Path file = write("a.real", PLAIN);
    JsonArray rows = Run.of("testable", file, "--compare", "--json").json().getAsJsonArray();
    assertThat(rows).hasSize(11);
    for (JsonElement element : rows.asList().subList(1, rows.size())) {
      JsonObject row = element.getAsJsonObject();
      String method = row.get("method").getAsString();
      if (method.equals("duplicate")) {
        assertThat(row.get("failure").getAsString()).contains("Toffoli gates only");
        continue;
      }
      Path out = write("out.real", Run.of("testable", file, "--method", method).out());
      assertThat(Run.of("cost", out, "--json").out())
          .containsPattern("\"lines\": " + row.get("lines") + "\\b")
          .containsPattern("\"quantumCost\": " + row.get("cost") + "\\b")
          .containsPattern("\"garbage\": " + row.get("garbage") + "\\b");
      assertThat(
              Run.of("faults", out, "--model", "bit-flip", "--json")
                  .json()
                  .getAsJsonObject()
                  .get("total"))
          .isEqualTo(row.getAsJsonObject("coverage").get("bit-flip"));
    }
    assertThat(Run.of("testable", file, "--compare").out())
        .contains(
            "the cheapest online design is esop-parity",
            "Left out duplicate: the duplicate design takes Toffoli gates only");
  }

  @Test
  void mistakesAreNamed() throws IOException {
    Path file = write("a.real", PLAIN);
    Path cells = design(file, "trc", ".real");
    Path guarded = write("guarded.real", Run.of("testable", file).out());
    Map.of(
            List.of("testable", file, "--method", "dual"), "duplicate, single-vector",
            List.of("testable", file, "--compare", "--method", "trc"), "only prints a table",
            List.of("testable", file, "--json"), "goes with --compare",
            List.of("testable", file, "--method", "trc", "-o", file), "would overwrite",
            List.of("testable", file, "--method", "trc", "--format", "pla"),
                "holds only a function",
            List.of("testable", cells), "already is a trc design",
            List.of("testable", cells, "--remove"), "is a new circuit",
            List.of("testable", guarded, "--compare"), "remove that protection first",
            List.of("faults", write("typo.real", "# testable-design: trk\n" + PLAIN)),
                "names 'trk'",
            List.of("faults", write("odd.real", "# testable-design: dual-rail\n" + PLAIN)),
                "has 3 lines")
        .forEach(
            (call, reason) -> {
              Run run = Run.of(call.toArray());
              assertThat(run.err()).contains(reason);
              assertThat(run.status()).isEqualTo(2);
            });
  }
}
