package org.revlens.ide.actions;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.revlens.format.Fix;
import org.revlens.format.Problem;
import org.revlens.format.Span;
import org.revlens.ide.jobs.Job;

/**
 * An entry of the light bulb. Listing one takes no time: it carries a small edit, or names a job.
 */
public sealed interface Action {
  String title();

  Kind kind();

  /**
   * Which menu an action belongs in. A refactoring for which the light bulb has no room is a source
   * action too.
   */
  enum Kind {
    QUICK_FIX,
    REFACTOR,
    SOURCE
  }

  /** Mends a problem. */
  record Mend(Problem problem, Fix fix) implements Action {
    @Override
    public String title() {
      return fix.title();
    }

    @Override
    public Kind kind() {
      return Kind.QUICK_FIX;
    }
  }

  /** Starts a job, on a selection or else the whole file. */
  record Start(
      Kind kind,
      String title,
      Job job,
      Map<String, ?> arguments,
      @Nullable Span selection,
      List<Problem> mends)
      implements Action {
    static Start of(Kind kind, String title, Job job, Map<String, ?> arguments) {
      return new Start(kind, title, job, arguments, null, List.of());
    }

    Start as(Kind other) {
      return new Start(other, title, job, arguments, selection, mends);
    }
  }
}
