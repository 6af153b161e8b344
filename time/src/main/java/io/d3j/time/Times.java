package io.d3j.time;

import io.d3j.array.Limits;
import io.d3j.time.internal.Millis;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.Temporal;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToLongFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The functions of d3-time and d3-time-format. The {@code time} forms follow the system's zone
 * until given another with {@code zone}.
 */
public final class Times {
  /** Milliseconds in the system's zone. */
  public static final CountableTimeInterval timeMillisecond =
      new CountableTimeInterval(CalendarUnit.MILLISECOND, null);

  /** Seconds in the system's zone. */
  public static final CountableTimeInterval timeSecond =
      new CountableTimeInterval(CalendarUnit.SECOND, null);

  /** Minutes in the system's zone. */
  public static final CountableTimeInterval timeMinute =
      new CountableTimeInterval(CalendarUnit.MINUTE, null);

  /** Hours in the system's zone. */
  public static final CountableTimeInterval timeHour =
      new CountableTimeInterval(CalendarUnit.HOUR, null);

  /** Days in the system's zone. */
  public static final CountableTimeInterval timeDay =
      new CountableTimeInterval(CalendarUnit.DAY, null);

  /** Weeks from Sunday in the system's zone. */
  public static final CountableTimeInterval timeWeek =
      new CountableTimeInterval(CalendarUnit.SUNDAY, null);

  /** Weeks from Sunday in the system's zone. */
  public static final CountableTimeInterval timeSunday =
      new CountableTimeInterval(CalendarUnit.SUNDAY, null);

  /** Weeks from Monday in the system's zone. */
  public static final CountableTimeInterval timeMonday =
      new CountableTimeInterval(CalendarUnit.MONDAY, null);

  /** Weeks from Tuesday in the system's zone. */
  public static final CountableTimeInterval timeTuesday =
      new CountableTimeInterval(CalendarUnit.TUESDAY, null);

  /** Weeks from Wednesday in the system's zone. */
  public static final CountableTimeInterval timeWednesday =
      new CountableTimeInterval(CalendarUnit.WEDNESDAY, null);

  /** Weeks from Thursday in the system's zone. */
  public static final CountableTimeInterval timeThursday =
      new CountableTimeInterval(CalendarUnit.THURSDAY, null);

  /** Weeks from Friday in the system's zone. */
  public static final CountableTimeInterval timeFriday =
      new CountableTimeInterval(CalendarUnit.FRIDAY, null);

  /** Weeks from Saturday in the system's zone. */
  public static final CountableTimeInterval timeSaturday =
      new CountableTimeInterval(CalendarUnit.SATURDAY, null);

  /** Months in the system's zone. */
  public static final CountableTimeInterval timeMonth =
      new CountableTimeInterval(CalendarUnit.MONTH, null);

  /** Years in the system's zone. */
  public static final CountableTimeInterval timeYear =
      new CountableTimeInterval(CalendarUnit.YEAR, null);

  /** Milliseconds in UTC. */
  public static final CountableTimeInterval utcMillisecond =
      new CountableTimeInterval(CalendarUnit.MILLISECOND, ZoneOffset.UTC);

  /** Seconds in UTC. */
  public static final CountableTimeInterval utcSecond =
      new CountableTimeInterval(CalendarUnit.SECOND, ZoneOffset.UTC);

  /** Minutes in UTC. */
  public static final CountableTimeInterval utcMinute =
      new CountableTimeInterval(CalendarUnit.MINUTE, ZoneOffset.UTC);

  /** Hours in UTC. */
  public static final CountableTimeInterval utcHour =
      new CountableTimeInterval(CalendarUnit.HOUR, ZoneOffset.UTC);

  /** Days in UTC. */
  public static final CountableTimeInterval utcDay =
      new CountableTimeInterval(CalendarUnit.DAY, ZoneOffset.UTC);

  /** Weeks from Sunday in UTC. */
  public static final CountableTimeInterval utcWeek =
      new CountableTimeInterval(CalendarUnit.SUNDAY, ZoneOffset.UTC);

  /** Weeks from Sunday in UTC. */
  public static final CountableTimeInterval utcSunday =
      new CountableTimeInterval(CalendarUnit.SUNDAY, ZoneOffset.UTC);

  /** Weeks from Monday in UTC. */
  public static final CountableTimeInterval utcMonday =
      new CountableTimeInterval(CalendarUnit.MONDAY, ZoneOffset.UTC);

  /** Weeks from Tuesday in UTC. */
  public static final CountableTimeInterval utcTuesday =
      new CountableTimeInterval(CalendarUnit.TUESDAY, ZoneOffset.UTC);

  /** Weeks from Wednesday in UTC. */
  public static final CountableTimeInterval utcWednesday =
      new CountableTimeInterval(CalendarUnit.WEDNESDAY, ZoneOffset.UTC);

  /** Weeks from Thursday in UTC. */
  public static final CountableTimeInterval utcThursday =
      new CountableTimeInterval(CalendarUnit.THURSDAY, ZoneOffset.UTC);

  /** Weeks from Friday in UTC. */
  public static final CountableTimeInterval utcFriday =
      new CountableTimeInterval(CalendarUnit.FRIDAY, ZoneOffset.UTC);

