package io.d3j.timer;

import java.util.Arrays;
import java.util.function.DoubleConsumer;

/** Timers (d3-timer) and named events (d3-dispatch). Times are in milliseconds. */
public final class Timers {
  private Timers() {}

  /** Returns the scheduler's time, which stands still within a frame. */
  public static double now(Scheduler scheduler) {
    return scheduler.now();
  }

  /** Calls every timer that is due, without waiting for a frame. Inside a frame it does nothing. */
  public static void timerFlush(Scheduler scheduler) {
    scheduler.flush();
  }

  /** Calls back on every frame until stopped, with the time since the timer came due. */
  public static Timer timer(Scheduler scheduler, DoubleConsumer callback) {
    return Timer.start(
        scheduler, Timer.Kind.EVERY_FRAME, Timer.adapt(callback), 0, scheduler.now());
  }

  /**
   * Calls back on every frame, from a delay onward, until stopped, with the time since the timer
   * came due.
   */
  public static Timer timer(Scheduler scheduler, DoubleConsumer callback, double delay) {
    return Timer.start(
        scheduler, Timer.Kind.EVERY_FRAME, Timer.adapt(callback), delay, scheduler.now());
  }

  /**
   * Calls back on every frame, from a delay onward, until stopped, with the time since the timer
   * came due. The delay counts from the given time instead of now.
   */
  public static Timer timer(
      Scheduler scheduler, DoubleConsumer callback, double delay, double time) {
    return Timer.start(scheduler, Timer.Kind.EVERY_FRAME, Timer.adapt(callback), delay, time);
  }

  /**
   * As the other forms, with an optional delay and time, for a callback that takes no arguments.
   */
  public static Timer timer(Scheduler scheduler, Runnable callback, double... delayAndTime) {
    return Timer.start(
        scheduler, Timer.Kind.EVERY_FRAME, (elapsed, timer) -> callback.run(), delayAndTime);
  }

  /**
   * As the other forms, with an optional delay and time, for a callback that is also given its
   * timer, to stop it.
   */
  public static Timer timer(Scheduler scheduler, Timer.Callback callback, double... delayAndTime) {
    return Timer.start(scheduler, Timer.Kind.EVERY_FRAME, callback, delayAndTime);
  }

  /** Calls back once, on the next frame, with the time elapsed, delay included. */
  public static Timer timeout(Scheduler scheduler, DoubleConsumer callback) {
    return Timer.start(scheduler, Timer.Kind.ONCE, Timer.adapt(callback), 0, scheduler.now());
  }

  /** Calls back once, after a delay, with the time elapsed, delay included. */
  public static Timer timeout(Scheduler scheduler, DoubleConsumer callback, double delay) {
    return Timer.start(scheduler, Timer.Kind.ONCE, Timer.adapt(callback), delay, scheduler.now());
  }

  /**
   * Calls back once, after a delay, with the time elapsed, delay included. The delay counts from
   * the given time instead of now.
   */
  public static Timer timeout(
      Scheduler scheduler, DoubleConsumer callback, double delay, double time) {
    return Timer.start(scheduler, Timer.Kind.ONCE, Timer.adapt(callback), delay, time);
  }

  /**
   * As the other forms, with an optional delay and time, for a callback that takes no arguments.
   */
  public static Timer timeout(Scheduler scheduler, Runnable callback, double... delayAndTime) {
    return Timer.start(
        scheduler, Timer.Kind.ONCE, (elapsed, timer) -> callback.run(), delayAndTime);
  }

  /** Calls back on every frame until stopped, with the time since the interval was started. */
  public static Timer interval(Scheduler scheduler, DoubleConsumer callback) {
    return Timer.start(
        scheduler, Timer.Kind.EVERY_FRAME, Timer.adapt(callback), 0, scheduler.now());
  }

  /**
   * Calls back each time a delay has passed, until stopped, with the time since the interval was
   * started.
   */
  public static Timer interval(Scheduler scheduler, DoubleConsumer callback, double delay) {
    return Timer.start(
        scheduler, Timer.Kind.PERIODIC, Timer.adapt(callback), delay, scheduler.now());
  }

  /**
   * Calls back each time a delay has passed, until stopped, with the time since the interval was
   * started. The delay counts from the given time instead of now.
   */
  public static Timer interval(
      Scheduler scheduler, DoubleConsumer callback, double delay, double time) {
    return Timer.start(scheduler, Timer.Kind.PERIODIC, Timer.adapt(callback), delay, time);
  }

  /**
   * As the other forms, with an optional delay and time, for a callback that takes no arguments.
   */
  public static Timer interval(Scheduler scheduler, Runnable callback, double... delayAndTime) {
    return Timer.start(
        scheduler, periodic(delayAndTime), (elapsed, timer) -> callback.run(), delayAndTime);
  }

  /**
   * As the other forms, with an optional delay and time, for a callback that is also given its
   * timer, to stop it.
   */
  public static Timer interval(
      Scheduler scheduler, Timer.Callback callback, double... delayAndTime) {
    return Timer.start(scheduler, periodic(delayAndTime), callback, delayAndTime);
  }

  /**
   * Returns a dispatcher for the given event types.
   *
   * @throws IllegalArgumentException if a type is empty, repeated, or holds a space or a period
   */
  public static Dispatch dispatch(String... types) {
    return new Dispatch(Arrays.asList(types));
  }

  /** As {@link #dispatch(String...)}. */
  public static Dispatch dispatch(Iterable<String> types) {
    return new Dispatch(types);
  }

  private static Timer.Kind periodic(double[] delayAndTime) {
    return delayAndTime.length == 0 ? Timer.Kind.EVERY_FRAME : Timer.Kind.PERIODIC;
  }
}
