package io.d3j.timer;

import io.d3j.array.Limits;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A scheduler that follows the wall clock, at up to 60 frames a second while animating and with no
 * work at all while idle.
 *
 * <p>Frames and {@linkplain #execute tasks} run one at a time, each seeing what the last one wrote,
 * so a document touched only from them needs no locking. Any thread may start and stop timers; it
 * waits for a frame or task in progress to end.
 */
public final class RealTimeScheduler extends Scheduler implements Executor, AutoCloseable {
  /** Gathers timers that come due close together into one frame. */
  private static final double SHORTEST_GAP = 4;

  /**
   * Lets frames, and other schedulers on the same executor, have their turn under a flood of tasks.
   */
  private static final int TASKS_PER_TURN = 64;

  private final Executor executor;
  private final Runnable releaseExecutor;
  private final long originNanos = System.nanoTime();
  private final ReentrantLock lock = new ReentrantLock();
  private final Queue<Runnable> tasks = new ConcurrentLinkedQueue<>();
  private final AtomicBoolean turnRequested = new AtomicBoolean();
  private volatile boolean closed;

  // Guarded by the lock.
  private double frozenNow = Double.NaN;
  private double lastFrame = Double.NEGATIVE_INFINITY;
  private double alarmTime = Double.POSITIVE_INFINITY;
  private @Nullable Future<?> alarm;

  RealTimeScheduler(Executor executor, Runnable releaseExecutor) {
    this.executor = Objects.requireNonNull(executor, "executor");
    this.releaseExecutor = releaseExecutor;
  }

  static RealTimeScheduler onOwnThread() {
    var executor =
        new ScheduledThreadPoolExecutor(
            1,
            work -> {
              var thread = new Thread(work, "d3j-scheduler");
              thread.setDaemon(true);
              return thread;
            });
    executor.setRemoveOnCancelPolicy(true);
    return new RealTimeScheduler(executor, executor::shutdown);
  }

  @Override
  public double now() {
    return lock.isHeldByCurrentThread() && !Double.isNaN(frozenNow) ? frozenNow : clock();
  }

  /**
   * Queues a task to run between frames, without waiting. Tasks run in the order given, and the
   * time stands still within each.
   *
   * @throws RejectedExecutionException if this scheduler is closed, or its executor refuses
   */
  @Override
  public void execute(Runnable task) {
    Objects.requireNonNull(task, "task");
    if (closed) {
      throw new RejectedExecutionException("The scheduler is closed: make a new one");
    }
    tasks.add(task);
    try {
      requestTurn();
    } catch (RejectedExecutionException e) {
      tasks.remove(task);
      throw e;
    }
  }

  /**
   * Runs a task between frames, on the calling thread, and returns its result or throws what it
   * throws. From inside a frame or task it runs at once.
   *
   * @throws IllegalStateException if this scheduler is closed
   */
  public <T extends @Nullable Object> T call(Supplier<T> task) {
    Objects.requireNonNull(task, "task");
    lock();
    boolean outermost = Double.isNaN(frozenNow);
    try {
      if (closed) {
        throw new IllegalStateException("The scheduler is closed: make a new one");
      }
      frozenNow = now();
      return task.get();
    } finally {
      if (outermost && !Double.isNaN(frozenNow)) {
        notifyListeners();
        queue.forgetStopped();
        frozenNow = Double.NaN;
      }
      unlock();
    }
  }

  /**
   * Stops every timer and refuses new timers and tasks, after waiting for a frame or task in
   * progress. Tasks already accepted still run. Closing twice is harmless.
   */
  @Override
  public void close() {
    lock();
    try {
      closed = true;
      queue.stopAll();
    } finally {
      unlock();
    }
    releaseExecutor.run();
  }

  @Override
  public RealTimeScheduler limits(Limits limits) {
    super.limits(limits);
    return this;
  }

  @Override
  public RealTimeScheduler onError(@Nullable Consumer<? super Throwable> handler) {
    super.onError(handler);
    return this;
  }

  @Override
  public void advance(double milliseconds) {
    throw movesByItself("advance");
  }

  @Override
  public void settle() {
    throw movesByItself("settle");
  }

  @Override
  public void frameAt(double time) {
    throw movesByItself("frameAt");
  }

  private static IllegalStateException movesByItself(String method) {
    return new IllegalStateException(
        "Cannot call "
            + method
            + " on a real-time scheduler, which moves by itself: use Scheduler.virtual()");
  }

  @Override
  void flush() {
    if (!lock.isHeldByCurrentThread()) {
      execute(this::flush);
    } else if (!queue.inFrame()) {
      queue.runFrame(now(), this::report);
    }
  }

  @Override
  void unhandled(Throwable failure) {
    Thread thread = Thread.currentThread();
    thread.getUncaughtExceptionHandler().uncaughtException(thread, failure);
  }

  @Override
  void checkOpen() {
    if (closed) {
      throw new IllegalStateException("Cannot start a timer on a closed scheduler: make a new one");
    }
  }

  @Override
  @SuppressWarnings("LockNotBeforeTry") // Callers pair it with unlock().
  void lock() {
    lock.lock();
  }

  @Override
  void unlock() {
    try {
      if (lock.getHoldCount() == 1) {
        setAlarm();
      }
    } finally {
      lock.unlock();
    }
  }

  private double clock() {
    return (double) (System.nanoTime() - originNanos) / 1e6;
  }

  private double nextFrameTime() {
    return queue.isAnimating()
        ? Math.max(0, lastFrame + 1000 / FRAMES_PER_SECOND)
        : Math.max(queue.earliestDue(), lastFrame + SHORTEST_GAP);
  }

  private void setAlarm() {
    double time = nextFrameTime();
    if (time == alarmTime) {
      return;
    }
    clearAlarm();
    if (time == Double.POSITIVE_INFINITY) {
      return;
    }
    long nanos = (long) Math.ceil(Math.max(0, time - clock()) * 1e6);
    if (executor instanceof ScheduledExecutorService timed) {
      alarm = timed.schedule(this::wake, nanos, TimeUnit.NANOSECONDS);
    } else {
      // The JDK's shared delay thread does the waiting, so that a scheduler needs none of its own.
      var delay = new CompletableFuture<Boolean>();
      var unused = delay.thenRun(this::wake);
      alarm = delay.completeOnTimeout(true, nanos, TimeUnit.NANOSECONDS);
    }
    alarmTime = time;
  }

  private void clearAlarm() {
    if (alarm != null) {
      alarm.cancel(false);
    }
    alarm = null;
    alarmTime = Double.POSITIVE_INFINITY;
  }

  /** Not merged with a turn already requested, which may be past its look at the clock. */
  private void wake() {
    try {
      executor.execute(this::runDueFrame);
    } catch (RuntimeException refusal) {
      if (!closed) {
        report(refusal);
      }
    }
  }

  private void runDueFrame() {
    lock();
    try {
      clearAlarm();
      if (nextFrameTime() <= clock()) {
        runFrozen(
            () -> {
              lastFrame = frozenNow;
              queue.runFrame(lastFrame, this::report);
            });
      }
    } finally {
      unlock();
    }
  }

  private void requestTurn() {
    if (turnRequested.compareAndSet(false, true)) {
      try {
        executor.execute(this::runTasks);
      } catch (RuntimeException refusal) {
        turnRequested.set(false);
        throw refusal;
      }
    }
  }

  private void runTasks() {
    for (int count = 0; !tasks.isEmpty() && (closed || count < TASKS_PER_TURN); count++) {
      runNextTask();
    }
    turnRequested.set(false);
    try {
      if (!tasks.isEmpty()) {
        requestTurn();
      }
    } catch (RejectedExecutionException refusal) {
      // The executor is full or shutting down, but these tasks were accepted.
      while (!tasks.isEmpty()) {
        runNextTask();
      }
    }
  }

  private void runNextTask() {
    lock();
    try {
      Runnable task = tasks.poll();
      if (task != null) {
        runFrozen(task);
      }
    } finally {
      unlock();
    }
  }

  private void runFrozen(Runnable work) {
    double outer = frozenNow;
    frozenNow = clock();
    try {
      runReporting(work);
      notifyListeners();
      queue.forgetStopped();
    } finally {
      frozenNow = outer;
    }
  }
}
