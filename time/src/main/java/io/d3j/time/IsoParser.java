package io.d3j.time;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads ECMAScript's profile of ISO 8601: a bare date is in UTC, a time without offset is local.
 */
final class IsoParser implements Function<@Nullable String, @Nullable Instant> {
  private static final class Syntax {
    static final Pattern ISO =
        Pattern.compile(
            "(?<year>\\d{4}|[-+]\\d{6})(?:-(?<month>\\d\\d)(?:-(?<day>\\d\\d))?)?"
                + "(?:[T ](?<hour>\\d\\d):(?<minute>\\d\\d)(?::(?<second>\\d\\d)(?:\\.(?<fraction>\\d+))?)?)?"
                + "(?<zone>Z|(?<=:\\d\\d|\\.\\d{1,30})(?<sign>[-+])(?<zoneHour>\\d\\d):?(?<zoneMinute>\\d\\d))?",
            Pattern.CASE_INSENSITIVE);
  }

  @Override
  public @Nullable Instant apply(@Nullable String text) {
    Matcher match = Syntax.ISO.matcher(text == null ? "" : text);
    if (!match.matches()) {
      return null;
    }
    var fields = new ParsedFields();
    fields.year = number(match, "year", 0);
    fields.month = number(match, "month", 1);
    fields.day = number(match, "day", 1);
    fields.hour = number(match, "hour", 0);
    fields.minute = number(match, "minute", 0);
    fields.second = number(match, "second", 0);
    String fraction = match.group("fraction");
    fields.millisecond = fraction == null ? 0 : Integer.parseInt(fraction + "00", 0, 3, 10);
    long zoneHour = number(match, "zoneHour", 0);
    long zoneMinute = number(match, "zoneMinute", 0);
    if (!inRange(fields) || zoneHour > 23 || zoneMinute > 59) {
      return null;
    }
    if (match.group("zone") == null && match.group("hour") != null) {
      return fields.resolve(ZoneId.systemDefault());
    }
    fields.offsetMinutes =
        ("-".equals(match.group("sign")) ? -1 : 1) * (zoneHour * 60 + zoneMinute);
    return fields.resolve(ZoneOffset.UTC);
  }

  private static boolean inRange(ParsedFields fields) {
    boolean endOfDay = fields.hour == 24 && fields.minute + fields.second + fields.millisecond == 0;
    return fields.month >= 1
        && fields.month <= 12
        && fields.day >= 1
        && fields.day <= 31
        && (fields.hour < 24 || endOfDay)
        && fields.minute < 60
        && fields.second < 60;
  }

  private static long number(Matcher match, String group, long fallback) {
    String digits = match.group(group);
    return digits == null ? fallback : Long.parseLong(digits);
  }
}
