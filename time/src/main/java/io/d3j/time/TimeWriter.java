package io.d3j.time;

import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.IsoFields;

/** Writes the fields of one time. */
final class TimeWriter {
  private final StringBuilder out = new StringBuilder(32);
  private final long time;
  private final long offset;
  private final LocalDate date;
  private final int weekday;
  private final long millisOfDay;

  TimeWriter(long time, ZoneId zone) {
    long wall = WallClock.toWall(time, zone);
    long day = Math.floorDiv(wall, WallClock.DAY);
    this.time = time;
    offset = wall - time;
    date = LocalDate.ofEpochDay(day);
    weekday = WallClock.weekday(day);
    millisOfDay = Math.floorMod(wall, WallClock.DAY);
  }

  String write(TimePattern pattern) {
    for (TimePattern.Part part : pattern.parts()) {
      if (part.literal() != null) {
        out.append(part.literal());
      } else {
        directive(part.directive(), part.padding(), pattern.locale());
      }
    }
    return out.toString();
  }

  private void directive(char directive, char padding, TimeLocaleDefinition locale) {
    int hour = (int) (millisOfDay / WallClock.HOUR);
    switch (directive) {
      case 'a' -> out.append(locale.shortDays().get(weekday));
      case 'A' -> out.append(locale.days().get(weekday));
      case 'b' -> out.append(locale.shortMonths().get(date.getMonthValue() - 1));
      case 'B' -> out.append(locale.months().get(date.getMonthValue() - 1));
      case 'd', 'e' -> number(date.getDayOfMonth(), padding, 2);
      case 'f' -> {
        number(millisOfDay % 1000, padding, 3);
        out.append("000");
      }
      case 'g' -> number(date.get(IsoFields.WEEK_BASED_YEAR) % 100, padding, 2);
      case 'G' -> number(date.get(IsoFields.WEEK_BASED_YEAR) % 10_000, padding, 4);
      case 'H' -> number(hour, padding, 2);
      case 'I' -> number((hour + 11) % 12 + 1, padding, 2);
      case 'j' -> number(date.getDayOfYear(), padding, 3);
      case 'L' -> number(millisOfDay % 1000, padding, 3);
      case 'm' -> number(date.getMonthValue(), padding, 2);
      case 'M' -> number(millisOfDay / WallClock.MINUTE % 60, padding, 2);
      case 'p' -> out.append(locale.periods().get(hour / 12));
      case 'q' -> out.append((date.getMonthValue() + 2) / 3);
      case 'Q' -> out.append(time);
      case 's' -> out.append(Math.floorDiv(time, WallClock.SECOND));
      case 'S' -> number(millisOfDay / WallClock.SECOND % 60, padding, 2);
      case 'u' -> out.append(weekday == 0 ? 7 : weekday);
      case 'U' -> number((date.getDayOfYear() + 6 - weekday) / 7, padding, 2);
      case 'V' -> number(date.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR), padding, 2);
      case 'w' -> out.append(weekday);
      case 'W' -> number((date.getDayOfYear() + 6 - (weekday + 6) % 7) / 7, padding, 2);
      case 'y' -> number(date.getYear() % 100, padding, 2);
      case 'Y' -> number(date.getYear() % 10_000, padding, 4);
      case 'Z' -> {
        long minutes = Math.abs(offset) / WallClock.MINUTE;
        out.append(offset < 0 ? '-' : '+');
        number(minutes / 60 * 100 + minutes % 60, '0', 4);
      }
      case '\0' -> {}
      default -> out.append(directive);
    }
  }

  private void number(long value, char padding, int width) {
    if (value < 0) {
      out.append('-');
    }
    long magnitude = Math.abs(value);
    for (int digits = 1, bound = 10;
        digits < width && padding != TimePattern.UNPADDED;
        digits++, bound *= 10) {
      if (magnitude < bound) {
        out.append(padding);
      }
    }
    out.append(magnitude);
  }
}
