package io.d3j.timer;

import io.d3j.array.Limit;
import io.d3j.array.LimitExceededException;
import io.d3j.array.Limits;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A clock, in milliseconds from its creation, and the timers that run on it.
 *
 * <p>A {@linkplain #virtual() virtual} scheduler moves only when told to, never sleeps, and belongs
 * to one thread at a time. It holds no resources: drop it when done. A {@link RealTimeScheduler}
 * follows the wall clock.
 *
 * <p>A timer whose callback throws is stopped, and the rest of the frame still runs; see {@link
 * #onError}.
 */
public abstract sealed class Scheduler permits VirtualScheduler, RealTimeScheduler {
  static final double FRAMES_PER_SECOND = 60;

  final TimerQueue queue = new TimerQueue();
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
  private volatile @Nullable Consumer<? super Throwable> errorHandler;

  Scheduler() {}

  /** Returns a new virtual scheduler at time zero. */
  public static Scheduler virtual() {
    return new VirtualScheduler();
  }

  /** Returns a new real-time scheduler with a daemon thread of its own. */
  public static RealTimeScheduler realTime() {
    return RealTimeScheduler.onOwnThread();
  }

  /**
   * Returns a new real-time scheduler that does its work through an executor, one piece at a time:
   * {@code SwingUtilities::invokeLater}, {@code Platform::runLater}, or a pool shared by many
   * schedulers. The executor should queue its work rather than run it in the calling thread.
   * Closing the scheduler leaves the executor open.
   */
  public static RealTimeScheduler realTime(Executor executor) {
    return new RealTimeScheduler(executor, () -> {});
  }

  /** Returns the time, which stands still within a frame. */
  public abstract double now();

  /**
   * Moves a virtual clock forward. A frame runs at each moment that a timer comes due and, while
   * any timer wants every frame, at each multiple of 1/60 s and at the very end. Idle time is
   * skipped at no cost.
   *
   * <p>So that thousands of staggered timers stay cheap, once the frames between two multiples of
   * 1/60 s have made 2,000 calls, timers that come due wait for the next multiple, as they would in
   * a browser. Their elapsed times remain true.
   *
   * @throws IllegalArgumentException if the time is negative or not finite
   * @throws IllegalStateException if called from a callback, or on a real-time scheduler
   */
  public abstract void advance(double milliseconds);

  /**
   * Advances a virtual clock until no timer is left to come due.
   *
   * @throws LimitExceededException after {@link Limit#FRAMES} frames, not counting those that leave
   *     fewer timers than ever before
   * @throws IllegalStateException if called from a callback, or on a real-time scheduler
   */
  public abstract void settle();

  /**
   * Sets a virtual clock to a time and runs exactly one frame there.
   *
   * @throws IllegalArgumentException if the time is in the past or not finite
   * @throws IllegalStateException if called from a callback, or on a real-time scheduler
   */
  public abstract void frameAt(double time);

  /**
   * Returns whether no timer is running or waiting for a finite time. Inside a frame it is false.
   */
  public final boolean isIdle() {
    lock();
    try {
      return !queue.inFrame()
          && !queue.isAnimating()
          && queue.earliestDue() == Double.POSITIVE_INFINITY;
    } finally {
      unlock();
    }
  }

  /**
   * Returns when a frame is next wanted: {@link #now} if some timer is running or due, and infinity
   * if idle. Whoever drives a virtual clock with {@link #frameAt} may sleep until then.
   */
  public final double nextDue() {
    lock();
    try {
      return queue.inFrame() || queue.isAnimating() ? now() : Math.max(now(), queue.earliestDue());
    } finally {
      unlock();
    }
  }

  /** Returns the limits in force. */
  public final Limits limits() {
    lock();
    try {
      return queue.limits;
    } finally {
      unlock();
    }
  }

  /**
   * Sets the limits. {@link Limit#FRAMES} caps one {@link #advance} or {@link #settle}, and chains
   * of timers that start one another in one frame.
   */
  public Scheduler limits(Limits limits) {
    Objects.requireNonNull(limits, "limits");
    lock();
    try {
      queue.limits = limits;
    } finally {
      unlock();
    }
    return this;
  }

  /**
   * Sets who is told when a callback, listener or task throws. With none, a virtual scheduler
   * finishes the frame and throws to its caller, and a real-time one tells its thread's uncaught
   * exception handler.
   */
  public Scheduler onError(@Nullable Consumer<? super Throwable> handler) {
    errorHandler = handler;
    return this;
  }

  /**
   * Adds a listener to be run after each frame, and after each task of a real-time scheduler: the
   * moment to repaint.
   */
  public final void addListener(Runnable listener) {
    listeners.add(Objects.requireNonNull(listener, "listener"));
  }

  /** Removes a listener, if it was added. */
  public final void removeListener(Runnable listener) {
    listeners.remove(listener);
  }

  abstract void flush();

  /** Takes a failure that no handler dealt with. Must not throw. */
  abstract void unhandled(Throwable failure);

  /** Brackets each use of the queue from outside; reentrant. */
  void lock() {}

  void unlock() {}

  void checkOpen() {}

  final void runReporting(Runnable work) {
    try {
      work.run();
    } catch (Throwable failure) {
      report(failure);
    }
  }

  final void notifyListeners() {
    listeners.forEach(this::runReporting);
  }

  final void report(Throwable failure) {
    Consumer<? super Throwable> handler = errorHandler;
    if (handler == null) {
      unhandled(failure);
      return;
    }
    try {
      handler.accept(failure);
    } catch (Throwable fromHandler) {
      unhandled(fromHandler);
    }
  }
}
