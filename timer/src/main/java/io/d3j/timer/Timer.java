package io.d3j.timer;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A scheduled callback, made by {@code timer}, {@code timeout} or {@code interval}. It is as
 * thread-safe as its scheduler.
 */
public final class Timer {
  /**
   * A callback that is given its own timer, since a Java lambda cannot name the variable it
   * initialises.
   */
  @FunctionalInterface
  public interface Callback {
    /** Handles one call, with the milliseconds elapsed. */
    void accept(double elapsed, Timer timer);
  }

  enum Kind {
    EVERY_FRAME,
    ONCE,
    PERIODIC
  }

  private final Scheduler scheduler;
  private Kind kind;
  private @Nullable Callback callback;
  private double origin;
  private double delay;
  private double sinceOrigin;

  // The rest is the bookkeeping of TimerQueue and TimerHeap.
  double due;
  long rank;
  long stoppedInEpoch = -1;
  int heapIndex = -1;
  int generation;
  boolean listed;

  private Timer(Scheduler scheduler, Kind kind) {
    this.scheduler = scheduler;
    this.kind = kind;
  }

  static Timer start(Scheduler scheduler, Kind kind, Callback callback, double delay, double time) {
    var timer = new Timer(scheduler, kind);
    timer.schedule(kind, callback, delay, time);
    return timer;
  }

  // Varargs rank last among overloads, so a reference such as list::add picks the DoubleConsumer
  // form rather than being ambiguous.
  static Timer start(Scheduler scheduler, Kind kind, Callback callback, double[] delayAndTime) {
    var timer = new Timer(scheduler, kind);
    timer.schedule(kind, callback, delayAndTime);
    return timer;
  }

  static Callback adapt(DoubleConsumer callback) {
    Objects.requireNonNull(callback, "callback");
    return (elapsed, timer) -> callback.accept(elapsed);
  }

  /** Starts again now, with another callback. */
  public void restart(DoubleConsumer callback) {
    restart(callback, 0);
  }

  /** Starts again after a delay, with another callback. */
  public void restart(DoubleConsumer callback, double delay) {
    restart(callback, delay, scheduler.now());
  }

  /**
   * Starts again at {@code time + delay}, keeping this timer's place in the order of calls. An
   * interval takes the delay as its new period. As in D3, a restarted timeout is called on every
   * frame.
   *
   * @throws IllegalArgumentException if the delay or time is NaN
   */
  public void restart(DoubleConsumer callback, double delay, double time) {
    schedule(restartedKind(), adapt(callback), delay, time);
  }

  /**
   * As the other forms, with an optional delay and time, for a callback that takes no arguments.
   */
  public void restart(Runnable callback, double... delayAndTime) {
    schedule(restartedKind(), (elapsed, timer) -> callback.run(), delayAndTime);
  }

  /**
   * As the other forms, with an optional delay and time, for a callback that is also given this
   * timer.
   */
  public void restart(Callback callback, double... delayAndTime) {
    schedule(restartedKind(), callback, delayAndTime);
  }

  /** Prevents further calls. Stopping twice is harmless. */
  public void stop() {
    scheduler.lock();
    try {
      if (callback != null) {
        callback = null;
        scheduler.queue.remove(this);
      }
    } finally {
      scheduler.unlock();
    }
  }

  private Kind restartedKind() {
    return kind == Kind.PERIODIC ? kind : Kind.EVERY_FRAME;
  }

  private void schedule(Kind newKind, Callback newCallback, double[] delayAndTime) {
    int count = delayAndTime.length;
    if (count > 2) {
      throw new IllegalArgumentException(
          "Too many numbers in "
              + Arrays.toString(delayAndTime)
              + ": expected a delay and a time at most");
    }
    schedule(
        newKind,
        newCallback,
        count > 0 ? delayAndTime[0] : 0,
        count > 1 ? delayAndTime[1] : scheduler.now());
  }

  private void schedule(Kind newKind, Callback newCallback, double newDelay, double time) {
    Objects.requireNonNull(newCallback, "callback");
    if (Double.isNaN(time + newDelay)) {
      throw new IllegalArgumentException(
          "Invalid delay " + newDelay + " from time " + time + ": their sum must be a number");
    }
    scheduler.lock();
    try {
      scheduler.checkOpen();
      scheduler.queue.put(this, time + newDelay);
      kind = newKind;
      callback = newCallback;
      origin = time;
      delay = newDelay;
      sinceOrigin = newDelay;
    } finally {
      scheduler.unlock();
    }
  }

  boolean isStopped() {
    return callback == null;
  }

  void fire(double now) {
    Callback target = Objects.requireNonNull(callback);
    double elapsed = now - due;
    if (kind == Kind.ONCE) {
      elapsed += delay;
      stop();
    } else if (kind == Kind.PERIODIC) {
      elapsed += sinceOrigin;
      sinceOrigin += delay;
      due = origin + sinceOrigin;
    }
    target.accept(elapsed, this);
  }
}
