package org.revlens.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.revlens.Examples;
import org.revlens.model.Circuit;
import org.revlens.model.Line;
import org.w3c.dom.NodeList;

/** Whatever a circuit's names hold, an export has the structure that it has with plain ones. */
class NamesTest {
  private static final List<String> PIECES =
      List.of(
          "<script>",
          "</text>",
          "]]>",
          "<!--",
          "&amp;",
          "&",
          "\"",
          "'",
          "\\input{x}",
          "\\",
          "^^M",
          "%",
          "%s",
          "$",
          "$1",
          "{",
          "}",
          "#",
          "~",
          "_",
          "*/",
          "//",
          ";",
          "=",
          "\n",
          "\r",
          "\t",
          " ",
          "\0",
          "\033",
          "\177",
          "\u0085",
          "\u2028",
          "\u2029",
          "\u202E",
          "\u2066",
          "\u200F",
          "\uD800",
          "\uDC00x",
          "\uFFFE",
          "\uFFFF",
          "\uD83F\uDFFF",
          "😀",
          "中",
          "α",
          "é",
          ".end",
          ".names",
          "$true",
          "n5",
          "n_5",
          "a",
          "a_out",
          "qubit",
          "!TEX",
          "-",
          "0",
          "");

  private static final Circuit PLAIN =
      Examples.circuit("a b c d", "t3 a -b c", "f3 c a d", "p a b d");

  private final Random random = new Random(5);

  private String name() {
    return random
        .ints(random.nextInt(1, 4), 0, PIECES.size())
        .mapToObj(PIECES::get)
        .collect(joining());
  }

  private List<String> exports(ExportFormat format) {
    return Stream.generate(
            () -> {
              List<Line> lines =
                  Stream.generate(() -> new Line(name(), name(), name(), Line.Start.INPUT, false))
                      .limit(PLAIN.width())
                      .toList();
              return format
                  .write(new Circuit(lines, PLAIN.gates()), name(), Examples.ample())
                  .text();
            })
        .limit(150)
        .toList();
  }

  private static String plain(ExportFormat format) {
    return format.write(PLAIN, "plain", Examples.ample()).text();
  }

  @ParameterizedTest
  @EnumSource(names = {"QASM2", "QASM3"})
  void qasmHasNamesOnlyInAsciiComments(ExportFormat format) {
    assertThat(exports(format))
        .allSatisfy(
            text -> {
              assertThat(text).doesNotContainPattern("[^\n -~]|\\\\");
              assertThat(text.replaceAll("//.*", ""))
                  .isEqualTo(plain(format).replaceAll("//.*", ""));
            });
  }

  @Test
  void latexHasNamesOnlyAsLettersAndCharacterCodes() {
    assertThat(exports(ExportFormat.QUANTIKZ))
        .allSatisfy(
            text -> {
              assertThat(text).startsWith("% Written by RevLens from ").doesNotContain("^^");
              assertThat(withoutLabels(text))
                  .isEqualTo(withoutLabels(plain(ExportFormat.QUANTIKZ)));
            });
  }

  private static String withoutLabels(String latex) {
    String letter =
        "[A-Za-z0-9 .,:;()+/é]|\\$\\\\alpha\\$|\\{\\\\upshape(\\\\ttfamily\\\\char\\d+|"
            + " \\[U\\+\\p{XDigit}+])}";
    return latex
        .replaceFirst("%[ -~]*", "")
        .replaceAll(
            "stick\\{(\\d+|\\$[a-z]_\\{\\d+}\\$|\\\\textit\\{(" + letter + ")*})}", "stick");
  }

  @Test
  void svgHasNamesOnlyAsTextThatRunsOnOneLineInItsOwnOrder() throws Exception {
    List<String> expected = elements(plain(ExportFormat.SVG));
    for (String text : exports(ExportFormat.SVG)) {
      assertThat(text)
          .doesNotContainPattern("[\\p{C}\\p{Zl}\\p{Zp}&&[^\n]]")
          .hasLineCount((int) plain(ExportFormat.SVG).lines().count());
      assertThat(elements(text)).isEqualTo(expected);
    }
  }

  private static List<String> elements(String svg) throws Exception {
    NodeList all =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(svg.getBytes(UTF_8)))
            .getElementsByTagName("*");
    return IntStream.range(0, all.getLength())
        .mapToObj(all::item)
        .map(element -> element.getNodeName() + element.getAttributes().getLength())
        .toList();
  }

  @Test
  void blifHasEachNameAsOneWordOfItsOwn() {
    assertThat(exports(ExportFormat.BLIF))
        .allSatisfy(
            text -> {
              assertThat(text).doesNotContainPattern("[^\n -~]|\\\\");
              assertThat(numbered(text)).isEqualTo(numbered(plain(ExportFormat.BLIF)));
            });
  }

  /** The statements, with each signal as the number of its first mention. */
  private static List<String> numbered(String blif) {
    var numbers = new HashMap<String, Integer>();
    var statements = new ArrayList<String>();
    for (String line : blif.lines().skip(1).toList()) {
      boolean listsSignals = line.matches("\\.(inputs|outputs|names) .*");
      statements.add(
          Pattern.compile(" [^ .$#=][^ #=]*")
              .matcher(line)
              .replaceAll(
                  word ->
                      listsSignals
                          ? " " + numbers.computeIfAbsent(word.group(), key -> numbers.size())
                          : line.startsWith(".model") ? "" : "$0"));
    }
    return statements;
  }
}