  /** Weeks from Saturday in UTC. */
  public static final CountableTimeInterval utcSaturday =
      new CountableTimeInterval(CalendarUnit.SATURDAY, ZoneOffset.UTC);

  /** Months in UTC. */
  public static final CountableTimeInterval utcMonth =
      new CountableTimeInterval(CalendarUnit.MONTH, ZoneOffset.UTC);

  /** Years in UTC. */
  public static final CountableTimeInterval utcYear =
      new CountableTimeInterval(CalendarUnit.YEAR, ZoneOffset.UTC);

  /** Days in UTC, which {@code every} numbers from the epoch and not within the month. */
  public static final CountableTimeInterval unixDay =
      new CountableTimeInterval(CalendarUnit.UNIX_DAY, ZoneOffset.UTC);

  /** Writes a time in UTC as {@code 2024-03-10T07:00:00.000Z}. */
  public static final Function<Temporal, String> isoFormat = new IsoFormat();

  /** Reads an ISO 8601 date or time, giving null for any other text. */
  public static final Function<@Nullable String, @Nullable Instant> isoParse = new IsoParser();

  private Times() {}

  /** Same as {@code timeMillisecond.floor(time)}. */
  public static Instant timeMillisecond(Temporal time) {
    return timeMillisecond.floor(time);
  }

  /** Same as {@code timeMillisecond.range(start, stop)}. */
  public static List<Instant> timeMilliseconds(Temporal start, Temporal stop) {
    return timeMillisecond.range(start, stop);
  }

  /** Same as {@code timeMillisecond.range(start, stop, step)}. */
  public static List<Instant> timeMilliseconds(Temporal start, Temporal stop, double step) {
    return timeMillisecond.range(start, stop, step);
  }

  /** Same as {@code timeMillisecond.range(start, stop)}. */
  public static List<Instant> timeMilliseconds(Date start, Date stop) {
    return timeMillisecond.range(start, stop);
  }

  /** Same as {@code timeMillisecond.range(start, stop, step)}. */
  public static List<Instant> timeMilliseconds(Date start, Date stop, double step) {
    return timeMillisecond.range(start, stop, step);
  }

  /** Same as {@code timeSecond.floor(time)}. */
  public static Instant timeSecond(Temporal time) {
    return timeSecond.floor(time);
  }

  /** Same as {@code timeSecond.range(start, stop)}. */
  public static List<Instant> timeSeconds(Temporal start, Temporal stop) {
    return timeSecond.range(start, stop);
  }

  /** Same as {@code timeSecond.range(start, stop, step)}. */
  public static List<Instant> timeSeconds(Temporal start, Temporal stop, double step) {
    return timeSecond.range(start, stop, step);
  }

  /** Same as {@code timeSecond.range(start, stop)}. */
  public static List<Instant> timeSeconds(Date start, Date stop) {
    return timeSecond.range(start, stop);
  }

  /** Same as {@code timeSecond.range(start, stop, step)}. */
  public static List<Instant> timeSeconds(Date start, Date stop, double step) {
    return timeSecond.range(start, stop, step);
  }

  /** Same as {@code timeMinute.floor(time)}. */
  public static Instant timeMinute(Temporal time) {
    return timeMinute.floor(time);
  }

  /** Same as {@code timeMinute.range(start, stop)}. */
  public static List<Instant> timeMinutes(Temporal start, Temporal stop) {
    return timeMinute.range(start, stop);
  }

  /** Same as {@code timeMinute.range(start, stop, step)}. */
  public static List<Instant> timeMinutes(Temporal start, Temporal stop, double step) {
    return timeMinute.range(start, stop, step);
  }

  /** Same as {@code timeMinute.range(start, stop)}. */
  public static List<Instant> timeMinutes(Date start, Date stop) {
    return timeMinute.range(start, stop);
  }

  /** Same as {@code timeMinute.range(start, stop, step)}. */
  public static List<Instant> timeMinutes(Date start, Date stop, double step) {
    return timeMinute.range(start, stop, step);
  }

  /** Same as {@code timeHour.floor(time)}. */
  public static Instant timeHour(Temporal time) {
    return timeHour.floor(time);
  }

  /** Same as {@code timeHour.range(start, stop)}. */
  public static List<Instant> timeHours(Temporal start, Temporal stop) {
    return timeHour.range(start, stop);
  }

  /** Same as {@code timeHour.range(start, stop, step)}. */
  public static List<Instant> timeHours(Temporal start, Temporal stop, double step) {
    return timeHour.range(start, stop, step);
  }

  /** Same as {@code timeHour.range(start, stop)}. */
  public static List<Instant> timeHours(Date start, Date stop) {
    return timeHour.range(start, stop);
  }

  /** Same as {@code timeHour.range(start, stop, step)}. */
  public static List<Instant> timeHours(Date start, Date stop, double step) {
    return timeHour.range(start, stop, step);
  }

  /** Same as {@code timeDay.floor(time)}. */
  public static Instant timeDay(Temporal time) {
    return timeDay.floor(time);
  }

  /** Same as {@code timeDay.range(start, stop)}. */
  public static List<Instant> timeDays(Temporal start, Temporal stop) {
    return timeDay.range(start, stop);
  }

