package org.revlens.ide.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.revlens.Corpus;
import org.revlens.Examples;
import org.revlens.analysis.BackwardsMask;
import org.revlens.ide.Documents;
import org.revlens.ide.document.Workspace;
import org.revlens.model.Circuit;
import org.revlens.model.Specification;

@EnabledIfSystemProperty(named = Corpus.PROPERTY, matches = ".+")
class CorpusChecksTest {
  /**
   * RevLib's numbers 193 to 269 came from one converter; of those only C7552_205 is sound.
   * alu-v4_37 had its lines reversed by hand.
   */
  private static boolean hasBackwardsMask(Path file) {
    if (file.endsWith("alu-v4_37.real")) {
      return true;
    }
    Matcher number = Pattern.compile(".*revlib.*_(\\d+)\\.real").matcher(file.toString());
    return number.matches()
        && Integer.parseInt(number.group(1)) >= 193
        && Integer.parseInt(number.group(1)) <= 269
        && !number.group(1).equals("205");
  }

  @Test
  void theBackwardsMaskIsFoundWhereItIsAndNowhereElse() {
    List<Path> files = Corpus.files("", ".real");
    assertThat(
            files.stream()
                .filter(
                    file ->
                        BackwardsMask.isLikely(
                            (Circuit) Corpus.read(file).model(), Examples.ample())))
        .isNotEmpty()
        .containsExactlyElementsOf(
            files.stream().filter(CorpusChecksTest::hasBackwardsMask).toList());
  }

  @ParameterizedTest
  @CsvSource({"alu-v4_37.real, revlib/alu-v4_36.real", "sym9_193.real, functions/9symml.pla"})
  void reversingTheMaskRestoresTheFunction(String file, String specification) {
    Circuit written = Corpus.circuit("revlib/" + file);
    Specification function = Corpus.read(Corpus.file(specification)).model();
    assertThat(Examples.agree(function, written)).isFalse();
    assertThat(
            Examples.agree(
                function, new Circuit(BackwardsMask.mirrored(written.lines()), written.gates())))
        .isTrue();
  }

  @Test
  void rd53NeedsFourGarbageOutputs() throws IOException {
    assertThat(
            Documents.analyse(
                    new Workspace().load(Corpus.file("functions/rd53.pla")), Examples::ample)
                .problems())
        .anyMatch(
            problem ->
                problem
                    .message()
                    .endsWith(
                        "10 input patterns share the commonest output. A circuit needs 4 garbage"
                            + " outputs and 7 lines."));
  }
}
