package io.d3j.time;

import io.d3j.time.internal.Millis;
import java.time.ZoneId;
import java.time.temporal.Temporal;
import java.util.Date;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Writes times by a strftime-like specifier. Immutable, and safe to share. */
public final class TimeFormat implements Function<Temporal, String> {
  private final TimePattern pattern;
  private final @Nullable ZoneId zone;

  TimeFormat(TimePattern pattern, @Nullable ZoneId zone) {
    this.pattern = pattern;
    this.zone = zone;
  }

  /** Returns the zone whose clock is shown. */
  public ZoneId zone() {
    return zone != null ? zone : ZoneId.systemDefault();
  }

  /** Returns this format in another zone. */
  public TimeFormat zone(ZoneId zone) {
    return new TimeFormat(pattern, Objects.requireNonNull(zone, "zone"));
  }

  /** Returns the text of a time. */
  @Override
  public String apply(Temporal time) {
    ZoneId in = zone();
    return new TimeWriter(Millis.of(time, in), in).write(pattern);
  }

  /** Returns the text of a date. */
  public String apply(Date time) {
    return apply(Millis.instant(time));
  }

  /** Returns the text of a time given in milliseconds since the epoch. */
  public String apply(double epochMillis) {
    return apply(Millis.instant(epochMillis));
  }

  /** Returns the specifier. */
  @Override
  public String toString() {
    return pattern.specifier();
  }
}
