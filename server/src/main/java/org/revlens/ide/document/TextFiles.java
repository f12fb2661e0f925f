package org.revlens.ide.document;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.UUID;
import org.revlens.format.netlist.BinaryAiger;
import org.revlens.format.reading.Decoded;
import org.revlens.format.reading.Limits;

/** Reads and writes files. Every exception's message is a reason that a user can read. */
public final class TextFiles {
  private static final int BLOCK_BYTES = 1 << 16;
  private static final int MOST_BYTES_PER_CHARACTER = 4;

  private TextFiles() {}

  public static Decoded read(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      throw new IOException(
          Files.exists(file) ? "it is not a regular file" : "there is no such file");
    }
    long size = Files.size(file);
    if (size > Limits.FILE_BYTES) {
      throw new IOException(
          "it is larger than the limit of %d MiB".formatted(Limits.FILE_BYTES >> 20));
    }
    try (InputStream in = Files.newInputStream(file)) {
      boolean mayBeBinary = BinaryAiger.mayBeIn(file.toString());
      if (size > Limits.LINE_LENGTH && !mayBeBinary) {
        screen(file);
      }
      // No more than its size: some files of the system claim to be empty, and never end.
      byte[] bytes = new byte[(int) size];
      int read = in.readNBytes(bytes, 0, bytes.length);
      byte[] whole = read == bytes.length ? bytes : Arrays.copyOf(bytes, read);
      return Decoded.of(mayBeBinary ? BinaryAiger.asText(whole) : whole);
    } catch (AccessDeniedException e) {
      throw new IOException("permission is denied", e);
    }
  }

  /** Refuses a large file that cannot be read, before any memory is spent on it. */
  private static void screen(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] block = in.readNBytes(BLOCK_BYTES);
      Decoded.requireText(block);
      long feeds = 0;
      long returns = 0;
      int run = 0;
      for (; block.length > 0; block = in.readNBytes(BLOCK_BYTES)) {
        for (byte unit : block) {
          feeds += unit == '\n' ? 1 : 0;
          returns += unit == '\r' ? 1 : 0;
          run = unit == '\n' || unit == '\r' ? 0 : run + 1;
        }
        if (run > MOST_BYTES_PER_CHARACTER * Limits.LINE_LENGTH) {
          throw new IOException(
              "it has a row longer than the limit of %d characters".formatted(Limits.LINE_LENGTH));
        }
        if (Math.max(feeds, returns) > Limits.TEXT_LINES) {
          throw new IOException(
              "it has more than the limit of %d rows of text".formatted(Limits.TEXT_LINES));
        }
      }
    }
  }

  /**
   * Writes the file whole or not at all. A link is followed, and a device is written to directly.
   */
  public static void write(Path file, byte[] content) throws IOException {
    try {
      if (Files.isDirectory(file)) {
        throw new IOException("it is a folder");
      }
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        Files.write(file, content);
      } else {
        replace(Files.exists(file) ? file.toRealPath() : file.toAbsolutePath(), content);
      }
    } catch (NoSuchFileException e) {
      throw new IOException("its folder does not exist", e);
    } catch (AccessDeniedException e) {
      throw new IOException("permission is denied", e);
    }
  }

  private static void replace(Path file, byte[] content) throws IOException {
    Path draft = file.resolveSibling(".revlens-" + UUID.randomUUID());
    try {
      if (Files.exists(file)) {
        if (!Files.isWritable(file)) {
          throw new AccessDeniedException(file.toString());
        }
        Files.copy(file, draft, StandardCopyOption.COPY_ATTRIBUTES);
      }
      Files.write(draft, content);
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
