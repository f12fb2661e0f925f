package org.revlens.format.netlist;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.revlens.format.reading.Limits;

/**
 * Turns the binary form of AIGER into its text form. Inputs are implied there, and each AND gate is
 * two differences of 7 bits to a byte.
 */
public final class BinaryAiger {
  static final String ENDING = ".aig";
  private static final Pattern HEADER = Pattern.compile("aig( \\d{1,9}){5,9}");

  private final byte[] bytes;
  private int at;

  private BinaryAiger(byte[] bytes) {
    this.bytes = bytes;
  }

  /** Whether a file of this name may hold the binary form. */
  public static boolean mayBeIn(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    return lower.endsWith(ENDING) || lower.endsWith(".aag");
  }

  /** The text form; other bytes stay as they are. It throws with a reason that a user can read. */
  public static byte[] asText(byte[] bytes) throws IOException {
    return new String(bytes, 0, Math.min(4, bytes.length), ISO_8859_1).equals("aig ")
        ? new BinaryAiger(bytes).text()
        : bytes;
  }

  private byte[] text() throws IOException {
    String header = line();
    if (!HEADER.matcher(header).matches()) {
      throw new IOException("its first row is no AIGER header");
    }
    int[] counts =
        Arrays.stream(header.split(" ", -1)).skip(1).mapToInt(Integer::parseInt).toArray();
    if (counts[2] > 0 || Arrays.stream(counts).skip(5).anyMatch(count -> count > 0)) {
      throw new IOException(
          "it has latches, or properties for a model checker. " + AigerReader.LATCHES);
    }
    if (Math.max(counts[1], counts[3]) > Limits.LINES || counts[4] > Limits.SIGNALS) {
      throw new IOException(
          "a netlist may have %d inputs, as many outputs, and %d signals at most"
              .formatted(Limits.LINES, Limits.SIGNALS));
    }
    var text =
        new StringBuilder("aag").append(header, "aig".length(), header.length()).append('\n');
    IntStream.rangeClosed(1, counts[1]).forEach(input -> text.append(2 * input).append('\n'));
    for (int output = 0; output < counts[3]; output++) {
      text.append(line()).append('\n');
    }
    for (int gate = 1; gate <= counts[4]; gate++) {
      long defined = 2L * (counts[1] + gate);
      long first = defined - difference();
      long second = first - difference();
      if (first == defined || second < 0) {
        throw new IOException("its AND gate %d is damaged".formatted(gate));
      }
      text.append(defined).append(' ').append(first).append(' ').append(second).append('\n');
    }
    // Tools keep binary data of their own in the comment.
    while (at < bytes.length && bytes[at] != 'c') {
      text.append(line()).append('\n');
    }
    return text.toString().getBytes(ISO_8859_1);
  }

  private String line() throws IOException {
    int start = at;
    while (next() != '\n') {}
    return new String(bytes, start, at - 1 - start, ISO_8859_1);
  }

  private long difference() throws IOException {
    long value = 0;
    for (int shift = 0; shift < Integer.SIZE; shift += 7) {
      int part = next();
      value |= (long) (part & 0x7F) << shift;
      if (part >= 0) {
        return value;
      }
    }
    throw new IOException("a number in it is too long");
  }

  private int next() throws IOException {
    if (at == bytes.length) {
      throw new IOException("it is cut short");
    }
    return bytes[at++];
  }
}
