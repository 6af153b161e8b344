package io.d3j.array;

import java.util.Arrays;

/** Works out the edges of a histogram's bins: the domain's ends, with thresholds between. */
final class BinEdges {
  private BinEdges() {}

  /** Cuts at round numbers. A domain that came from the data widens so that all bins match. */
  static double[] ofCount(double min, double max, double count, boolean widen, Limits limits) {
    double[] ends = widen ? Ticks.nice(min, max, count) : new double[] {min, max};
    if (widen && Double.isInfinite(ends[1] - ends[0])) {
      // No single step spans zero, so asking for one bin there widens without end.
      return ofCount(min, max, count, false, limits);
    }
    double[] ticks = Ticks.ticks(ends[0], ends[1], count, limits);
    double stop = ends[1];
    if (ticks.length > 0 && ticks[ticks.length - 1] >= stop) {
      double increment = Ticks.increment(ends[0], stop, count);
      if (!widen || max < stop) {
        ticks = Arrays.copyOf(ticks, ticks.length - 1);
      } else if (Double.isFinite(increment) && increment != 0) {
        // The greatest value sits on the last tick, and gets a bin of its own.
        double steps = Ticks.toSteps(stop, increment);
        stop =
            Ticks.fromSteps((increment < 0 ? Math.ceil(steps) : Math.floor(steps)) + 1, increment);
      }
    }
    return between(ends[0], stop, ticks, limits);
  }

  static double[] between(double start, double stop, double[] thresholds, Limits limits) {
    double[] inside =
        Columns.filter(thresholds, cut -> !(Double.isNaN(cut) || cut <= start || cut > stop));
    limits.check(Limit.TICKS, inside.length, "The number of thresholds");
    Arrays.sort(inside);
    return Sequences.merge(new double[][] {{start}, inside, {stop}});
  }
}
