package io.d3j.array;

import java.util.Arrays;

/** Works out the edges of a histogram's bins: the domain's ends, with thresholds between. */
final class BinEdges {
  private BinEdges() {}

  /** Cuts at round numbers. A domain that came from the data widens so that all bins match. */
  static double[] ofCount(double min, double max, double count, boolean widen, Limits limits) {
    double[] ends = widen ? Ticks.nice(min, max, count) : new double[] {min, max};
    double[] ticks = Ticks.ticks(ends[0], ends[1], count, limits);
    double stop = ends[1];
    if (ticks.length > 0 && ticks[ticks.length - 1] >= stop) {
      double increment = Ticks.increment(ends[0], stop, count);
      if (!widen || max < stop) {
        ticks = Arrays.copyOf(ticks, ticks.length - 1);
      } else if (Double.isFinite(increment) && increment != 0) {
        // The greatest value sits on the last tick, and gets a full bin of its own. Rounding,
        // since a tick times its inverse step can fall a hair short of the whole number.
        stop = Ticks.fromSteps(Math.rint(Ticks.toSteps(stop, increment)) + 1, increment);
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
