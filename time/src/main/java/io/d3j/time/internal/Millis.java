package io.d3j.time.internal;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.temporal.ChronoField;
import java.time.temporal.Temporal;
import java.util.Date;

/** Converts between times and milliseconds since the epoch, as a JavaScript date holds them. */
public final class Millis {
  /** The distance from the epoch of the earliest and the latest time: 100,000,000 days. */
  public static final long MAX = 8_640_000_000_000_000L;

  private Millis() {}

  /** Returns the milliseconds of a time; one without an offset is read in the zone. */
  public static long of(Temporal time, ZoneId zone) {
    Instant instant = toInstant(time, zone);
    if (Math.abs(instant.getEpochSecond()) > MAX / 1000) {
      throw outOfRange(time);
    }
    return instant.toEpochMilli();
  }

  /** Returns the instant of a date; {@code java.sql.Date} refuses {@code toInstant}. */
  public static Instant instant(Date date) {
    return Instant.ofEpochMilli(date.getTime());
  }

  /** Returns the instant at some milliseconds, less their fraction. */
  public static Instant instant(double millis) {
    return Instant.ofEpochMilli(checked(millis));
  }

  /** Returns the whole milliseconds, or fails if they are no time. */
  public static long checked(double millis) {
    if (!(Math.abs(millis) <= (double) MAX)) {
      throw outOfRange(millis + " ms");
    }
    return (long) millis;
  }

  private static Instant toInstant(Temporal time, ZoneId zone) {
    if (time instanceof Instant instant) {
      return instant;
    }
    if (time instanceof LocalDateTime local) {
      return local.atZone(zone).toInstant();
    }
    if (time instanceof LocalDate date) {
      return date.atStartOfDay(zone).toInstant();
    }
    if (time instanceof YearMonth month) {
      return toInstant(month.atDay(1), zone);
    }
    if (time instanceof Year year) {
      return toInstant(year.atDay(1), zone);
    }
    if (time.isSupported(ChronoField.INSTANT_SECONDS)) {
      return Instant.from(time);
    }
    throw new IllegalArgumentException(
        "Invalid time "
            + time
            + ": it has no ISO date; pass an Instant, LocalDate or LocalDateTime");
  }

  private static IllegalArgumentException outOfRange(Object time) {
    return new IllegalArgumentException(
        "Invalid time " + time + ": it must lie within 100,000,000 days of 1970");
  }
}
