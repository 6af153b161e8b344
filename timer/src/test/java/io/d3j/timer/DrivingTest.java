package io.d3j.timer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

/** What a host needs to drive a scheduler from outside. */
class DrivingTest {
  @Test
  void nextDueIsInfiniteWhenIdleThenTheDueTimeThenNowWhileRunning() {
    var clock = Scheduler.virtual();
    assertThat(clock.nextDue()).isInfinite();
    Timer timer = Timers.timer(clock, elapsed -> {}, 100);
    assertThat(clock.nextDue()).isEqualTo(100);
    clock.frameAt(130);
    assertThat(clock.nextDue()).isEqualTo(130);
    timer.stop();
    assertThat(clock.nextDue()).isInfinite();
  }

  @Test
  void callReturnsItsResultNestsAndTellsListenersOnce() {
    try (var clock = Scheduler.realTime()) {
      var told = new AtomicInteger();
      clock.addListener(told::incrementAndGet);
      assertThat(clock.<Double>call(() -> clock.now() - clock.call(clock::now))).isZero();
      assertThat(told).hasValue(1);
    }
  }

  @Test
  void callThrowsToItsCallerAndIsRefusedOnceClosed() {
    var clock = Scheduler.realTime();
    assertThatIllegalStateException()
        .isThrownBy(
            () ->
                clock.call(
                    () -> {
                      throw new IllegalStateException("mine");
                    }))
        .withMessage("mine");
    clock.close();
    assertThatIllegalStateException()
        .isThrownBy(() -> clock.call(() -> 1))
        .withMessageContaining("closed");
  }
}