  /** Same as {@code timeDay.range(start, stop, step)}. */
  public static List<Instant> timeDays(Temporal start, Temporal stop, double step) {
    return timeDay.range(start, stop, step);
  }

  /** Same as {@code timeDay.range(start, stop)}. */
  public static List<Instant> timeDays(Date start, Date stop) {
    return timeDay.range(start, stop);
  }

  /** Same as {@code timeDay.range(start, stop, step)}. */
  public static List<Instant> timeDays(Date start, Date stop, double step) {
    return timeDay.range(start, stop, step);
  }

  /** Same as {@code timeWeek.floor(time)}. */
  public static Instant timeWeek(Temporal time) {
    return timeWeek.floor(time);
  }

  /** Same as {@code timeWeek.range(start, stop)}. */
  public static List<Instant> timeWeeks(Temporal start, Temporal stop) {
    return timeWeek.range(start, stop);
  }

  /** Same as {@code timeWeek.range(start, stop, step)}. */
  public static List<Instant> timeWeeks(Temporal start, Temporal stop, double step) {
    return timeWeek.range(start, stop, step);
  }

  /** Same as {@code timeWeek.range(start, stop)}. */
  public static List<Instant> timeWeeks(Date start, Date stop) {
    return timeWeek.range(start, stop);
  }

  /** Same as {@code timeWeek.range(start, stop, step)}. */
  public static List<Instant> timeWeeks(Date start, Date stop, double step) {
    return timeWeek.range(start, stop, step);
  }

  /** Same as {@code timeSunday.floor(time)}. */
  public static Instant timeSunday(Temporal time) {
    return timeSunday.floor(time);
  }

  /** Same as {@code timeSunday.range(start, stop)}. */
  public static List<Instant> timeSundays(Temporal start, Temporal stop) {
    return timeSunday.range(start, stop);
  }

  /** Same as {@code timeSunday.range(start, stop, step)}. */
  public static List<Instant> timeSundays(Temporal start, Temporal stop, double step) {
    return timeSunday.range(start, stop, step);
  }

  /** Same as {@code timeSunday.range(start, stop)}. */
  public static List<Instant> timeSundays(Date start, Date stop) {
    return timeSunday.range(start, stop);
  }

  /** Same as {@code timeSunday.range(start, stop, step)}. */
  public static List<Instant> timeSundays(Date start, Date stop, double step) {
    return timeSunday.range(start, stop, step);
  }

  /** Same as {@code timeMonday.floor(time)}. */
  public static Instant timeMonday(Temporal time) {
    return timeMonday.floor(time);
  }

  /** Same as {@code timeMonday.range(start, stop)}. */
  public static List<Instant> timeMondays(Temporal start, Temporal stop) {
    return timeMonday.range(start, stop);
  }

  /** Same as {@code timeMonday.range(start, stop, step)}. */
  public static List<Instant> timeMondays(Temporal start, Temporal stop, double step) {
    return timeMonday.range(start, stop, step);
  }

  /** Same as {@code timeMonday.range(start, stop)}. */
  public static List<Instant> timeMondays(Date start, Date stop) {
    return timeMonday.range(start, stop);
  }

  /** Same as {@code timeMonday.range(start, stop, step)}. */
  public static List<Instant> timeMondays(Date start, Date stop, double step) {
    return timeMonday.range(start, stop, step);
  }

  /** Same as {@code timeTuesday.floor(time)}. */
  public static Instant timeTuesday(Temporal time) {
    return timeTuesday.floor(time);
  }

  /** Same as {@code timeTuesday.range(start, stop)}. */
  public static List<Instant> timeTuesdays(Temporal start, Temporal stop) {
    return timeTuesday.range(start, stop);
  }

  /** Same as {@code timeTuesday.range(start, stop, step)}. */
  public static List<Instant> timeTuesdays(Temporal start, Temporal stop, double step) {
    return timeTuesday.range(start, stop, step);
  }

  /** Same as {@code timeTuesday.range(start, stop)}. */
  public static List<Instant> timeTuesdays(Date start, Date stop) {
    return timeTuesday.range(start, stop);
  }

  /** Same as {@code timeTuesday.range(start, stop, step)}. */
  public static List<Instant> timeTuesdays(Date start, Date stop, double step) {
    return timeTuesday.range(start, stop, step);
  }

  /** Same as {@code timeWednesday.floor(time)}. */
  public static Instant timeWednesday(Temporal time) {
    return timeWednesday.floor(time);
  }

  /** Same as {@code timeWednesday.range(start, stop)}. */
  public static List<Instant> timeWednesdays(Temporal start, Temporal stop) {
    return timeWednesday.range(start, stop);
  }

  /** Same as {@code timeWednesday.range(start, stop, step)}. */
  public static List<Instant> timeWednesdays(Temporal start, Temporal stop, double step) {
    return timeWednesday.range(start, stop, step);
  }

  /** Same as {@code timeWednesday.range(start, stop)}. */
  public static List<Instant> timeWednesdays(Date start, Date stop) {
    return timeWednesday.range(start, stop);
  }

  /** Same as {@code timeWednesday.range(start, stop, step)}. */
  public static List<Instant> timeWednesdays(Date start, Date stop, double step) {
    return timeWednesday.range(start, stop, step);
  }

