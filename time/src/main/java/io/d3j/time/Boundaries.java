package io.d3j.time;

import io.d3j.array.Limits;
import java.time.ZoneId;

/** Where the boundaries of an interval lie, in milliseconds since the epoch. */
interface Boundaries {
  long floor(long time, ZoneId zone, Limits limits);

  long offset(long time, long steps, ZoneId zone, Limits limits);

  /** A lower bound on the boundaries in a span, to refuse a range before making any of it. */
  default double fewestBetween(long start, long end, ZoneId zone) {
    return 0;
  }

  /** Boundaries that can be numbered. */
  interface Countable extends Boundaries {
    /** Both times are boundaries. */
    long count(long start, long end, ZoneId zone);

    /** The number that {@code every} tests a boundary by, such as the minute of the hour. */
    long field(long boundary, ZoneId zone);

    default Boundaries every(long step) {
      return new EveryNth(this, step);
    }
  }
}
