package io.d3j.timer;

import static io.d3j.timer.Timers.interval;
import static io.d3j.timer.Timers.timeout;
import static io.d3j.timer.Timers.timer;
import static io.d3j.timer.Timers.timerFlush;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.d3j.array.Limit;
import io.d3j.array.LimitExceededException;
import io.d3j.array.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class VirtualSchedulerTest {
  private final Scheduler scheduler = Scheduler.virtual();
  private final List<Double> calls = new ArrayList<>();
  private final AtomicInteger frames = new AtomicInteger();

  @Test
  void framesFallOnTheStartTheBeatsAndTheEnd() {
    timer(scheduler, calls::add);
    scheduler.advance(50);
    scheduler.advance(0);
    scheduler.advance(5);
    assertThat(calls).containsExactly(0.0, 1000.0 / 60, 2000.0 / 60, 50.0, 55.0);
  }

  @Test
  void timeoutsAndIntervalsFireOnTimeDuringAnAnimation() {
    timer(scheduler, () -> {});
    interval(scheduler, calls::add, 7);
    timeout(scheduler, () -> timeout(scheduler, () -> calls.add(scheduler.now()), 3), 8);
    scheduler.advance(21);
    assertThat(calls).containsExactly(7.0, 11.0, 14.0, 21.0);
  }

  @Test
  void idleTimeRunsNoFrames() {
    scheduler.addListener(frames::incrementAndGet);
    timeout(scheduler, calls::add, 1e12);
    timeout(scheduler, calls::add, Double.POSITIVE_INFINITY);
    scheduler.settle();
    scheduler.advance(1e12);
    assertThat(calls).containsExactly(1e12);
    assertThat(frames).hasValue(1);
    assertThat(scheduler.now()).isEqualTo(2e12);
  }

  @Test
  void staggeredTimersDoNotCostTheirSquare() {
    var count = new AtomicInteger();
    for (int i = 0; i < 20_000; i++) {
      timer(
          scheduler,
          (elapsed, self) -> {
            count.incrementAndGet();
            if (elapsed >= 100) {
              self.stop();
            }
          },
          i * 0.01);
    }
    scheduler.settle();
    // Seven frames each would be the least.
    assertThat(count.get()).isBetween(20_000 * 7, 20_000 * 20);
  }

  @Test
  void settleStopsAnEndlessAnimationButNotManyTimeouts() {
    scheduler.limits(Limits.DEFAULT.with(Limit.FRAMES, 10));
    for (int i = 0; i < 50; i++) {
      timeout(scheduler, calls::add, i);
    }
    scheduler.settle();
    assertThat(calls).hasSize(50);
    interval(scheduler, () -> {}, 1000);
    assertThatThrownBy(scheduler::settle)
        .isInstanceOf(LimitExceededException.class)
        .hasMessageContaining("endless");
  }

  @Test
  void anEndlessChainWithinOneFrameIsRefused() {
    spawnForEver();
    assertThatThrownBy(() -> scheduler.advance(1)).hasMessageContaining("within one frame");
    assertThat(scheduler.isIdle()).isTrue();
  }

  private void spawnForEver() {
    timeout(scheduler, this::spawnForEver);
  }

  @Test
  void timersStartedByListenersLetTimePass() {
    scheduler.addListener(() -> timeout(scheduler, frames::incrementAndGet));
    scheduler.frameAt(0);
    scheduler.advance(50);
    assertThat(frames).hasValue(3);
  }

  @Test
  void aCallbackThatThrowsIsStoppedAndSparesTheRest() {
    timer(
        scheduler,
        () -> {
          throw new ArithmeticException("broken");
        });
    timer(scheduler, calls::add);
    assertThatThrownBy(() -> scheduler.advance(10)).hasMessage("broken");
    scheduler.advance(10);
    assertThat(calls).containsExactly(0.0, 10.0);
  }

  @Test
  void aHandlerHearsOfTheClockBeingMovedInsideAFrame() {
    List<Throwable> failures = new ArrayList<>();
    scheduler.onError(failures::add);
    timeout(scheduler, scheduler::settle);
    scheduler.settle();
    assertThat(failures).singleElement().isInstanceOf(IllegalStateException.class);
  }

  @Test
  void flushCallsDueTimersWithoutMovingTime() {
    timeout(scheduler, calls::add);
    timeout(scheduler, calls::add, 1);
    timerFlush(scheduler);
    assertThat(calls).containsExactly(0.0);
  }

  @Test
  void aRestartedIntervalCountsAfresh() {
    var ticker = interval(scheduler, () -> {}, 100);
    scheduler.advance(250);
    ticker.restart(calls::add, 30);
    scheduler.advance(60);
    assertThat(calls).containsExactly(30.0, 60.0);
  }

  @Test
  void badTimesAreRefused() {
    assertThatThrownBy(() -> scheduler.advance(Double.POSITIVE_INFINITY))
        .hasMessageContaining("finite");
    assertThatThrownBy(() -> scheduler.frameAt(-1)).hasMessageContaining("no earlier");
    assertThatThrownBy(() -> timeout(scheduler, () -> {}, Double.NaN)).hasMessageContaining("NaN");
  }
}