  /** Same as {@code timeThursday.floor(time)}. */
  public static Instant timeThursday(Temporal time) {
    return timeThursday.floor(time);
  }

  /** Same as {@code timeThursday.range(start, stop)}. */
  public static List<Instant> timeThursdays(Temporal start, Temporal stop) {
    return timeThursday.range(start, stop);
  }

  /** Same as {@code timeThursday.range(start, stop, step)}. */
  public static List<Instant> timeThursdays(Temporal start, Temporal stop, double step) {
    return timeThursday.range(start, stop, step);
  }

  /** Same as {@code timeThursday.range(start, stop)}. */
  public static List<Instant> timeThursdays(Date start, Date stop) {
    return timeThursday.range(start, stop);
  }

  /** Same as {@code timeThursday.range(start, stop, step)}. */
  public static List<Instant> timeThursdays(Date start, Date stop, double step) {
    return timeThursday.range(start, stop, step);
  }

  /** Same as {@code timeFriday.floor(time)}. */
  public static Instant timeFriday(Temporal time) {
    return timeFriday.floor(time);
  }

  /** Same as {@code timeFriday.range(start, stop)}. */
  public static List<Instant> timeFridays(Temporal start, Temporal stop) {
    return timeFriday.range(start, stop);
  }

  /** Same as {@code timeFriday.range(start, stop, step)}. */
  public static List<Instant> timeFridays(Temporal start, Temporal stop, double step) {
    return timeFriday.range(start, stop, step);
  }

  /** Same as {@code timeFriday.range(start, stop)}. */
  public static List<Instant> timeFridays(Date start, Date stop) {
    return timeFriday.range(start, stop);
  }

  /** Same as {@code timeFriday.range(start, stop, step)}. */
  public static List<Instant> timeFridays(Date start, Date stop, double step) {
    return timeFriday.range(start, stop, step);
  }

  /** Same as {@code timeSaturday.floor(time)}. */
  public static Instant timeSaturday(Temporal time) {
    return timeSaturday.floor(time);
  }

  /** Same as {@code timeSaturday.range(start, stop)}. */
  public static List<Instant> timeSaturdays(Temporal start, Temporal stop) {
    return timeSaturday.range(start, stop);
  }

  /** Same as {@code timeSaturday.range(start, stop, step)}. */
  public static List<Instant> timeSaturdays(Temporal start, Temporal stop, double step) {
    return timeSaturday.range(start, stop, step);
  }

  /** Same as {@code timeSaturday.range(start, stop)}. */
  public static List<Instant> timeSaturdays(Date start, Date stop) {
    return timeSaturday.range(start, stop);
  }

  /** Same as {@code timeSaturday.range(start, stop, step)}. */
  public static List<Instant> timeSaturdays(Date start, Date stop, double step) {
    return timeSaturday.range(start, stop, step);
  }

  /** Same as {@code timeMonth.floor(time)}. */
  public static Instant timeMonth(Temporal time) {
    return timeMonth.floor(time);
  }

  /** Same as {@code timeMonth.range(start, stop)}. */
  public static List<Instant> timeMonths(Temporal start, Temporal stop) {
    return timeMonth.range(start, stop);
  }

  /** Same as {@code timeMonth.range(start, stop, step)}. */
  public static List<Instant> timeMonths(Temporal start, Temporal stop, double step) {
    return timeMonth.range(start, stop, step);
  }

  /** Same as {@code timeMonth.range(start, stop)}. */
  public static List<Instant> timeMonths(Date start, Date stop) {
    return timeMonth.range(start, stop);
  }

  /** Same as {@code timeMonth.range(start, stop, step)}. */
  public static List<Instant> timeMonths(Date start, Date stop, double step) {
    return timeMonth.range(start, stop, step);
  }

  /** Same as {@code timeYear.floor(time)}. */
  public static Instant timeYear(Temporal time) {
    return timeYear.floor(time);
  }

  /** Same as {@code timeYear.range(start, stop)}. */
  public static List<Instant> timeYears(Temporal start, Temporal stop) {
    return timeYear.range(start, stop);
  }

  /** Same as {@code timeYear.range(start, stop, step)}. */
  public static List<Instant> timeYears(Temporal start, Temporal stop, double step) {
    return timeYear.range(start, stop, step);
  }

  /** Same as {@code timeYear.range(start, stop)}. */
  public static List<Instant> timeYears(Date start, Date stop) {
    return timeYear.range(start, stop);
  }

  /** Same as {@code timeYear.range(start, stop, step)}. */
  public static List<Instant> timeYears(Date start, Date stop, double step) {
    return timeYear.range(start, stop, step);
  }

  /** Same as {@code utcMillisecond.floor(time)}. */
  public static Instant utcMillisecond(Temporal time) {
    return utcMillisecond.floor(time);
  }

  /** Same as {@code utcMillisecond.range(start, stop)}. */
  public static List<Instant> utcMilliseconds(Temporal start, Temporal stop) {
    return utcMillisecond.range(start, stop);
  }

  /** Same as {@code utcMillisecond.range(start, stop, step)}. */
  public static List<Instant> utcMilliseconds(Temporal start, Temporal stop, double step) {
    return utcMillisecond.range(start, stop, step);
  }

