package io.d3j.array.internal;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.Temporal;
import java.util.Date;
import org.jspecify.annotations.Nullable;

/** Reads values as numbers, as JavaScript's {@code valueOf} does. */
public final class Numbers {
  private Numbers() {}

  /**
   * Returns a number's value, a moment's epoch milliseconds (in UTC if it has no zone), 0 or 1 for
   * a boolean, and NaN for null.
   *
   * @throws IllegalArgumentException for anything else
   */
  public static double of(@Nullable Object value) {
    if (value instanceof Number number) {
      return number.doubleValue();
    }
    if (value == null) {
      return Double.NaN;
    }
    if (value instanceof Boolean flag) {
      return flag ? 1 : 0;
    }
    Instant moment = moment(value);
    if (moment == null) {
      throw new IllegalArgumentException(
          "Expected a number or a date but found "
              + describe(value)
              + ": convert it, or give an accessor that does");
    }
    return moment.getEpochSecond() * 1000.0 + Math.floorDiv(moment.getNano(), 1_000_000);
  }

  /** Returns the instant of any kind of date (in UTC if it has no zone), or else null. */
  public static @Nullable Instant moment(Object value) {
    if (value instanceof LocalDate date) {
      return date.atStartOfDay().toInstant(ZoneOffset.UTC);
    }
    if (value instanceof LocalDateTime time) {
      return time.toInstant(ZoneOffset.UTC);
    }
    return (value instanceof Temporal || value instanceof Date)
            && Keys.intern(value) instanceof Instant instant
        ? instant
        : null;
  }

  /** Names a value and its class for an error message. */
  public static String describe(Object value) {
    return "\"" + value + "\" (" + value.getClass().getSimpleName() + ")";
  }
}
