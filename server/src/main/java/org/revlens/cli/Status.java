package org.revlens.cli;

import java.io.IOException;
import org.revlens.work.RefusedException;
import org.revlens.work.UndecidedException;

/** The exit statuses. Scripts rely on them. */
final class Status {
  static final int FINE = 0;

  /** Errors were found, or two functions differ. */
  static final int FOUND = 1;

  /** A bad call, or input that cannot be read. */
  static final int BAD_CALL = 2;

  static final int UNDECIDED = 3;

  /** A bug in RevLens, or too little memory. */
  static final int CRASHED = 70;

  /** What a shell reports for any program whose reader has left, as {@code head} does. */
  static final int PIPE_CLOSED = 141;

  private Status() {}

  static int of(Throwable failure) {
    if (failure instanceof RefusedException || failure instanceof IOException) {
      return BAD_CALL;
    }
    return failure instanceof UndecidedException ? UNDECIDED : CRASHED;
  }
}
