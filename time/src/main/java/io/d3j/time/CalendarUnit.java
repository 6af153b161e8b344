package io.d3j.time;

import static io.d3j.time.WallClock.fromWall;
import static io.d3j.time.WallClock.toWall;

import io.d3j.array.Limits;
import io.d3j.time.internal.Millis;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.ChronoField;

/**
 * The built-in intervals. Up to an hour they step by elapsed time; from a day on they step the wall
 * clock, and so keep the time of day across a change of offset.
 */
enum CalendarUnit implements Boundaries.Countable {
  MILLISECOND(1),
  SECOND(WallClock.SECOND),
  MINUTE(WallClock.MINUTE),
  HOUR(WallClock.HOUR),
  DAY(WallClock.DAY),
  UNIX_DAY(WallClock.DAY),
  SUNDAY(WallClock.WEEK),
  MONDAY(WallClock.WEEK),
  TUESDAY(WallClock.WEEK),
  WEDNESDAY(WallClock.WEEK),
  THURSDAY(WallClock.WEEK),
  FRIDAY(WallClock.WEEK),
  SATURDAY(WallClock.WEEK),
  MONTH(30 * WallClock.DAY),
  YEAR(365 * WallClock.DAY);

  /** Nominal for months and years. */
  final long duration;

  CalendarUnit(long duration) {
    this.duration = duration;
  }

  @Override
  public long floor(long time, ZoneId zone, Limits limits) {
    long wall = toWall(time, zone);
    if (duration < WallClock.DAY) {
      return time - Math.floorMod(wall, duration);
    }
    long day = Math.floorDiv(wall, WallClock.DAY);
    int daysIn =
        switch (this) {
          case DAY, UNIX_DAY -> 0;
          case MONTH -> LocalDate.ofEpochDay(day).getDayOfMonth() - 1;
          case YEAR -> LocalDate.ofEpochDay(day).getDayOfYear() - 1;
          default -> Math.floorMod(WallClock.weekday(day) - (ordinal() - SUNDAY.ordinal()), 7);
        };
    return WallClock.startOf(day - daysIn, zone);
  }

  @Override
  public long offset(long time, long steps, ZoneId zone, Limits limits) {
    // Refuses what would overflow below; the margin covers the nominal durations.
    Millis.checked(((double) time + (double) steps * (double) duration) / 2);
    if (duration < WallClock.DAY) {
      return Millis.checked((double) (time + steps * duration));
    }
    long wall = toWall(time, zone);
    long moved = wall + steps * duration;
    if (this == MONTH || this == YEAR) {
      LocalDate date = LocalDate.ofEpochDay(Math.floorDiv(wall, WallClock.DAY));
      long month = date.getMonthValue() - 1 + (this == YEAR ? 12 * steps : steps);
      moved =
          WallClock.epochDay(date.getYear(), month, date.getDayOfMonth()) * WallClock.DAY
              + Math.floorMod(wall, WallClock.DAY);
    }
    return Millis.checked((double) fromWall(moved, zone));
  }

  @Override
  public long count(long start, long end, ZoneId zone) {
    if (duration < WallClock.DAY) {
      return Math.floorDiv(end - start, duration);
    }
    if (this == YEAR) {
      return field(end, zone) - field(start, zone);
    }
    if (this == MONTH) {
      return WallClock.date(end, zone).getLong(ChronoField.PROLEPTIC_MONTH)
          - WallClock.date(start, zone).getLong(ChronoField.PROLEPTIC_MONTH);
    }
    return Math.floorDiv(toWall(end, zone) - toWall(start, zone), duration);
  }

  @Override
  public double fewestBetween(long start, long end, ZoneId zone) {
    return (double) count(start, end, zone);
  }

  @Override
  public long field(long boundary, ZoneId zone) {
    return switch (this) {
      case MILLISECOND -> boundary;
      case SECOND -> Math.floorMod(Math.floorDiv(boundary, duration), 60);
      case MINUTE -> Math.floorMod(Math.floorDiv(toWall(boundary, zone), duration), 60);
      case HOUR -> Math.floorMod(Math.floorDiv(toWall(boundary, zone), duration), 24);
      case DAY -> WallClock.date(boundary, zone).getDayOfMonth() - 1;
      case UNIX_DAY -> Math.floorDiv(toWall(boundary, zone), duration);
      case MONTH -> WallClock.date(boundary, zone).getMonthValue() - 1;
      case YEAR -> WallClock.date(boundary, zone).getYear();
      default -> count(floor(0, zone, Limits.DEFAULT), floor(boundary, zone, Limits.DEFAULT), zone);
    };
  }

  @Override
  public Boundaries every(long step) {
    return this == MILLISECOND || this == YEAR
        ? new Multiples(this, step)
        : Boundaries.Countable.super.every(step);
  }

  /** Fields that never wrap need no search, however large the step. */
  private record Multiples(CalendarUnit unit, long step) implements Boundaries {
    @Override
    public long floor(long time, ZoneId zone, Limits limits) {
      long multiple = Math.floorDiv(unit.field(time, zone), step) * step;
      if (unit == MILLISECOND) {
        return multiple;
      }
      Millis.checked((multiple - 1970.0) * (double) unit.duration);
      return WallClock.startOf(WallClock.epochDay(multiple, 0, 1), zone);
    }

    @Override
    public long offset(long time, long steps, ZoneId zone, Limits limits) {
      return unit.offset(time, (long) ((double) steps * (double) step), zone, limits);
    }

    @Override
    public double fewestBetween(long start, long end, ZoneId zone) {
      return unit.fewestBetween(start, end, zone) / (double) step;
    }
  }
}
