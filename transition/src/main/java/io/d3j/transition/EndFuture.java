package io.d3j.transition;

import io.d3j.timer.RealTimeScheduler;
import io.d3j.timer.Scheduler;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;

/** The future of an end. It refuses a wait that would keep a virtual clock from ever moving. */
final class EndFuture extends CompletableFuture<Void> {
  private final Thread maker = Thread.currentThread();
  private volatile boolean onVirtualClock;

  void dependsOn(Scheduler scheduler) {
    onVirtualClock = !(scheduler instanceof RealTimeScheduler);
  }

  @Override
  public Void join() {
    refuseEndlessWait();
    return super.join();
  }

  @Override
  public Void get() throws InterruptedException, ExecutionException {
    refuseEndlessWait();
    return super.get();
  }

  private void refuseEndlessWait() {
    if (onVirtualClock && !isDone() && Thread.currentThread().equals(maker)) {
      throw new IllegalStateException(
          "Waiting for end() would hang, since a virtual clock does not move by itself: call scheduler().settle() first. If another thread moves the clock, use get(timeout, unit)");
    }
  }
}
