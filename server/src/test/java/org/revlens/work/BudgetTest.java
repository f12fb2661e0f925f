package org.revlens.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BudgetTest {
  @Test
  void aPartSpendsFromTheWhole() {
    Budget whole = Budget.ofWork(100);
    assertThat(whole.atMost(60).spend(60)).isFalse();
    assertThat(whole.spend(39)).isTrue();
    assertThatThrownBy(() -> whole.require(1)).isInstanceOf(UndecidedException.class);
    assertThat(whole.renewed(5).spend(1)).isTrue();
  }

  @Test
  void cancellationReachesPartsAndRenewals() {
    Budget cancelled = Budget.ofWork(100, () -> true);
    assertThatThrownBy(() -> cancelled.share(0.5).renewed(100).spend(1))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void aTimeThatHasPassedIsSpent() {
    assertThat(Budget.ofTime(Duration.ZERO).isSpent()).isTrue();
    assertThat(Budget.ofTime(Duration.ofDays(1)).share(0.5).isSpent()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void aLaneThatFailsStopsTheOtherAndItsErrorComesOutAsItself(int failing) {
    var error = new OutOfMemoryError("in a lane");
    var started = new CompletableFuture<Void>();
    var stopped = new AtomicBoolean();
    Budget budget = Budget.ofWork(Budget.SECOND).helpedBy(task -> new Thread(task).start());

    assertThatThrownBy(
            () ->
                budget.inParallel(
                    List.of(0, 1),
                    (lane, share) -> {
                      if (lane == failing) {
                        started.join();
                        throw error;
                      }
                      started.complete(null);
                      try {
                        while (share.spend(0)) {
                          share.throwIfCancelled();
                        }
                      } finally {
                        stopped.set(true);
                      }
                      return lane;
                    }))
        .isSameAs(error);
    assertThat(stopped).isTrue();
  }

  @Test
  void lanesKeepTheOrderOfTheItemsAndTheBusierIsCharged() {
    Budget budget = Budget.ofWork(100).helpedBy(Runnable::run);

    assertThat(
            budget.<Integer, Integer>inParallel(
                List.of(5, 30, 47), (work, lane) -> lane.spend(work) ? work : 0))
        .containsExactly(5, 30, 47);
    assertThat(budget.spend(47)).isTrue();
    assertThat(budget.spend(1)).isFalse();
  }
}
