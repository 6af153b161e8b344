package io.d3j.time;

import io.d3j.time.internal.Millis;
import java.time.ZoneOffset;
import java.time.temporal.Temporal;
import java.util.function.Function;

/** Writes times as JavaScript's {@code toISOString} does. */
final class IsoFormat implements Function<Temporal, String> {
  @Override
  public String apply(Temporal time) {
    long millis = Millis.of(time, ZoneOffset.UTC);
    int year = WallClock.date(millis, ZoneOffset.UTC).getYear();
    String digits = Integer.toString(Math.abs(year));
    String sign = year < 0 ? "-" : year > 9999 ? "+" : "";
    return sign
        + "0".repeat((sign.isEmpty() ? 4 : 6) - digits.length())
        + digits
        + new TimeWriter(millis, ZoneOffset.UTC).write(AfterYear.PATTERN);
  }

  private static final class AfterYear {
    static final TimePattern PATTERN =
        TimePattern.of("-%m-%dT%H:%M:%S.%LZ", TimeLocale.EN_US.definition());
  }
}
