package org.revlens.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.revlens.Examples;
import org.revlens.format.reading.Decoded;
import org.revlens.format.syntax.Syntax;

/** Files as people save them give the result of clean ones, or a message that names the cause. */
class SavedFilesTest {
  private static final Map<Format, String> CLEAN =
      Map.of(
          Format.REAL,
              ".numvars 3\n.variables a b c\n.constants --0\n.begin\nt3 a -b c\nf2 a b\n.end\n",
          Format.TFC, ".v a,b,c\n.i a,b\n.c 0\nbegin\nt3 a,b',c\nf2 a,b\nend\n",
          Format.PLA, ".type esop\n.i 3\n.o 1\n.ilb a b c\n1-0 1\n-11 1\n.e\n",
          Format.SPEC, ".numvars 1\n.variables a\n.constants -\n.begin\n1\n-\n.end\n");

  private static Function<String, byte[]> typed(UnaryOperator<String> change) {
    return text -> change.apply(text).getBytes(UTF_8);
  }

  private static Function<String, byte[]> saved(String charset, String start) {
    return text -> (start + text).getBytes(Charset.forName(charset));
  }

  static Stream<Arguments> ways() {
    return Stream.of(
        Arguments.of("UTF-8 with a mark", saved("UTF-8", "\uFEFF")),
        Arguments.of("UTF-16 with a mark", saved("UTF-16LE", "\uFEFF")),
        Arguments.of("UTF-16 without, under a Greek title", saved("UTF-16BE", "Αθροιστής\n")),
        Arguments.of("UTF-32", saved("UTF-32BE", "\uFEFF")),
        Arguments.of("Shift JIS", saved("Shift_JIS", "# シミュレーション、回路\n")),
        Arguments.of("code page 866", saved("IBM866", "# СХЕМА Б\n")),
        Arguments.of(
            "a mark, then legacy bytes",
            (Function<String, byte[]>)
                text -> ("ï»¿" + text + "# café").getBytes(StandardCharsets.ISO_8859_1)),
        Arguments.of("CR LF and Ctrl-Z", typed(text -> text.replace("\n", "\r\n") + "\u001A")),
        Arguments.of("CR", typed(text -> text.replace("\n", "\r"))),
        Arguments.of("no last line end", typed(String::strip)),
        Arguments.of("tabs", typed(text -> text.replace(' ', '\t').replace("\n", "\t\n\t"))),
        Arguments.of("page breaks", typed(text -> text.replace("\n", "\n\f"))),
        Arguments.of("non-breaking spaces", typed(text -> text.replace(" ", "\u00A0\u202F"))),
        Arguments.of(
            "direction marks", typed(text -> "\u200E" + text.replace("\n", "\u202C\n\u202A"))),
        Arguments.of(
            "en dashes and a curly apostrophe",
            typed(text -> text.replace('-', '–').replace('\'', '’'))),
        Arguments.of("minus signs", typed(text -> text.replace('-', '−'))),
        Arguments.of(
            "full-width dashes and spaces",
            typed(text -> text.replace('-', '－').replace(' ', '\u3000'))),
        Arguments.of(
            "upper case",
            typed(
                text ->
                    Pattern.compile("(?m)^\\S+|esop")
                        .matcher(text)
                        .replaceAll(word -> word.group().toUpperCase(Locale.ROOT)))),
        Arguments.of(
            "a title like a gate, a row or a list",
            typed(text -> "t481 benchmark\n2014\n[3] Maslov\n" + text)),
        Arguments.of("a long Greek title", typed(text -> "Σ".repeat(100_000) + "\n" + text)),
        Arguments.of("a title", typed(text -> "Exercise 3: an adder\n--------\n\n" + text)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("ways")
  void giveTheResultOfCleanOnes(String way, Function<String, byte[]> save) throws IOException {
    for (Map.Entry<Format, String> clean : CLEAN.entrySet()) {
      byte[] bytes = save.apply(clean.getValue());
      Decoded decoded = Decoded.of(bytes);
      Source source = clean.getKey().read(decoded.text(), Neighbours.NONE);
      assertThat(source.firstError()).isEmpty();
      assertThat(source.model())
          .isEqualTo(clean.getKey().read(clean.getValue(), Neighbours.NONE).model());
      assertThat(bytes).startsWith(decoded.encode(decoded.text()));
    }
  }

  @Test
  void namesMayBeInAnyScript() {
    assertThat(Examples.gatesOf(Examples.circuit("α 𝑥₁ 線 س", "t4 -𝑥₁ α س 線")))
        .containsExactly("t4 α -𝑥₁ س 線");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\u2028", "\u2029", "\u0085", "\u000B"})
  void aGateIsNotLostBehindALineEndThatOnlySomeProgramsKnow(String end) {
    Source source =
        Format.REAL.read(
            Examples.real("a b", "# first" + end + "t1 a" + end + "t1 b"), Neighbours.NONE);
    Problem problem = source.firstError().orElseThrow();
    assertThat(problem.message()).contains("U+%04X ends a row".formatted((int) end.charAt(0)));
    assertThat(Syntax.of(source).tidy(3)).isEqualTo(source.text().line(3));
    assertThat(source.after(problem.fixes().get(0).edits()).model())
        .isEqualTo(Examples.circuit("a b", "t1 a", "t1 b"));
  }

  @Test
  void anInvisibleCharacterIsSpeltOut() {
    assertThat(Format.REAL.read(Examples.real("a b", "t2 \u00ADa b"), Neighbours.NONE).problems())
        .extracting(Problem::message)
        .containsExactly("There is no line '[U+00AD]a'.");
  }

  @Test
  void damagedUtf16IsRefused() {
    byte[] whole = "\uFEFF.i 1\n".getBytes(StandardCharsets.UTF_16LE);
    assertThatThrownBy(() -> Decoded.of(Arrays.copyOf(whole, whole.length - 1)))
        .hasMessageContaining("UTF-16LE")
        .hasMessageContaining("cut short");
  }

  @ParameterizedTest
  @ValueSource(strings = {"ï»¿", "1 "})
  void aTypeIsNotTakenForATitle(String junk) {
    assertThat(
            Format.PLA
                .read(junk + CLEAN.get(Format.PLA), Neighbours.NONE)
                .firstError()
                .orElseThrow()
                .message())
        .startsWith("Other text stands before this directive");
  }
}
