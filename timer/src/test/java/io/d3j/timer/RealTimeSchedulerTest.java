package io.d3j.timer;

import static io.d3j.timer.Timers.timeout;
import static io.d3j.timer.Timers.timer;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class RealTimeSchedulerTest {
  /** Only a guard against hanging. */
  private static final long PATIENCE_SECONDS = 30;

  @Test
  void timersRunOnADaemonThreadThatEndsOnClose() throws Exception {
    var seen = new CompletableFuture<Thread>();
    try (var scheduler = Scheduler.realTime()) {
      timer(
          scheduler,
          (elapsed, self) -> {
            if (elapsed >= 40) {
              self.stop();
              seen.complete(Thread.currentThread());
            }
          });
      assertThat(await(seen).isDaemon()).isTrue();
      assertThat(scheduler.isIdle()).isTrue();
    }
    await(seen).join(PATIENCE_SECONDS * 1000);
    assertThat(await(seen).isAlive()).isFalse();
  }

  @Test
  void schedulersSharingAPoolEachKeepTheirOrder() throws Exception {
    ExecutorService pool = Executors.newFixedThreadPool(3);
    try {
      List<CompletableFuture<List<Integer>>> results = new ArrayList<>();
      for (int i = 0; i < 20; i++) {
        var scheduler = Scheduler.realTime(pool);
        List<Integer> order = new ArrayList<>();
        var result = new CompletableFuture<List<Integer>>();
        for (int j = 0; j < 200; j++) {
          int number = j;
          scheduler.execute(() -> order.add(number));
        }
        scheduler.execute(() -> timeout(scheduler, () -> result.complete(order), 5));
        results.add(result);
      }
      for (var result : results) {
        assertThat(await(result)).hasSize(200).isSorted();
      }
    } finally {
      pool.shutdown();
    }
  }

  @Test
  void anIdleSchedulerGivesItsExecutorNothing() {
    List<Runnable> handed = new CopyOnWriteArrayList<>();
    var heard = new AtomicInteger();
    try (var scheduler = Scheduler.realTime(handed::add)) {
      scheduler.addListener(heard::incrementAndGet);
      timeout(scheduler, () -> {}, 1e9);
      assertThat(handed).isEmpty();
      List<Double> times = new ArrayList<>();
      scheduler.execute(() -> times.addAll(List.of(scheduler.now(), scheduler.now())));
      scheduler.execute(() -> {});
      handed.remove(0).run();
      assertThat(handed).isEmpty();
      assertThat(heard).hasValue(2);
      assertThat(times.get(0)).isEqualTo(times.get(1));
    }
  }

  @Test
  void aFailureReachesTheHandlerAndOtherTimersGoOn() throws Exception {
    var failure = new CompletableFuture<Throwable>();
    var later = new CompletableFuture<Double>();
    try (var scheduler = Scheduler.realTime().onError(failure::complete)) {
      timeout(scheduler, scheduler::settle);
      timeout(scheduler, later::complete, 20);
      assertThat(await(failure)).hasMessageContaining("moves by itself");
      assertThat(await(later)).isGreaterThanOrEqualTo(20);
    }
  }

  @Test
  void closingInsideAFrameStopsEverything() throws Exception {
    var scheduler = Scheduler.realTime();
    var closed = new CompletableFuture<Boolean>();
    var calls = new AtomicInteger();
    scheduler.execute(
        () -> {
          timeout(
              scheduler,
              () -> {
                scheduler.close();
                closed.complete(true);
              });
          timer(scheduler, calls::incrementAndGet);
        });
    await(closed);
    assertThat(scheduler.isIdle()).isTrue();
    assertThat(calls).hasValue(0);
    assertThatThrownBy(() -> scheduler.execute(() -> {}))
        .isInstanceOf(RejectedExecutionException.class);
    assertThatThrownBy(() -> timer(scheduler, () -> {})).hasMessageContaining("closed");
  }

  private static <T> T await(Future<T> future) throws Exception {
    return future.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
  }
}
