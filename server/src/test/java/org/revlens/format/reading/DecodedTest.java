package org.revlens.format.reading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecodedTest {
  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "UTF-16BE, false",
    "UTF-32LE, true",
    "windows-1252, false"
  })
  void readsTextAndWritesItBackAsItWasSaved(String charset, boolean mark) throws IOException {
    String text = "# Große – café\n.i 1\n";
    byte[] bytes = ((mark ? "\uFEFF" : "") + text).getBytes(Charset.forName(charset));
    Decoded decoded = Decoded.of(bytes);
    assertThat(decoded.text()).isEqualTo(text);
    assertThat(decoded.encode(text)).isEqualTo(bytes);
  }

  @Test
  void refusesBinaryFiles() {
    assertThatThrownBy(() -> Decoded.of(new byte[] {0x7F, 'E', 'L', 'F', 0, 0, 0, 1}))
        .hasMessage("it is not a text file: row 1 has a NUL character");
  }
}
