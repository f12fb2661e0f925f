package org.revlens.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.HexFormat;
import org.revlens.ide.Failures;

/** The two streams: results go to standard output, and summaries and errors to standard error. */
record Console(PrintWriter out, PrintWriter err) {
  static Console standard() {
    return new Console(
        new PrintWriter(new OutputStreamWriter(new StandardOutput(), UTF_8)),
        new PrintWriter(
            new OutputStreamWriter(new FileOutputStream(FileDescriptor.err), UTF_8), true));
  }

  /** Prints a line of the result. */
  void print(String line) {
    out.println(visible(line));
  }

  /** Prints a line about the result. */
  void tell(String line) {
    err.println(visible(line));
  }

  void flush() {
    out.flush();
  }

  /** Says why something failed, and returns the exit status for it. */
  int report(String subject, Throwable failure) {
    if (failure instanceof OutputFailure lost) {
      throw lost;
    }
    int status = Status.of(failure);
    tell(
        subject
            + (status == Status.CRASHED ? ": failed because " : ": ")
            + Failures.reason(failure));
    return status;
  }

  /**
   * Writes out, as JSON would, the characters with which a name could break a line, command the
   * terminal or turn the text after it round.
   */
  static String visible(String text) {
    var shown = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.isISOControl(c)
          || (c >= 0x2028 && c <= 0x202e)
          || (c >= 0x2066 && c <= 0x2069)) {
        shown.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        shown.append(c);
      }
    }
    return shown.toString();
  }

  /** Ends a command whose results can no longer be written. */
  static final class OutputFailure extends RuntimeException {
    private final boolean readerLeft;

    OutputFailure(boolean readerLeft) {
      this.readerLeft = readerLeft;
    }

    /** Whether a pipe was closed, as {@code head} does, rather than a disk full. */
    boolean readerLeft() {
      return readerLeft;
    }
  }

  /** Fails with an unchecked exception, since {@link PrintWriter} would hide any other. */
  private static final class StandardOutput extends OutputStream {
    private final FileOutputStream file = new FileOutputStream(FileDescriptor.out);

    @Override
    public void write(int value) {
      write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int start, int length) {
      try {
        file.write(bytes, start, length);
      } catch (IOException e) {
        throw new OutputFailure(isPipe());
      }
    }

    /** The exception's message would tell, but it is in the user's language. */
    private boolean isPipe() {
      try {
        return file.getChannel().position() < 0;
      } catch (IOException hasNoPosition) {
        return true;
      }
    }
  }
}
