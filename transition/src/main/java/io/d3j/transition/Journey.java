package io.d3j.transition;

import io.d3j.interpolate.Interpolator;
import io.d3j.transition.TransitionGroup.Phase;

/** The way of one key of a {@link TransitionGroup} from one value to another. */
record Journey<D, V>(
    Object key,
    D datum,
    int index,
    Phase phase,
    Timing timing,
    V from,
    V to,
    Interpolator<? extends V> between) {
  boolean isOverAt(double time) {
    return timing.isOverAfter(time - timing.start());
  }

  V valueAt(double time) {
    if (isOverAt(time)) {
      return to;
    }
    double elapsed = time - timing.start();
    return elapsed <= 0 ? from : between.apply(timing.ease().apply(elapsed / timing.duration()));
  }

  Journey<D, V> staggered(double share, int rank, int count) {
    Timing shifted = timing.staggered(share, rank, count);
    return new Journey<>(key, datum, index, phase, shifted, from, to, between);
  }
}
