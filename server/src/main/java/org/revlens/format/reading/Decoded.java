package org.revlens.format.reading;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.revlens.work.Lazy;

/** The text of a file, and how to write it back the way it was saved. */
public final class Decoded {
  private static final String MARK = "\uFEFF";
  private static final int SNIFFED_BYTES = 4096;

  /**
   * What each byte of a legacy code page is read as: Windows-1252, with its five gaps filled. So
   * text in any other code page is written back unchanged.
   */
  private static final Lazy<String> LEGACY = new Lazy<>(Decoded::legacyCharacters);

  private final String text;

  /** Null for a legacy code page. */
  private final @Nullable Charset charset;

  private final byte[] mark;

  private Decoded(String text, @Nullable Charset charset, byte[] mark) {
    // DOS editors end a file with Ctrl-Z.
    this.text = text.endsWith("\u001A") ? text.substring(0, text.length() - 1) : text;
    this.charset = charset;
    this.mark = mark;
  }

  /** Decodes UTF-8, UTF-16, UTF-32 or a legacy code page; throws if the bytes are not text. */
  public static Decoded of(byte[] bytes) throws IOException {
    Charset charset = unicodeOf(bytes);
    byte[] mark = MARK.getBytes(charset);
    int from =
        bytes.length >= mark.length && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length)
            ? mark.length
            : 0;
    String text = new String(bytes, from, bytes.length - from, charset);
    requireNoNul(text);
    if (text.indexOf('\uFFFD') < 0 || isValid(ByteBuffer.wrap(bytes), charset)) {
      return new Decoded(text, charset, Arrays.copyOf(bytes, from));
    }
    if (!charset.equals(UTF_8)) {
      throw new IOException("it starts as " + charset + " text, but is damaged or cut short");
    }
    String characters = LEGACY.get();
    var legacy = new StringBuilder(bytes.length);
    for (int i = from; i < bytes.length; i++) {
      legacy.append(characters.charAt(bytes[i] & 0xFF));
    }
    return new Decoded(legacy.toString(), null, Arrays.copyOf(bytes, from));
  }

  /** Throws if the start of a file already shows that it is not text. */
  public static void requireText(byte[] start) throws IOException {
    requireNoNul(new String(start, unicodeOf(start)));
  }

  private static void requireNoNul(String text) throws IOException {
    int nul = text.indexOf('\0');
    if (nul >= 0) {
      throw new IOException(
          "it is not a text file: row %d has a NUL character"
              .formatted(text.substring(0, nul + 1).lines().count()));
    }
  }

  private static boolean isValid(ByteBuffer bytes, Charset charset) {
    try {
      charset.newDecoder().decode(bytes);
      return true;
    } catch (CharacterCodingException e) {
      return false;
    }
  }

  private static Charset unicodeOf(byte[] bytes) {
    int first = 0;
    for (int i = 0; i < 4; i++) {
      first = (first << 8) | (i < bytes.length ? bytes[i] & 0xFF : ' ');
    }
    if (first == 0xFFFE0000 || first == 0x0000FEFF) {
      return Charset.forName(first == 0x0000FEFF ? "UTF-32BE" : "UTF-32LE");
    }
    if (first >>> 16 == 0xFEFF || first >>> 16 == 0xFFFE) {
      return first >>> 16 == 0xFEFF ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }
    // Without a mark, UTF-16 shows by the zero bytes of its ASCII characters, all on one side.
    int[] zeros = new int[2];
    int sniffed = Math.min(bytes.length, SNIFFED_BYTES);
    for (int i = 0; i < sniffed; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) <= sniffed / 16) {
      return UTF_8;
    }
    return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
  }

  private static String legacyCharacters() {
    Charset windows = Charset.forName("windows-1252");
    var characters = new StringBuilder();
    for (int value = 0; value < 256; value++) {
      characters.append(
          new String(new byte[] {(byte) value}, windows).replace('\uFFFD', (char) value));
    }
    return characters.toString();
  }

  public String text() {
    return text;
  }

  /** Other text in this file's encoding, or in UTF-8 if that cannot hold it. */
  public byte[] encode(String newText) {
    var bytes = new ByteArrayOutputStream();
    bytes.writeBytes(mark);
    if (charset == null && newText.chars().allMatch(c -> LEGACY.get().indexOf(c) >= 0)) {
      newText.chars().map(LEGACY.get()::indexOf).forEach(bytes::write);
    } else {
      bytes.writeBytes(newText.getBytes(charset == null ? UTF_8 : charset));
    }
    byte[] encoded = bytes.toByteArray();
    // Without the last of its legacy bytes that were no UTF-8, a file would be taken for UTF-8.
    return charset == null
            && isValid(ByteBuffer.wrap(encoded), UTF_8)
            && !new String(encoded, mark.length, encoded.length - mark.length, UTF_8)
                .equals(newText)
        ? newText.getBytes(UTF_8)
        : encoded;
  }
}
