package io.d3j.time.internal;

import io.d3j.array.Limit;
import io.d3j.array.LimitExceededException;
import io.d3j.array.Limits;
import io.d3j.time.TimeInterval;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The boundaries of an interval as ticks. */
public final class IntervalTicks {
  private IntervalTicks() {}

  /** Returns the boundaries from start to stop, both included, in that direction. */
  public static List<Instant> between(TimeInterval interval, long start, long stop, Limits limits) {
    List<Instant> range;
    try {
      range =
          interval
              .limits(limits.with(Limit.RANGE, limits.get(Limit.TICKS)))
              .range(
                  Instant.ofEpochMilli(Math.min(start, stop)),
                  Instant.ofEpochMilli(Math.max(start, stop) + 1));
    } catch (LimitExceededException e) {
      // Names the limit that the caller can raise.
      limits.check(Limit.TICKS, (double) limits.get(Limit.TICKS) + 1, "The number of ticks");
      throw e;
    }
    var ticks = new ArrayList<>(range);
    if (stop < start) {
      Collections.reverse(ticks);
    }
    return ticks;
  }
}
