package io.d3j.scale;

import io.d3j.time.TimeInterval;
import io.d3j.time.TimeLocale;
import io.d3j.time.Times;
import io.d3j.time.internal.Millis;
import java.time.Instant;
import java.time.ZoneId;
import java.time.temporal.Temporal;
import java.util.function.Function;

/** Names a time by the largest calendar unit that starts at it. */
final class MultiScaleFormat implements Function<Temporal, String> {
  private final TimeLocale locale;
  private final ZoneId zone;

  MultiScaleFormat(TimeLocale locale, ZoneId zone) {
    this.locale = locale;
    this.zone = zone;
  }

  @Override
  public String apply(Temporal time) {
    Instant instant = Instant.ofEpochMilli(Millis.of(time, zone));
    return locale.format(specifier(instant)).zone(zone).apply(instant);
  }

  private String specifier(Instant time) {
    if (within(Times.timeSecond, time)) {
      return ".%L";
    }
    if (within(Times.timeMinute, time)) {
      return ":%S";
    }
    if (within(Times.timeHour, time)) {
      return "%I:%M";
    }
    if (within(Times.timeDay, time)) {
      return "%I %p";
    }
    if (within(Times.timeMonth, time)) {
      return within(Times.timeWeek, time) ? "%a %d" : "%b %d";
    }
    return within(Times.timeYear, time) ? "%B" : "%Y";
  }

  private boolean within(TimeInterval interval, Instant time) {
    return interval.zone(zone).floor(time).isBefore(time);
  }
}
