package io.d3j.force;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.RecursiveAction;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Shares numbered chunks of work between the calling thread and its fork-join pool, round after
 * round, without allocating. The caller never waits for a helper to start, so a busy pool only
 * makes a round slower.
 */
final class Chunks {
  private static final int SPINS_BEFORE_YIELD = 1000;

  private final IntConsumer work;
  private final AtomicInteger unclaimed = new AtomicInteger();
  private final AtomicInteger unfinished = new AtomicInteger();
  private final List<Helper> helpers = new ArrayList<>();
  private volatile @Nullable Throwable failure;

  Chunks(IntConsumer work) {
    this.work = work;
  }

  /** Returns when every chunk from 0 to {@code count - 1} is done. */
  void run(int count) {
    unfinished.set(count);
    unclaimed.set(count);
    wakeHelpers(Math.min(count, threads()) - 1);
    drain();
    for (int spins = 0; unfinished.get() > 0; spins++) {
      if (spins < SPINS_BEFORE_YIELD) {
        Thread.onSpinWait();
      } else {
        LockSupport.parkNanos(1);
      }
    }
    Throwable thrown = failure;
    if (thrown != null) {
      failure = null;
      throw new IllegalStateException("Part of the force could not be computed", thrown);
    }
  }

  private static int threads() {
    ForkJoinPool pool = ForkJoinTask.getPool();
    return pool != null
        ? pool.getParallelism()
        : Math.min(
            ForkJoinPool.getCommonPoolParallelism() + 1,
            Runtime.getRuntime().availableProcessors());
  }

  private void wakeHelpers(int wanted) {
    for (int i = 0; i < wanted; i++) {
      if (i == helpers.size()) {
        helpers.add(new Helper(this));
        helpers.get(i).fork();
      } else if (helpers.get(i).isDone()) {
        // One that is not done is still queued, and joins whichever round it finds.
        helpers.get(i).reinitialize();
        helpers.get(i).fork();
      }
    }
  }

  private void drain() {
    for (int chunk = unclaimed.decrementAndGet(); chunk >= 0; chunk = unclaimed.decrementAndGet()) {
      try {
        work.accept(chunk);
      } catch (RuntimeException | Error e) {
        failure = e;
      } finally {
        unfinished.decrementAndGet();
      }
    }
  }

  private static final class Helper extends RecursiveAction {
    private static final long serialVersionUID = 1;
    private final transient Chunks chunks;

    Helper(Chunks chunks) {
      this.chunks = chunks;
    }

    @Override
    protected void compute() {
      chunks.drain();
    }
  }
}