  /** Same as {@code utcMillisecond.range(start, stop)}. */
  public static List<Instant> utcMilliseconds(Date start, Date stop) {
    return utcMillisecond.range(start, stop);
  }

  /** Same as {@code utcMillisecond.range(start, stop, step)}. */
  public static List<Instant> utcMilliseconds(Date start, Date stop, double step) {
    return utcMillisecond.range(start, stop, step);
  }

  /** Same as {@code utcSecond.floor(time)}. */
  public static Instant utcSecond(Temporal time) {
    return utcSecond.floor(time);
  }

  /** Same as {@code utcSecond.range(start, stop)}. */
  public static List<Instant> utcSeconds(Temporal start, Temporal stop) {
    return utcSecond.range(start, stop);
  }

  /** Same as {@code utcSecond.range(start, stop, step)}. */
  public static List<Instant> utcSeconds(Temporal start, Temporal stop, double step) {
    return utcSecond.range(start, stop, step);
  }

  /** Same as {@code utcSecond.range(start, stop)}. */
  public static List<Instant> utcSeconds(Date start, Date stop) {
    return utcSecond.range(start, stop);
  }

  /** Same as {@code utcSecond.range(start, stop, step)}. */
  public static List<Instant> utcSeconds(Date start, Date stop, double step) {
    return utcSecond.range(start, stop, step);
  }

  /** Same as {@code utcMinute.floor(time)}. */
  public static Instant utcMinute(Temporal time) {
    return utcMinute.floor(time);
  }

  /** Same as {@code utcMinute.range(start, stop)}. */
  public static List<Instant> utcMinutes(Temporal start, Temporal stop) {
    return utcMinute.range(start, stop);
  }

  /** Same as {@code utcMinute.range(start, stop, step)}. */
  public static List<Instant> utcMinutes(Temporal start, Temporal stop, double step) {
    return utcMinute.range(start, stop, step);
  }

  /** Same as {@code utcMinute.range(start, stop)}. */
  public static List<Instant> utcMinutes(Date start, Date stop) {
    return utcMinute.range(start, stop);
  }

  /** Same as {@code utcMinute.range(start, stop, step)}. */
  public static List<Instant> utcMinutes(Date start, Date stop, double step) {
    return utcMinute.range(start, stop, step);
  }

  /** Same as {@code utcHour.floor(time)}. */
  public static Instant utcHour(Temporal time) {
    return utcHour.floor(time);
  }

  /** Same as {@code utcHour.range(start, stop)}. */
  public static List<Instant> utcHours(Temporal start, Temporal stop) {
    return utcHour.range(start, stop);
  }

  /** Same as {@code utcHour.range(start, stop, step)}. */
  public static List<Instant> utcHours(Temporal start, Temporal stop, double step) {
    return utcHour.range(start, stop, step);
  }

  /** Same as {@code utcHour.range(start, stop)}. */
  public static List<Instant> utcHours(Date start, Date stop) {
    return utcHour.range(start, stop);
  }

  /** Same as {@code utcHour.range(start, stop, step)}. */
  public static List<Instant> utcHours(Date start, Date stop, double step) {
    return utcHour.range(start, stop, step);
  }

  /** Same as {@code utcDay.floor(time)}. */
  public static Instant utcDay(Temporal time) {
    return utcDay.floor(time);
  }

  /** Same as {@code utcDay.range(start, stop)}. */
  public static List<Instant> utcDays(Temporal start, Temporal stop) {
    return utcDay.range(start, stop);
  }

  /** Same as {@code utcDay.range(start, stop, step)}. */
  public static List<Instant> utcDays(Temporal start, Temporal stop, double step) {
    return utcDay.range(start, stop, step);
  }

  /** Same as {@code utcDay.range(start, stop)}. */
  public static List<Instant> utcDays(Date start, Date stop) {
    return utcDay.range(start, stop);
  }

  /** Same as {@code utcDay.range(start, stop, step)}. */
  public static List<Instant> utcDays(Date start, Date stop, double step) {
    return utcDay.range(start, stop, step);
  }

  /** Same as {@code utcWeek.floor(time)}. */
  public static Instant utcWeek(Temporal time) {
    return utcWeek.floor(time);
  }

  /** Same as {@code utcWeek.range(start, stop)}. */
  public static List<Instant> utcWeeks(Temporal start, Temporal stop) {
    return utcWeek.range(start, stop);
  }

  /** Same as {@code utcWeek.range(start, stop, step)}. */
  public static List<Instant> utcWeeks(Temporal start, Temporal stop, double step) {
    return utcWeek.range(start, stop, step);
  }

  /** Same as {@code utcWeek.range(start, stop)}. */
  public static List<Instant> utcWeeks(Date start, Date stop) {
    return utcWeek.range(start, stop);
  }

  /** Same as {@code utcWeek.range(start, stop, step)}. */
  public static List<Instant> utcWeeks(Date start, Date stop, double step) {
    return utcWeek.range(start, stop, step);
  }

  /** Same as {@code utcSunday.floor(time)}. */
  public static Instant utcSunday(Temporal time) {
    return utcSunday.floor(time);
  }

