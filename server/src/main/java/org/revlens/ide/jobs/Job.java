package org.revlens.ide.jobs;

import java.util.Arrays;
import java.util.Optional;
import org.revlens.work.Budget;

/** The long work that a user can start on a document. Their ids are promised to clients. */
public enum Job {
  OPTIMIZE("revlens.optimize", "optimise"),
  SYNTHESIZE("revlens.synthesize", "synthesise"),
  COMPARE("revlens.compare", "compare the methods"),
  MINIMIZE("revlens.minimize", "minimise"),
  EMBED("revlens.embed", "embed the function"),
  TESTABLE("revlens.testable", "make the circuit testable"),
  VERIFY("revlens.verify", "verify"),
  CONVERT("revlens.convert", "convert"),
  UNPROTECT("revlens.unprotect", "remove the protection"),
  FAULTS("revlens.faults", "simulate faults"),
  TESTS("revlens.tests", "generate tests"),
  COMPARE_DESIGNS("revlens.compareDesigns", "compare the designs"),
  APPLY_FIX("revlens.applyFix", "apply the fix"),
  REFACTOR("revlens.refactor", "refactor"),
  SHOW_TOTALS("revlens.showTotals", "show the totals"),
  STOP("revlens.stop", "stop the search"),
  MORE("revlens.moreActions", "list the actions");

  /** The work that a job may do unless the user gives a time. */
  public static final long DEFAULT_WORK = 20 * Budget.SECOND;

  private final String id;
  private final String verb;

  Job(String id, String verb) {
    this.id = id;
    this.verb = verb;
  }

  /**
   * The work of a job with some effort. A low one shortens only the search, not what leads up to
   * it.
   */
  public static long work(double effort) {
    return (long) (DEFAULT_WORK * Math.max(1, effort));
  }

  public static Optional<Job> withId(String id) {
    return Arrays.stream(values()).filter(job -> job.id.equals(id)).findFirst();
  }

  public String id() {
    return id;
  }

  /** What it does, to complete "Cannot …". */
  public String verb() {
    return verb;
  }
}
