package org.revlens.work;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * How much a search may do, and whether its user still wants it. For one thread.
 *
 * <p>A budget counts work, so that the same input gives the same result, unless it was made from a
 * time. A unit of work is roughly a nanosecond's worth, such as one operation on a word.
 */
public final class Budget {
  /** The work of roughly one second. */
  public static final long SECOND = 1_000_000_000L;

  private static final long UNLIMITED = Long.MAX_VALUE / 2;
  private static final long WORK_BETWEEN_LOOKS = 100_000;

  private final @Nullable Budget parent;
  private final BooleanSupplier cancelled;
  private final OptionalLong deadline;
  private final @Nullable Executor helper;
  private long work;
  private long untilNextLook;

  private Budget(
      @Nullable Budget parent,
      long work,
      OptionalLong deadline,
      BooleanSupplier cancelled,
      @Nullable Executor helper) {
    this.helper = helper;
    this.parent = parent;
    this.work = work;
    this.deadline = deadline;
    this.cancelled = cancelled;
  }

  public static Budget ofWork(long work) {
    return ofWork(work, () -> false);
  }

  public static Budget ofWork(long work, BooleanSupplier cancelled) {
    return new Budget(null, Math.min(work, UNLIMITED), OptionalLong.empty(), cancelled, null);
  }

  public static Budget ofTime(Duration time) {
    return new Budget(
        null, UNLIMITED, OptionalLong.of(System.nanoTime() + time.toNanos()), () -> false, null);
  }

  /** A budget of at most this much work, whose spending counts against this one too. */
  public Budget atMost(long limit) {
    return new Budget(this, Math.min(limit, work), deadline, cancelled, helper);
  }

  /** This budget, with an executor on which a search may run a second lane. */
  public Budget helpedBy(Executor executor) {
    return new Budget(this, work, deadline, cancelled, executor);
  }

  /**
   * This much work even if less is left, for a step that must finish. It counts against this
   * budget.
   */
  public Budget overdrawn(long limit) {
    return new Budget(this, limit, OptionalLong.empty(), cancelled, helper);
  }

  /**
   * This budget if it is a time, which the user has asked to be used; else at most this much work.
   */
  public Budget unlessTimedAtMost(long limit) {
    return deadline.isPresent() ? this : atMost(limit);
  }

  /**
   * Does a task for each item, in two lanes that take the items in turn. Each lane may use all that
   * is left, and the busier one is charged. Without a helper they run one after the other, with
   * half each.
   */
  public <T, R> List<R> inParallel(List<T> items, BiFunction<T, Budget, R> task) {
    List<R> results = new ArrayList<>(Collections.nCopies(items.size(), null));
    ObjIntConsumer<Budget> lane =
        (budget, start) -> {
          for (int i = start; i < items.size(); i += 2) {
            budget.throwIfCancelled();
            results.set(i, task.apply(items.get(i), budget));
          }
        };
    if (helper == null) {
      lane.accept(share(0.5), 0);
      lane.accept(this, 1);
    } else {
      sideBySide(lane, helper);
    }
    return results;
  }

  /** The first lane to fail cancels the other, and its failure is thrown once both have ended. */
  private void sideBySide(ObjIntConsumer<Budget> lane, Executor executor) {
    var failure = new AtomicReference<@Nullable Throwable>();
    BooleanSupplier stopped = () -> failure.get() != null || cancelled.getAsBoolean();
    var first = new Budget(null, work, deadline, stopped, null);
    var second = new Budget(null, work, deadline, stopped, null);
    ObjIntConsumer<Budget> guarded =
        (budget, start) -> {
          try {
            lane.accept(budget, start);
          } catch (RuntimeException | Error e) {
            failure.compareAndSet(null, e);
          }
        };
    CompletableFuture<Void> other =
        CompletableFuture.runAsync(() -> guarded.accept(second, 1), executor);
    guarded.accept(first, 0);
    other.join();
    if (failure.get() instanceof Error error) {
      throw error;
    }
    if (failure.get() instanceof RuntimeException exception) {
      throw exception;
    }
    spend(deadline.isPresent() ? 0 : work - Math.min(first.work, second.work));
  }

  /** A share of what is left, whose spending counts against this budget too. */
  public Budget share(double fraction) {
    if (deadline.isEmpty()) {
      return atMost((long) (work * fraction));
    }
    long now = System.nanoTime();
    long end = now + (long) ((deadline.getAsLong() - now) * fraction);
    return new Budget(this, (long) (work * fraction), OptionalLong.of(end), cancelled, helper);
  }

  /** A new budget that shares only cancellation with this one, as for the proof after a search. */
  public Budget renewed(long newWork) {
    return new Budget(null, Math.min(newWork, UNLIMITED), OptionalLong.empty(), cancelled, helper);
  }

  /**
   * Counts work, and returns whether any is left.
   *
   * @throws CancellationException if the result is no longer wanted
   */
  public boolean spend(long units) {
    for (Budget budget = this; budget != null; budget = budget.parent) {
      budget.work -= units;
    }
    untilNextLook -= units;
    if (untilNextLook <= 0) {
      untilNextLook = WORK_BETWEEN_LOOKS;
      return !isSpent();
    }
    return work > 0;
  }

  /** As {@link #spend}, for work that has no partial result: throws when nothing is left. */
  public void require(long units) {
    if (!spend(units)) {
      throw new UndecidedException("the budget ran out");
    }
  }

  /** Whether nothing is left. Like {@link #spend}, it throws once cancelled. */
  public boolean isSpent() {
    throwIfCancelled();
    if (deadline.isPresent() && System.nanoTime() - deadline.getAsLong() >= 0) {
      work = 0;
    }
    return work <= 0;
  }

  public void throwIfCancelled() {
    if (cancelled.getAsBoolean()) {
      throw new CancellationException();
    }
  }
}
