package io.d3j.live;

import io.d3j.timer.RealTimeScheduler;
import io.d3j.timer.Scheduler;
import io.d3j.timer.Timer;
import io.d3j.timer.Timers;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Moves a document's virtual clock with the wall clock, and paints after each frame. It sleeps
 * while no timer is due and nothing needs painting. Use it only from its lane.
 *
 * <p>Charts start their timers while they are being built, so their scheduler is kept and driven
 * rather than replaced.
 */
final class Pacer {
  private final RealTimeScheduler lane;
  private final @Nullable Scheduler virtual;
  private final BooleanSupplier needsPaint;
  private final Runnable paint;
  private final Consumer<Throwable> failures;
  private final Runnable afterWork = this::setAlarm;
  private final FrameRate rate = new FrameRate();
  private final Timer alarm;

  /** The virtual time less the lane's. */
  private final double offset;

  private double alarmTime = Double.NaN;
  private boolean stopped;

  Pacer(
      RealTimeScheduler lane,
      Scheduler clock,
      BooleanSupplier needsPaint,
      Runnable paint,
      Consumer<Throwable> failures) {
    this.lane = lane;
    this.virtual = clock.equals(lane) ? null : clock;
    this.needsPaint = needsPaint;
    this.paint = paint;
    this.failures = failures;
    offset = clock.now() - lane.now();
    alarm = Timers.timer(lane, this::frame, 0);
    lane.addListener(afterWork);
  }

  /** Brings a clock that slept up to date, so that a transition about to start is not born old. */
  void catchUp() {
    // A listener or timer that calls back into the server finds the time standing still.
    if (virtual != null && lane.now() + offset - virtual.now() > FrameRate.FRAME) {
      runTimers();
    }
  }

  void inputArrived() {
    rate.inputArrived();
  }

  void stop() {
    stopped = true;
    lane.removeListener(afterWork);
    alarm.stop();
  }

  private void frame(double elapsed) {
    rate.frameRan(lane.now());
    alarmTime = Double.NaN;
    runTimers();
    paint.run();
  }

  private void runTimers() {
    try {
      if (virtual != null) {
        virtual.frameAt(Math.max(virtual.now(), lane.now() + offset));
      }
    } catch (Throwable failure) {
      failures.accept(failure);
    }
  }

  private void setAlarm() {
    if (stopped) {
      return;
    }
    double due = virtual == null ? Double.POSITIVE_INFINITY : virtual.nextDue() - offset;
    double time = Math.max(rate.earliest(), needsPaint.getAsBoolean() ? 0 : due);
    if (time == Double.POSITIVE_INFINITY) {
      alarm.stop();
    } else if (time != alarmTime) {
      alarm.restart(this::frame, 0, time);
    }
    alarmTime = time;
  }
}