  /** Same as {@code utcSunday.range(start, stop)}. */
  public static List<Instant> utcSundays(Temporal start, Temporal stop) {
    return utcSunday.range(start, stop);
  }

  /** Same as {@code utcSunday.range(start, stop, step)}. */
  public static List<Instant> utcSundays(Temporal start, Temporal stop, double step) {
    return utcSunday.range(start, stop, step);
  }

  /** Same as {@code utcSunday.range(start, stop)}. */
  public static List<Instant> utcSundays(Date start, Date stop) {
    return utcSunday.range(start, stop);
  }

  /** Same as {@code utcSunday.range(start, stop, step)}. */
  public static List<Instant> utcSundays(Date start, Date stop, double step) {
    return utcSunday.range(start, stop, step);
  }

  /** Same as {@code utcMonday.floor(time)}. */
  public static Instant utcMonday(Temporal time) {
    return utcMonday.floor(time);
  }

  /** Same as {@code utcMonday.range(start, stop)}. */
  public static List<Instant> utcMondays(Temporal start, Temporal stop) {
    return utcMonday.range(start, stop);
  }

  /** Same as {@code utcMonday.range(start, stop, step)}. */
  public static List<Instant> utcMondays(Temporal start, Temporal stop, double step) {
    return utcMonday.range(start, stop, step);
  }

  /** Same as {@code utcMonday.range(start, stop)}. */
  public static List<Instant> utcMondays(Date start, Date stop) {
    return utcMonday.range(start, stop);
  }

  /** Same as {@code utcMonday.range(start, stop, step)}. */
  public static List<Instant> utcMondays(Date start, Date stop, double step) {
    return utcMonday.range(start, stop, step);
  }

  /** Same as {@code utcTuesday.floor(time)}. */
  public static Instant utcTuesday(Temporal time) {
    return utcTuesday.floor(time);
  }

  /** Same as {@code utcTuesday.range(start, stop)}. */
  public static List<Instant> utcTuesdays(Temporal start, Temporal stop) {
    return utcTuesday.range(start, stop);
  }

  /** Same as {@code utcTuesday.range(start, stop, step)}. */
  public static List<Instant> utcTuesdays(Temporal start, Temporal stop, double step) {
    return utcTuesday.range(start, stop, step);
  }

  /** Same as {@code utcTuesday.range(start, stop)}. */
  public static List<Instant> utcTuesdays(Date start, Date stop) {
    return utcTuesday.range(start, stop);
  }

  /** Same as {@code utcTuesday.range(start, stop, step)}. */
  public static List<Instant> utcTuesdays(Date start, Date stop, double step) {
    return utcTuesday.range(start, stop, step);
  }

  /** Same as {@code utcWednesday.floor(time)}. */
  public static Instant utcWednesday(Temporal time) {
    return utcWednesday.floor(time);
  }

  /** Same as {@code utcWednesday.range(start, stop)}. */
  public static List<Instant> utcWednesdays(Temporal start, Temporal stop) {
    return utcWednesday.range(start, stop);
  }

  /** Same as {@code utcWednesday.range(start, stop, step)}. */
  public static List<Instant> utcWednesdays(Temporal start, Temporal stop, double step) {
    return utcWednesday.range(start, stop, step);
  }

  /** Same as {@code utcWednesday.range(start, stop)}. */
  public static List<Instant> utcWednesdays(Date start, Date stop) {
    return utcWednesday.range(start, stop);
  }

  /** Same as {@code utcWednesday.range(start, stop, step)}. */
  public static List<Instant> utcWednesdays(Date start, Date stop, double step) {
    return utcWednesday.range(start, stop, step);
  }

  /** Same as {@code utcThursday.floor(time)}. */
  public static Instant utcThursday(Temporal time) {
    return utcThursday.floor(time);
  }

  /** Same as {@code utcThursday.range(start, stop)}. */
  public static List<Instant> utcThursdays(Temporal start, Temporal stop) {
    return utcThursday.range(start, stop);
  }

  /** Same as {@code utcThursday.range(start, stop, step)}. */
  public static List<Instant> utcThursdays(Temporal start, Temporal stop, double step) {
    return utcThursday.range(start, stop, step);
  }

  /** Same as {@code utcThursday.range(start, stop)}. */
  public static List<Instant> utcThursdays(Date start, Date stop) {
    return utcThursday.range(start, stop);
  }

  /** Same as {@code utcThursday.range(start, stop, step)}. */
  public static List<Instant> utcThursdays(Date start, Date stop, double step) {
    return utcThursday.range(start, stop, step);
  }

  /** Same as {@code utcFriday.floor(time)}. */
  public static Instant utcFriday(Temporal time) {
    return utcFriday.floor(time);
  }

  /** Same as {@code utcFriday.range(start, stop)}. */
  public static List<Instant> utcFridays(Temporal start, Temporal stop) {
    return utcFriday.range(start, stop);
  }

  /** Same as {@code utcFriday.range(start, stop, step)}. */
  public static List<Instant> utcFridays(Temporal start, Temporal stop, double step) {
    return utcFriday.range(start, stop, step);
  }

  /** Same as {@code utcFriday.range(start, stop)}. */
  public static List<Instant> utcFridays(Date start, Date stop) {
    return utcFriday.range(start, stop);
  }

