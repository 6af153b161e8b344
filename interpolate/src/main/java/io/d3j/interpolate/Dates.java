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
    Instant moment = value == null ? null : io.d3j.array.internal.Numbers.moment(value);
    return io.d3j.array.internal.Numbers.of(moment);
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
