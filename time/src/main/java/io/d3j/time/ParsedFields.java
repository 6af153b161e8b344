package io.d3j.time;

import io.d3j.time.internal.Millis;
import java.time.Instant;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/** The fields read from one text, and the time that they name. Fields may overflow, as in D3. */
final class ParsedFields {
  static final long ABSENT = Long.MIN_VALUE;

  long year = 1900;

  /** From 1. */
  long month = ABSENT;

  long quarter = 1;
  long day = 1;
  long hour;
  long minute;
  long second;
  long millisecond;
  long period = ABSENT;

  /** Sunday is 0. */
  long weekday = ABSENT;

  long isoWeekday = ABSENT;
  long sundayWeek = ABSENT;
  long mondayWeek = ABSENT;
  long isoWeek = ABSENT;
  long offsetMinutes = ABSENT;
  long epochMillis = ABSENT;
  long epochSeconds = ABSENT;

  @Nullable Instant resolve(ZoneId zone) {
    if (epochMillis != ABSENT) {
      return valid(epochMillis);
    }
    if (epochSeconds != ABSENT) {
      return valid(epochSeconds * WallClock.SECOND + millisecond);
    }
    if (isoWeek != ABSENT && (isoWeek < 1 || isoWeek > 53)) {
      return null;
    }
    long hourOfDay = period == ABSENT ? hour : hour % 12 + period * 12;
    long wall =
        epochDay() * WallClock.DAY
            + hourOfDay * WallClock.HOUR
            + minute * WallClock.MINUTE
            + second * WallClock.SECOND
            + millisecond;
    return valid(
        offsetMinutes == ABSENT
            ? WallClock.fromWall(wall, zone)
            : wall - offsetMinutes * WallClock.MINUTE);
  }

  private long epochDay() {
    if (isoWeek != ABSENT) {
      // ISO 8601: week 1 is the one that holds 4 January.
      long fourth = WallClock.epochDay(year, 0, 4);
      return fourth
          - sinceMonday(WallClock.weekday(fourth))
          + (isoWeek - 1) * 7
          + sinceMonday(weekdayOr(1));
    }
    if (mondayWeek != ABSENT) {
      return firstOfYear(1) + (mondayWeek - 1) * 7 + sinceMonday(weekdayOr(1));
    }
    if (sundayWeek != ABSENT) {
      return firstOfYear(0) + (sundayWeek - 1) * 7 + weekdayOr(0);
    }
    return WallClock.epochDay(year, month == ABSENT ? (quarter - 1) * 3 : month - 1, day);
  }

  private long firstOfYear(int wantedWeekday) {
    long first = WallClock.epochDay(year, 0, 1);
    return first + Math.floorMod(wantedWeekday - WallClock.weekday(first), 7);
  }

  private long weekdayOr(long fallback) {
    return weekday != ABSENT ? weekday : isoWeekday != ABSENT ? isoWeekday % 7 : fallback;
  }

  private static long sinceMonday(long weekday) {
    return (weekday + 6) % 7;
  }

  private static @Nullable Instant valid(long millis) {
    return Math.abs(millis) <= Millis.MAX ? Instant.ofEpochMilli(millis) : null;
  }
}