  /** Same as {@code utcFriday.range(start, stop, step)}. */
  public static List<Instant> utcFridays(Date start, Date stop, double step) {
    return utcFriday.range(start, stop, step);
  }

  /** Same as {@code utcSaturday.floor(time)}. */
  public static Instant utcSaturday(Temporal time) {
    return utcSaturday.floor(time);
  }

  /** Same as {@code utcSaturday.range(start, stop)}. */
  public static List<Instant> utcSaturdays(Temporal start, Temporal stop) {
    return utcSaturday.range(start, stop);
  }

  /** Same as {@code utcSaturday.range(start, stop, step)}. */
  public static List<Instant> utcSaturdays(Temporal start, Temporal stop, double step) {
    return utcSaturday.range(start, stop, step);
  }

  /** Same as {@code utcSaturday.range(start, stop)}. */
  public static List<Instant> utcSaturdays(Date start, Date stop) {
    return utcSaturday.range(start, stop);
  }

  /** Same as {@code utcSaturday.range(start, stop, step)}. */
  public static List<Instant> utcSaturdays(Date start, Date stop, double step) {
    return utcSaturday.range(start, stop, step);
  }

  /** Same as {@code utcMonth.floor(time)}. */
  public static Instant utcMonth(Temporal time) {
    return utcMonth.floor(time);
  }

  /** Same as {@code utcMonth.range(start, stop)}. */
  public static List<Instant> utcMonths(Temporal start, Temporal stop) {
    return utcMonth.range(start, stop);
  }

  /** Same as {@code utcMonth.range(start, stop, step)}. */
  public static List<Instant> utcMonths(Temporal start, Temporal stop, double step) {
    return utcMonth.range(start, stop, step);
  }

  /** Same as {@code utcMonth.range(start, stop)}. */
  public static List<Instant> utcMonths(Date start, Date stop) {
    return utcMonth.range(start, stop);
  }

  /** Same as {@code utcMonth.range(start, stop, step)}. */
  public static List<Instant> utcMonths(Date start, Date stop, double step) {
    return utcMonth.range(start, stop, step);
  }

  /** Same as {@code utcYear.floor(time)}. */
  public static Instant utcYear(Temporal time) {
    return utcYear.floor(time);
  }

  /** Same as {@code utcYear.range(start, stop)}. */
  public static List<Instant> utcYears(Temporal start, Temporal stop) {
    return utcYear.range(start, stop);
  }

  /** Same as {@code utcYear.range(start, stop, step)}. */
  public static List<Instant> utcYears(Temporal start, Temporal stop, double step) {
    return utcYear.range(start, stop, step);
  }

  /** Same as {@code utcYear.range(start, stop)}. */
  public static List<Instant> utcYears(Date start, Date stop) {
    return utcYear.range(start, stop);
  }

  /** Same as {@code utcYear.range(start, stop, step)}. */
  public static List<Instant> utcYears(Date start, Date stop, double step) {
    return utcYear.range(start, stop, step);
  }

  /** Same as {@code unixDay.floor(time)}. */
  public static Instant unixDay(Temporal time) {
    return unixDay.floor(time);
  }

  /** Same as {@code unixDay.range(start, stop)}. */
  public static List<Instant> unixDays(Temporal start, Temporal stop) {
    return unixDay.range(start, stop);
  }

  /** Same as {@code unixDay.range(start, stop, step)}. */
  public static List<Instant> unixDays(Temporal start, Temporal stop, double step) {
    return unixDay.range(start, stop, step);
  }

  /** Same as {@code unixDay.range(start, stop)}. */
  public static List<Instant> unixDays(Date start, Date stop) {
    return unixDay.range(start, stop);
  }

  /** Same as {@code unixDay.range(start, stop, step)}. */
  public static List<Instant> unixDays(Date start, Date stop, double step) {
    return unixDay.range(start, stop, step);
  }

  /**
   * Returns about {@code count} round times in the system's zone from start to stop, both included.
   */
  public static List<Instant> timeTicks(Temporal start, Temporal stop, double count) {
    return TimeTicks.in(ZoneId.systemDefault()).ticks(start, stop, count, Limits.DEFAULT);
  }

  /**
   * Returns about {@code count} round times in the system's zone from start to stop, both included.
   */
  public static List<Instant> timeTicks(Date start, Date stop, double count) {
    return timeTicks(Millis.instant(start), Millis.instant(stop), count);
  }

  /** Returns the interval of {@code timeTicks}, or null if there is none. */
  public static @Nullable TimeInterval timeTickInterval(
      Temporal start, Temporal stop, double count) {
    return TimeTicks.in(ZoneId.systemDefault()).interval(start, stop, count);
  }

  /** Returns the interval of {@code timeTicks}, or null if there is none. */
  public static @Nullable TimeInterval timeTickInterval(Date start, Date stop, double count) {
    return timeTickInterval(Millis.instant(start), Millis.instant(stop), count);
  }

  /** Returns about {@code count} round times in UTC from start to stop, both included. */
  public static List<Instant> utcTicks(Temporal start, Temporal stop, double count) {
    return TimeTicks.UTC.ticks(start, stop, count, Limits.DEFAULT);
  }

