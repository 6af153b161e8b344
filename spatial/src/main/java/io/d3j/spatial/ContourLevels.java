package io.d3j.spatial;

import io.d3j.array.ArrayOps;
import io.d3j.array.Limits;
import io.d3j.array.ThresholdGenerator;
import io.d3j.array.internal.Numbers;
import java.util.Arrays;

/** Turns what a {@link ThresholdGenerator} returns into ascending thresholds. */
final class ContourLevels {
  private ContourLevels() {}

  static ThresholdGenerator fixed(double[] thresholds) {
    double[] kept = ascending(thresholds);
    return (values, min, max) -> kept.clone();
  }

  static double[] ascending(double... thresholds) {
    double[] sorted = thresholds.clone();
    Arrays.sort(sorted);
    if (sorted.length > 0 && Double.isNaN(sorted[sorted.length - 1])) {
      throw new IllegalArgumentException("Invalid threshold NaN: every threshold must be a number");
    }
    return sorted;
  }

  /** Reads the answer of a generator that gave thresholds rather than a count. */
  static double[] listed(Object answer) {
    if (answer instanceof double[] thresholds) {
      return ascending(thresholds);
    }
    if (answer instanceof Iterable<?> thresholds) {
      return ascending(Coordinates.numbers(thresholds));
    }
    throw new IllegalArgumentException(
        "Invalid thresholds "
            + Numbers.describe(answer)
            + ": return a count, a double[] or an Iterable of numbers");
  }

  /** Returns the least and greatest finite values, or NaN twice. */
  static double[] finiteExtent(double[] values) {
    double min = Double.POSITIVE_INFINITY;
    double max = Double.NEGATIVE_INFINITY;
    for (double value : values) {
      if (value < min && value > Double.NEGATIVE_INFINITY) {
        min = value;
      }
      if (value > max && value < Double.POSITIVE_INFINITY) {
        max = value;
      }
    }
    return min <= max ? new double[] {min, max} : new double[] {Double.NaN, Double.NaN};
  }

  /** Returns round thresholds below the maximum, of which at most one is below the minimum. */
  static double[] round(double min, double max, double count, Limits limits) {
    double[] nice = ArrayOps.nice(min, max, count);
    double[] ticks = ArrayOps.ticks(nice[0], nice[1], count, limits);
    int to = ticks.length;
    while (to > 0 && ticks[to - 1] >= max) {
      to--;
    }
    int from = 0;
    while (from + 1 < to && ticks[from + 1] < min) {
      from++;
    }
    return Arrays.copyOfRange(ticks, from, to);
  }
}
