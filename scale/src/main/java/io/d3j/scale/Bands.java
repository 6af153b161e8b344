package io.d3j.scale;

import io.d3j.array.internal.JsMath;

/** The positions of evenly spaced bands. Immutable. */
final class Bands {
  private static final Double NONE = Double.NaN;

  final double step;
  final double bandwidth;

  /** Boxed once, so that a look-up allocates nothing. */
  private final Double[] starts;

  private final double lowest;
  private final boolean descending;

  Bands(
      int count,
      double start,
      double stop,
      double inner,
      double outer,
      double align,
      boolean round) {
    descending = stop < start;
    double low = descending ? stop : start;
    double length = (descending ? start : stop) - low;
    double exactStep = length / Math.max(1, count - inner + outer * 2);
    step = round ? Math.floor(exactStep) : exactStep;
    double exactLowest = low + (length - step * (count - inner)) * align;
    lowest = round ? JsMath.round(exactLowest) : exactLowest;
    bandwidth = round ? JsMath.round(step * (1 - inner)) : step * (1 - inner);
    starts = new Double[count];
    for (int i = 0; i < count; i++) {
      starts[descending ? count - 1 - i : i] = lowest + step * i;
    }
  }

  Double start(int index) {
    return index < 0 ? NONE : starts[index];
  }

  /** There must be at least one band. */
  int nearest(double position) {
    int fromLowest = (int) JsMath.round((position - lowest - bandwidth / 2) / step);
    int bounded = Math.max(0, Math.min(starts.length - 1, fromLowest));
    return descending ? starts.length - 1 - bounded : bounded;
  }
}
