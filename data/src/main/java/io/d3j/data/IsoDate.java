package io.d3j.data;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** ECMAScript's date-time string format, which is all that {@code autoType} takes for a date. */
final class IsoDate {
  /** Stands for text that is not of the format; text that is but names no date gives NaN. */
  static final double NO_MATCH = Double.NEGATIVE_INFINITY;

  private static final double LATEST = 8.64e15;

  private final String text;
  private final int end;
  private int position;

  private IsoDate(String text, int start, int end) {
    this.text = text;
    this.position = start;
    this.end = end;
  }

  /**
   * Returns epoch milliseconds.
   *
   * @param zone for text that names none; if null, as in JavaScript, a date is in UTC and a time is
   *     in the system's zone
   */
  static double parse(String text, int start, int end, @Nullable ZoneId zone) {
    return new IsoDate(text, start, end).parse(zone);
  }

  private double parse(@Nullable ZoneId zone) {
    int sign = take('-') ? -1 : take('+') ? 1 : 0;
    int year = digits(sign == 0 ? 4 : 6);
    if (year < 0) {
      return NO_MATCH;
    }
    int month = take('-') ? digits(2) : 1;
    int day = take('-') ? digits(2) : 1;
    boolean timed = take('T');
    int hour = timed ? digits(2) : 0;
    int minute = !timed ? 0 : take(':') ? digits(2) : -1;
    boolean hasSeconds = timed && take(':');
    int second = hasSeconds ? digits(2) : 0;
    int milli = hasSeconds && take('.') ? digits(3) : 0;
    boolean utc = timed && take('Z');
    int east = !timed || utc ? 0 : take('+') ? 1 : take('-') ? -1 : 0;
    int offsetHours = east == 0 ? 0 : digits(2);
    int offsetMinutes = east == 0 ? 0 : take(':') ? digits(2) : -1;
    if (position != end
        || (month | day | hour | minute | second | milli | offsetHours | offsetMinutes) < 0) {
      return NO_MATCH;
    }
    long time = ((hour * 60L + minute) * 60 + second) * 1000 + milli;
    boolean validDate =
        month >= 1 && month <= 12 && day >= 1 && day <= 31 && (sign >= 0 || year > 0);
    if (!validDate
        || minute > 59
        || second > 59
        || time > 86_400_000
        || offsetHours > 23
        || offsetMinutes > 59) {
      return Double.NaN;
    }
    // Counting from the first lets 30 February run on into March, as it does in V8.
    long days = LocalDate.of(sign < 0 ? -year : year, month, 1).toEpochDay() + day - 1;
    long millis = days * 86_400_000 + time - east * (offsetHours * 60L + offsetMinutes) * 60_000;
    if (!utc && east == 0 && (timed || zone != null)) {
      LocalDateTime local = LocalDateTime.ofInstant(Instant.ofEpochMilli(millis), ZoneOffset.UTC);
      millis =
          local.atZone(zone == null ? ZoneId.systemDefault() : zone).toInstant().toEpochMilli();
    }
    return Math.abs((double) millis) > LATEST ? Double.NaN : (double) millis;
  }

  private boolean take(char c) {
    boolean found = position < end && text.charAt(position) == c;
    position += found ? 1 : 0;
    return found;
  }

  private int digits(int count) {
    int value = 0;
    for (int i = 0; i < count; i++) {
      if (position == end || !NumberSpelling.isDigit(text.charAt(position))) {
        return -1;
      }
      value = value * 10 + text.charAt(position++) - '0';
    }
    return value;
  }

  /** Writes an instant as D3 does: in UTC, without the parts at the end that are zero. */
  static String format(Instant instant) {
    LocalDateTime time = LocalDateTime.ofInstant(instant, ZoneOffset.UTC);
    String date = time.toLocalDate().toString();
    if (time.getYear() < 0 || time.getYear() > 9999) {
      String monthAndDay = date.substring(date.length() - "-01-01".length());
      date = String.format(Locale.ROOT, "%+07d", time.getYear()) + monthAndDay;
    }
    return time.toLocalTime().toNanoOfDay() == 0 ? date : date + "T" + time.toLocalTime() + "Z";
  }
}