  /** Returns about {@code count} round times in UTC from start to stop, both included. */
  public static List<Instant> utcTicks(Date start, Date stop, double count) {
    return utcTicks(Millis.instant(start), Millis.instant(stop), count);
  }

  /** Returns the interval of {@code utcTicks}, or null if there is none. */
  public static @Nullable TimeInterval utcTickInterval(
      Temporal start, Temporal stop, double count) {
    return TimeTicks.UTC.interval(start, stop, count);
  }

  /** Returns the interval of {@code utcTicks}, or null if there is none. */
  public static @Nullable TimeInterval utcTickInterval(Date start, Date stop, double count) {
    return utcTickInterval(Millis.instant(start), Millis.instant(stop), count);
  }

  /** Returns about {@code count} round times in UTC, within other limits. */
  public static List<Instant> utcTicks(Temporal start, Temporal stop, double count, Limits limits) {
    return TimeTicks.UTC.ticks(start, stop, count, limits);
  }

  /** Returns about {@code count} round times in a zone. */
  public static List<Instant> timeTicks(Temporal start, Temporal stop, double count, ZoneId zone) {
    return timeTicks(start, stop, count, zone, Limits.DEFAULT);
  }

  /** Returns about {@code count} round times in a zone, within other limits. */
  public static List<Instant> timeTicks(
      Temporal start, Temporal stop, double count, ZoneId zone, Limits limits) {
    return TimeTicks.in(zone).ticks(start, stop, count, limits);
  }

  /** Returns the interval of {@code timeTicks} in a zone, or null if there is none. */
  public static @Nullable TimeInterval timeTickInterval(
      Temporal start, Temporal stop, double count, ZoneId zone) {
    return TimeTicks.in(zone).interval(start, stop, count);
  }

  /**
   * Returns a custom interval. The functions return the new time, where D3's change their argument.
   */
  public static TimeInterval timeInterval(
      UnaryOperator<Instant> floor, BiFunction<Instant, Long, Instant> offset) {
    return new TimeInterval(new CustomBoundaries(floor, offset), null, Limits.DEFAULT);
  }

  /** Returns a custom interval that can count the boundaries between two of them. */
  public static CountableTimeInterval timeInterval(
      UnaryOperator<Instant> floor,
      BiFunction<Instant, Long, Instant> offset,
      ToDoubleBiFunction<Instant, Instant> count) {
    return new CountableTimeInterval(
        new CustomBoundaries.Counted(new CustomBoundaries(floor, offset), count, null), null);
  }

  /** Returns a custom interval whose {@code every} keeps the boundaries at multiples of a field. */
  public static CountableTimeInterval timeInterval(
      UnaryOperator<Instant> floor,
      BiFunction<Instant, Long, Instant> offset,
      ToDoubleBiFunction<Instant, Instant> count,
      ToLongFunction<Instant> field) {
    return new CountableTimeInterval(
        new CustomBoundaries.Counted(new CustomBoundaries(floor, offset), count, field), null);
  }

  /** Returns an American English format in the system's zone, such as {@code "%B %-d, %Y"}. */
  public static TimeFormat timeFormat(String specifier) {
    return TimeLocale.EN_US.format(specifier);
  }

  /** Returns an American English parser in the system's zone. */
  public static TimeParser timeParse(String specifier) {
    return TimeLocale.EN_US.parse(specifier);
  }

  /** Returns an American English format in UTC. */
  public static TimeFormat utcFormat(String specifier) {
    return TimeLocale.EN_US.utcFormat(specifier);
  }

  /** Returns an American English parser in UTC. */
  public static TimeParser utcParse(String specifier) {
    return TimeLocale.EN_US.utcParse(specifier);
  }

  /** Writes a time in UTC as {@code 2024-03-10T07:00:00.000Z}. */
  public static String isoFormat(Temporal time) {
    return isoFormat.apply(time);
  }

  /** Writes a date in UTC as {@code 2024-03-10T07:00:00.000Z}. */
  public static String isoFormat(Date time) {
    return isoFormat.apply(Millis.instant(time));
  }

  /**
   * Reads an ISO 8601 date (in UTC) or time (in the system's zone, if it has no offset); null for
   * any other text.
   */
  public static @Nullable Instant isoParse(@Nullable String text) {
    return isoParse.apply(text);
  }

  /** Returns the locale with these words and patterns. */
  public static TimeLocale timeFormatLocale(TimeLocaleDefinition definition) {
    return new TimeLocale(definition);
  }

  /** Returns the locale that the JDK's data describes; that data differs between JDK versions. */
  public static TimeLocale timeFormatLocale(Locale locale) {
    return new TimeLocale(JdkLocales.definition(locale));
  }

  /**
   * Same as {@code timeFormatLocale}. Unlike D3's it changes no default: use the locale returned.
   */
  public static TimeLocale timeFormatDefaultLocale(TimeLocaleDefinition definition) {
    return timeFormatLocale(definition);
  }

  /**
   * Same as {@code timeFormatLocale}. Unlike D3's it changes no default: use the locale returned.
   */
  public static TimeLocale timeFormatDefaultLocale(Locale locale) {
    return timeFormatLocale(locale);
  }
}
