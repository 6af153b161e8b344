package io.d3j.time;

import io.d3j.array.ArrayOps;
import io.d3j.array.Limit;
import io.d3j.array.Limits;
import io.d3j.time.internal.IntervalTicks;
import io.d3j.time.internal.Millis;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Chooses the interval that gives about a wanted number of ticks. */
final class TimeTicks {
  private record Choice(CalendarUnit unit, int step) {
    double duration() {
      return (double) unit.duration * step;
    }
  }

  private static final Choice[] CHOICES = {
    new Choice(CalendarUnit.SECOND, 1),
    new Choice(CalendarUnit.SECOND, 5),
    new Choice(CalendarUnit.SECOND, 15),
    new Choice(CalendarUnit.SECOND, 30),
    new Choice(CalendarUnit.MINUTE, 1),
    new Choice(CalendarUnit.MINUTE, 5),
    new Choice(CalendarUnit.MINUTE, 15),
    new Choice(CalendarUnit.MINUTE, 30),
    new Choice(CalendarUnit.HOUR, 1),
    new Choice(CalendarUnit.HOUR, 3),
    new Choice(CalendarUnit.HOUR, 6),
    new Choice(CalendarUnit.HOUR, 12),
    new Choice(CalendarUnit.DAY, 1),
    new Choice(CalendarUnit.DAY, 2),
    new Choice(CalendarUnit.SUNDAY, 1),
    new Choice(CalendarUnit.MONTH, 1),
    new Choice(CalendarUnit.MONTH, 3),
    new Choice(CalendarUnit.YEAR, 1)
  };

  /** D3 numbers days from the epoch in UTC, and within the month in local time. */
  static final TimeTicks UTC = new TimeTicks(ZoneOffset.UTC, CalendarUnit.UNIX_DAY);

  private final ZoneId zone;
  private final CalendarUnit day;

  private TimeTicks(ZoneId zone, CalendarUnit day) {
    this.zone = zone;
    this.day = day;
  }

  static TimeTicks in(ZoneId zone) {
    return new TimeTicks(zone, CalendarUnit.DAY);
  }

  List<Instant> ticks(Temporal start, Temporal stop, double count, Limits limits) {
    limits.check(Limit.TICKS, count, "The number of ticks");
    long from = Millis.of(start, zone);
    long to = Millis.of(stop, zone);
    TimeInterval interval = interval(Math.min(from, to), Math.max(from, to), count);
    return interval == null ? new ArrayList<>() : IntervalTicks.between(interval, from, to, limits);
  }

  @Nullable TimeInterval interval(Temporal start, Temporal stop, double count) {
    return interval(Millis.of(start, zone), Millis.of(stop, zone), count);
  }

  private @Nullable TimeInterval interval(long startMillis, long stopMillis, double count) {
    double start = (double) startMillis;
    double stop = (double) stopMillis;
    double wanted = Math.abs(stop - start) / count;
    int above = 0;
    while (above < CHOICES.length && !(CHOICES[above].duration() > wanted)) {
      above++;
    }
    if (above == CHOICES.length) {
      double year = (double) CalendarUnit.YEAR.duration;
      return every(CalendarUnit.YEAR, ArrayOps.tickStep(start / year, stop / year, count));
    }
    if (above == 0) {
      return every(CalendarUnit.MILLISECOND, Math.max(ArrayOps.tickStep(start, stop, count), 1));
    }
    Choice shorter = CHOICES[above - 1];
    Choice longer = CHOICES[above];
    Choice nearest = wanted / shorter.duration() < longer.duration() / wanted ? shorter : longer;
    return every(nearest.unit == CalendarUnit.DAY ? day : nearest.unit, nearest.step);
  }

  private @Nullable TimeInterval every(CalendarUnit unit, double step) {
    return step >= 1 && Double.isFinite(step)
        ? new CountableTimeInterval(unit, zone).every(step)
        : null;
  }
}
