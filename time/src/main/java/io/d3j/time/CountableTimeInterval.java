package io.d3j.time;

import io.d3j.array.Limits;
import io.d3j.time.internal.Millis;
import java.time.ZoneId;
import java.time.temporal.Temporal;
import java.util.Date;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An interval whose boundaries can be counted and thinned. Immutable, and safe to share. */
public final class CountableTimeInterval extends TimeInterval {
  private final Boundaries.Countable countable;

  CountableTimeInterval(Boundaries.Countable countable, @Nullable ZoneId zone) {
    this(countable, zone, Limits.DEFAULT);
  }

  private CountableTimeInterval(
      Boundaries.Countable countable, @Nullable ZoneId zone, Limits limits) {
    super(countable, zone, limits);
    this.countable = countable;
  }

  @Override
  public CountableTimeInterval zone(ZoneId zone) {
    return new CountableTimeInterval(countable, Objects.requireNonNull(zone, "zone"), limits);
  }

  @Override
  public CountableTimeInterval limits(Limits limits) {
    return new CountableTimeInterval(countable, zone, limits);
  }

  /** Returns the number of boundaries after {@code start}, up to and including {@code end}. */
  public long count(Temporal start, Temporal end) {
    ZoneId in = zone();
    return countable.count(
        countable.floor(Millis.of(start, in), in, limits),
        countable.floor(Millis.of(end, in), in, limits),
        in);
  }

  /** Returns the number of boundaries after {@code start}, up to and including {@code end}. */
  public long count(Temporal start, Date end) {
    return count(start, Millis.instant(end));
  }

  /** Returns the number of boundaries after {@code start}, up to and including {@code end}. */
  public long count(Date start, Temporal end) {
    return count(Millis.instant(start), end);
  }

  /** Returns the number of boundaries after {@code start}, up to and including {@code end}. */
  public long count(Date start, Date end) {
    return count(Millis.instant(start), end);
  }

  /**
   * Returns the interval of every {@code step}th boundary within the next larger unit: {@code
   * timeMinute.every(15)} falls on the quarter hours. The step is floored.
   *
   * @throws IllegalArgumentException if the step is below 1 or not finite
   */
  public TimeInterval every(double step) {
    if (!(step >= 1 && Double.isFinite(step))) {
      throw new IllegalArgumentException(
          "Invalid step " + step + " for every: it must be finite and at least 1");
    }
    return step < 2 ? this : new TimeInterval(countable.every((long) step), zone, limits);
  }
}
