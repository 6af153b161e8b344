package io.d3j.time;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;

/**
 * Moves between true milliseconds and "wall" milliseconds: a zone's clock reading, taken as UTC.
 */
final class WallClock {
  static final long SECOND = 1000;
  static final long MINUTE = 60 * SECOND;
  static final long HOUR = 60 * MINUTE;
  static final long DAY = 24 * HOUR;
  static final long WEEK = 7 * DAY;

  private WallClock() {}

  static long toWall(long time, ZoneId zone) {
    ZoneOffset offset =
        zone instanceof ZoneOffset fixed
            ? fixed
            : zone.getRules().getOffset(Instant.ofEpochMilli(time));
    return time + offset.getTotalSeconds() * SECOND;
  }

  /** A reading that is skipped or repeated takes the offset before the change, as in ECMAScript. */
  static long fromWall(long wall, ZoneId zone) {
    ZoneOffset offset =
        zone instanceof ZoneOffset fixed
            ? fixed
            : zone.getRules()
                .getOffset(
                    LocalDateTime.ofEpochSecond(Math.floorDiv(wall, SECOND), 0, ZoneOffset.UTC));
    return wall - offset.getTotalSeconds() * SECOND;
  }

  static LocalDate date(long time, ZoneId zone) {
    return LocalDate.ofEpochDay(Math.floorDiv(toWall(time, zone), DAY));
  }

  static long startOf(long epochDay, ZoneId zone) {
    return fromWall(epochDay * DAY, zone);
  }

  /** Months count from 0 and days from 1; either may overflow into the next larger unit. */
  static long epochDay(long year, long month, long day) {
    return LocalDate.of(0, 1, 1).plusMonths(year * 12 + month).toEpochDay() + day - 1;
  }

  /** Sunday is 0. */
  static int weekday(long epochDay) {
    return Math.floorMod(epochDay + 4, 7);
  }
}
