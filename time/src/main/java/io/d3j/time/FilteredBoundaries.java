package io.d3j.time;

import io.d3j.array.Limit;
import io.d3j.array.Limits;
import io.d3j.time.internal.Millis;
import java.time.ZoneId;

/** Those boundaries of another interval that pass a test. */
record FilteredBoundaries(Boundaries all, Condition condition) implements Boundaries {
  private static final String SUBJECT =
      "The number of boundaries tried for one that passes the filter";

  interface Condition {
    boolean holds(long boundary, ZoneId zone);
  }

  @Override
  public long floor(long time, ZoneId zone, Limits limits) {
    long boundary = all.floor(time, zone, limits);
    for (long tried = 1; !condition.holds(boundary, zone); tried++) {
      limits.check(Limit.RANGE, (double) tried, SUBJECT);
      boundary = all.floor(Millis.checked(boundary - 1.0), zone, limits);
    }
    return boundary;
  }

  @Override
  public long offset(long time, long steps, ZoneId zone, Limits limits) {
    limits.check(Limit.RANGE, Math.abs((double) steps), SUBJECT);
    long direction = Long.signum(steps);
    long moved = time;
    for (long left = Math.abs(steps), tried = 1; left > 0; tried++) {
      limits.check(Limit.RANGE, (double) tried, SUBJECT);
      long next = all.offset(moved, direction, zone, limits);
      // A step back onto a day that never was (Samoa, 2011) lands where it began.
      moved = next != moved ? next : all.offset(moved, 2 * direction, zone, limits);
      if (condition.holds(moved, zone)) {
        left--;
      }
    }
    return moved;
  }
}
