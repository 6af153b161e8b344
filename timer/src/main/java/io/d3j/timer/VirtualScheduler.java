package io.d3j.timer;

import io.d3j.array.Limit;
import java.lang.reflect.UndeclaredThrowableException;
import org.jspecify.annotations.Nullable;

/** Cuts simulated time into frames, as {@link Scheduler#advance} describes. */
final class VirtualScheduler extends Scheduler {
  /**
   * Each extra frame calls every running timer, so without a cap n staggered timers would cost n
   * squared.
   */
  private static final int CALLS_BETWEEN_BEATS = 2_000;

  private static final int SUPPRESSED_FAILURES_KEPT = 10;

  private double now;
  private long callsSinceBeat;
  private boolean busy;
  private @Nullable Throwable firstFailure;

  @Override
  public double now() {
    return now;
  }

  @Override
  public void advance(double milliseconds) {
    double end = now + milliseconds;
    if (milliseconds < 0 || !Double.isFinite(end)) {
      throw new IllegalArgumentException(
          "Cannot advance by "
              + milliseconds
              + " ms: it must be finite and not negative; settle() runs to the end");
    }
    checkNotBusy();
    runFrames(
        end, "Advance in shorter steps, or stop the timers: the number of frames in advance()");
    if (now < end) {
      if (queue.isAnimating() || queue.earliestDue() <= end) {
        step(end);
      } else {
        now = end;
        queue.forgetStopped();
      }
    }
    callsSinceBeat = 0;
  }

  @Override
  public void settle() {
    checkNotBusy();
    runFrames(
        Double.POSITIVE_INFINITY,
        "The animation seems endless, so stop its timers or use advance(ms): the number of frames in settle()");
  }

  /** Frames that leave fewer timers than ever are progress, and do not count toward the limit. */
  private void runFrames(double end, String subject) {
    int fewestTimers = queue.size();
    long frames = 0;
    for (double next = nextFrameTime(); !isIdle() && next <= end; next = nextFrameTime()) {
      if (next == Double.POSITIVE_INFINITY) {
        throw new IllegalStateException(
            "The clock cannot count frames beyond " + now + " ms: shorten the delays");
      }
      step(next);
      if (queue.size() < fewestTimers) {
        fewestTimers = queue.size();
      } else {
        queue.limits.check(Limit.FRAMES, (double) ++frames, subject);
      }
    }
  }

  @Override
  public void frameAt(double time) {
    if (time < now || !Double.isFinite(time)) {
      throw new IllegalArgumentException(
          "Cannot run a frame at "
              + time
              + " ms: it must be finite and no earlier than now, "
              + now);
    }
    checkNotBusy();
    step(time);
  }

  @Override
  void flush() {
    if (!busy) {
      runFrame();
      throwFailure();
    }
  }

  private double nextFrameTime() {
    double due = queue.earliestDue();
    boolean animating = queue.isAnimating();
    if (queue.startedSinceFrame() && due <= now) {
      return now;
    }
    double beat = beatAfter(now);
    if (due <= now || (due < beat && callsSinceBeat >= CALLS_BETWEEN_BEATS)) {
      return beat;
    }
    return animating ? Math.min(due, beat) : due;
  }

  /** Beats are the multiples of 1/60 s. Each comes from its index, so that 50 ms is hit exactly. */
  private static double beatAfter(double time) {
    double index = Math.floor(time * FRAMES_PER_SECOND / 1000) + 1;
    double beat = index * 1000 / FRAMES_PER_SECOND;
    return beat > time ? beat : Math.max((index + 1) * 1000 / FRAMES_PER_SECOND, Math.nextUp(time));
  }

  private void step(double time) {
    boolean betweenBeats = time > now && time < beatAfter(now);
    now = time;
    int calls = runFrame();
    callsSinceBeat = betweenBeats ? callsSinceBeat + calls : 0;
    queue.forgetStopped();
    throwFailure();
  }

  private int runFrame() {
    busy = true;
    try {
      int calls = queue.runFrame(now, this::report);
      notifyListeners();
      queue.treatStartedAsSeen();
      return calls;
    } finally {
      busy = false;
    }
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // A throwable cannot suppress itself.
  void unhandled(Throwable failure) {
    if (firstFailure == null) {
      firstFailure = failure;
    } else if (failure != firstFailure
        && firstFailure.getSuppressed().length < SUPPRESSED_FAILURES_KEPT) {
      firstFailure.addSuppressed(failure);
    }
  }

  private void throwFailure() {
    Throwable failure = firstFailure;
    firstFailure = null;
    if (failure instanceof RuntimeException exception) {
      throw exception;
    }
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure != null) {
      throw new UndeclaredThrowableException(failure);
    }
  }

  private void checkNotBusy() {
    if (busy) {
      throw new IllegalStateException(
          "Cannot move the clock from inside a frame: start a timeout for what should happen later");
    }
  }
}
