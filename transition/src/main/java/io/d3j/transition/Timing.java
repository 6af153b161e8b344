package io.d3j.transition;

import io.d3j.ease.Ease;
import io.d3j.ease.Eases;

/**
 * When an element moves, in milliseconds.
 *
 * @param origin the scheduler's time from which the delay counts
 */
record Timing(double origin, double delay, double duration, Ease ease) {
  static final Timing DEFAULT = new Timing(0, 0, 250, Eases.easeCubic);

  /** Sums of times round differently by their order; a nanosecond short of the end is the end. */
  private static final double ROUNDING = 1e-6;

  double start() {
    return origin + delay;
  }

  double end() {
    return start() + duration;
  }

  boolean isOverAfter(double elapsed) {
    return elapsed >= duration - ROUNDING;
  }

  /** Returns the timing of a transition chained to this. */
  Timing following() {
    return new Timing(end(), 0, duration, ease);
  }

  Timing withOrigin(double time) {
    return new Timing(time, delay, duration, ease);
  }

  Timing withDelay(double milliseconds) {
    if (Double.isNaN(milliseconds)) {
      throw new IllegalArgumentException(
          "Invalid delay NaN: the transition would never start; give a number of milliseconds");
    }
    return new Timing(origin, milliseconds, duration, ease);
  }

  /** As in D3, a duration that is not a number is over at once. */
  Timing withDuration(double milliseconds) {
    return new Timing(origin, delay, Double.isNaN(milliseconds) ? 0 : milliseconds, ease);
  }

  Timing withEase(Ease newEase) {
    return new Timing(origin, delay, duration, newEase);
  }

  /** Returns the timing of one of several whose starts are spread over a share of the duration. */
  Timing staggered(double share, int rank, int count) {
    if (count < 2) {
      return this;
    }
    double spread = share * duration;
    return withDelay(delay + spread * rank / (count - 1)).withDuration(duration - spread);
  }

  static double checkShare(double share) {
    if (!(share >= 0 && share <= 1)) {
      throw new IllegalArgumentException(
          "Invalid stagger " + share + ": it is a share of the duration, from 0 to 1");
    }
    return share;
  }
}
