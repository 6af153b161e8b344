package io.d3j.time;

import io.d3j.array.Limit;
import io.d3j.array.LimitExceededException;
import io.d3j.array.Limits;
import io.d3j.time.internal.Millis;
import java.time.Instant;
import java.time.ZoneId;
import java.time.temporal.Temporal;
import java.util.Arrays;
import java.util.Date;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A unit of time, such as days or every third month. Immutable, and safe to share. */
public sealed class TimeInterval implements Function<Temporal, Instant>
    permits CountableTimeInterval {
  private final Boundaries boundaries;

  /** Null for the system's zone, which is looked up on use since loading its rules is slow. */
  final @Nullable ZoneId zone;

  final Limits limits;

  TimeInterval(Boundaries boundaries, @Nullable ZoneId zone, Limits limits) {
    this.boundaries = boundaries;
    this.zone = zone;
    this.limits = limits;
  }

  /** Returns the zone whose calendar this interval follows. */
  public ZoneId zone() {
    return zone != null ? zone : ZoneId.systemDefault();
  }

  /** Returns this interval in another zone. */
  public TimeInterval zone(ZoneId zone) {
    return new TimeInterval(boundaries, Objects.requireNonNull(zone, "zone"), limits);
  }

  /** Returns this interval in a zone if it follows the system's, and else as it is. */
  public TimeInterval defaultZone(ZoneId zone) {
    return this.zone == null ? zone(zone) : this;
  }

  /** Returns the limits. */
  public final Limits limits() {
    return limits;
  }

  /** Returns this interval with other limits: {@link Limit#RANGE} caps ranges and searches. */
  public TimeInterval limits(Limits limits) {
    return new TimeInterval(boundaries, zone, limits);
  }

  /** Returns the latest boundary at or before the present. */
  public Instant apply() {
    return floor(Instant.now());
  }

  /** Same as {@link #floor(Temporal)}. */
  @Override
  public Instant apply(Temporal time) {
    return floor(time);
  }

  /** Same as {@link #floor(Temporal)}. */
  public Instant apply(Date time) {
    return floor(time);
  }

  /** Returns the latest boundary at or before a time. */
  public Instant floor(Temporal time) {
    ZoneId in = zone();
    return Instant.ofEpochMilli(boundaries.floor(Millis.of(time, in), in, limits));
  }

  /** Returns the latest boundary at or before a date. */
  public Instant floor(Date time) {
    return floor(Millis.instant(time));
  }

  /** Returns the earliest boundary at or after a time. */
  public Instant ceil(Temporal time) {
    ZoneId in = zone();
    return Instant.ofEpochMilli(ceilMillis(Millis.of(time, in), in));
  }

  /** Returns the earliest boundary at or after a date. */
  public Instant ceil(Date time) {
    return ceil(Millis.instant(time));
  }

  /** Returns the boundary nearest to a time; the later of two equally near. */
  public Instant round(Temporal time) {
    ZoneId in = zone();
    long millis = Millis.of(time, in);
    long before = boundaries.floor(millis, in, limits);
    long after = ceilMillis(millis, in);
    return Instant.ofEpochMilli(millis - before < after - millis ? before : after);
  }

  /** Returns the boundary nearest to a date. */
  public Instant round(Date time) {
    return round(Millis.instant(time));
  }

  /** Returns the time one interval later. */
  public Instant offset(Temporal time) {
    return offset(time, 1);
  }

  /** Returns the time one interval after a date. */
  public Instant offset(Date time) {
    return offset(time, 1);
  }

  /**
   * Returns the time some intervals later, or earlier if negative. The step is floored; the time is
   * not.
   */
  public Instant offset(Temporal time, double step) {
    if (!Double.isFinite(step)) {
      throw new IllegalArgumentException("Invalid step " + step + ": it must be finite");
    }
    ZoneId in = zone();
    return Instant.ofEpochMilli(
        boundaries.offset(Millis.of(time, in), (long) Math.floor(step), in, limits));
  }

  /** Returns the time some intervals after a date. */
  public Instant offset(Date time, double step) {
    return offset(Millis.instant(time), step);
  }

  /** Returns the boundaries from {@code start} up to but not including {@code stop}. */
  public List<Instant> range(Temporal start, Temporal stop) {
    return range(start, stop, 1);
  }

  /** Returns the boundaries from {@code start} up to but not including {@code stop}. */
  public List<Instant> range(Date start, Date stop) {
    return range(start, stop, 1);
  }

  /**
   * Returns every {@code step}th boundary from {@code start} up to but not including {@code stop},
   * as an unmodifiable list; none if the step is below 1.
   *
   * @throws LimitExceededException if there are more than {@link Limit#RANGE}
   */
  public List<Instant> range(Temporal start, Temporal stop, double step) {
    ZoneId in = zone();
    long end = Millis.of(stop, in);
    long time = ceilMillis(Millis.of(start, in), in);
    if (!(step >= 1) || time >= end) {
      return List.of();
    }
    if (step >= (double) (end - time)) {
      return List.of(Instant.ofEpochMilli(time));
    }
    checkSize(boundaries.fewestBetween(time, end, in) / step - 1);
    long[] times = new long[16];
    int size = 0;
    do {
      checkSize(size + 1);
      times = size < times.length ? times : Arrays.copyOf(times, size + size / 2);
      times[size++] = time;
      time = advance(time, (long) step, in);
    } while (times[size - 1] < time && time < end);
    return new InstantList(times, size);
  }

  /** Returns every {@code step}th boundary between two dates. */
  public List<Instant> range(Date start, Date stop, double step) {
    return range(Millis.instant(start), Millis.instant(stop), step);
  }

  /** Returns the interval of those boundaries that pass a test. */
  public TimeInterval filter(Predicate<? super Instant> test) {
    return new TimeInterval(
        new FilteredBoundaries(boundaries, (time, in) -> test.test(Instant.ofEpochMilli(time))),
        zone,
        limits);
  }

  private void checkSize(double size) {
    limits.check(Limit.RANGE, Math.floor(size), "The number of times in the range");
  }

  private long ceilMillis(long time, ZoneId in) {
    return advance(boundaries.floor(time - 1, in, limits), 1, in);
  }

  private long advance(long boundary, long steps, ZoneId in) {
    return boundaries.floor(boundaries.offset(boundary, steps, in, limits), in, limits);
  }
}
