package io.d3j.interpolate;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.chrono.ChronoZonedDateTime;
import java.util.Date;
import org.jspecify.annotations.Nullable;

/** Interpolates dates as whole milliseconds, as JavaScript holds them. */
final class Dates {
  private Dates() {}

  static Interpolator<Instant> between(@Nullable Object a, @Nullable Object b) {
    double start = Numbers.of(a);
    double end = Numbers.of(b);
    if (Double.isNaN(start + end)) {
      throw new IllegalArgumentException(
          "Cannot interpolate dates from "
              + a
              + " to "
              + b
              + ": each must be an Instant, a date, a date with a time, or epoch milliseconds");
    }
    return t -> {
      if (Double.isNaN(t)) {
        throw new IllegalArgumentException("There is no date at t = NaN: pass a number");
      }
      return Instant.ofEpochMilli((long) Numbers.mix(start, end, t));
    };
  }

  /** NaN if the value is no date. */
  static double millis(@Nullable Object value) {
    if (value instanceof Instant instant) {
      return instant.getEpochSecond() * 1000.0 + Math.floorDiv(instant.getNano(), 1_000_000);
    }
    if (value instanceof Date date) {
      return (double) date.getTime();
    }
    if (value instanceof LocalDate date) {
      return millis(date.atStartOfDay());
    }
    if (value instanceof LocalDateTime time) {
      return millis(time.toInstant(ZoneOffset.UTC));
    }
    if (value instanceof OffsetDateTime time) {
      return millis(time.toInstant());
    }
    return value instanceof ChronoZonedDateTime<?> time ? millis(time.toInstant()) : Double.NaN;
  }

  /** Converts an instant to the type and zone of another date. */
  static Object like(Object model, Instant instant) {
    if (model instanceof Date) {
      return Date.from(instant);
    }
    if (model instanceof LocalDate) {
      return LocalDate.ofInstant(instant, ZoneOffset.UTC);
    }
    if (model instanceof LocalDateTime) {
      return LocalDateTime.ofInstant(instant, ZoneOffset.UTC);
    }
    if (model instanceof OffsetDateTime time) {
      return instant.atOffset(time.getOffset());
    }
    return model instanceof ChronoZonedDateTime<?> time
        ? time.getChronology().zonedDateTime(instant, time.getZone())
        : instant;
  }
}
