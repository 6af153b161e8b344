package io.d3j.data;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A date as people write it, taken apart, before the order of day and month is settled. */
final class DateSpelling {
  /** Every {@link DateOrder}, as bits. */
  static final int ANY_ORDER = 7;

  private static final int LONGEST = 100;
  private static final Pattern TIME =
      Pattern.compile(
          "(?<!\\d)(\\d\\d?):(\\d\\d)(?::(\\d\\d)(?:[.,](\\d{1,9}))?)?(?: ?([ap])\\.?m\\.?)?"
              + " ?(z|utc|gmt)?([+-]\\d\\d(?::?\\d\\d)?)?(?: \\([^)]*\\)|\\[[^]]*])?");
  private static final Set<String> FILLERS =
      Set.of("t", "at", "of", "de", "st", "nd", "rd", "th", "年", "月", "日", "년", "월", "일");
  private static final String WEEKDAYS =
      " monday tuesday wednesday thursday friday saturday sunday";

  private final String text;
  private final int[] numbers = new int[3];
  private final int[] lengths = new int[3];
  private int count;
  private int namedMonth;
  private LocalTime time = LocalTime.MIDNIGHT;
  private @Nullable ZoneOffset offset;

  private DateSpelling(String text) {
    this.text = text;
  }

  /** Returns the parts of text, or null if it has something that no date has. */
  static @Nullable DateSpelling of(String text) {
    if (text.length() > LONGEST) {
      return null;
    }
    var date = new DateSpelling(text);
    try {
      String rest =
          date.takeTime(NumberSpelling.narrow(Blanks.trim(text)).toLowerCase(Locale.ROOT));
      return date.takeDate(rest) ? date : null;
    } catch (DateTimeException e) {
      return null;
    }
  }

  /**
   * Reads a date.
   *
   * @param orders gives the orders to choose from; asked only if the text allows several dates
   */
  static ZonedDateTime read(String text, IntSupplier orders, ZoneId zone) {
    DateSpelling date = of(text);
    Set<LocalDate> readings = date == null ? Set.of() : date.readings(ANY_ORDER);
    if (date == null || readings.isEmpty()) {
      throw new BadValue(
          text, "is not a date; write it as 2024-01-31, or read it as a string and use utcParse");
    }
    if (readings.size() > 1) {
      Set<LocalDate> allowed = date.readings(orders.getAsInt());
      if (allowed.size() != 1) {
        throw new BadValue(
            text, "could be any of " + readings + "; say which with Source.dateOrder");
      }
      readings = allowed;
    }
    return readings
        .iterator()
        .next()
        .atTime(date.time)
        .atZone(date.offset == null ? zone : date.offset);
  }

  static int bit(DateOrder order) {
    return 1 << order.ordinal();
  }

  /** Returns the orders in which this is a date: all of them, if its spelling needs none. */
  int orders() {
    int orders = 0;
    for (DateOrder order : DateOrder.values()) {
      orders |= date(order) == null ? 0 : bit(order);
    }
    return orders;
  }

  private Set<LocalDate> readings(int orders) {
    Set<LocalDate> readings = new TreeSet<>();
    for (DateOrder order : DateOrder.values()) {
      LocalDate date = (orders & bit(order)) == 0 ? null : date(order);
      if (date != null) {
        readings.add(date);
      }
    }
    return readings;
  }

  private String takeTime(String lower) {
    Matcher match = lower.indexOf(':') < 0 ? null : TIME.matcher(lower);
    if (match == null || !match.find()) {
      return lower;
    }
    int hour = Integer.parseInt(match.group(1));
    if (match.group(5) != null && hour <= 12) {
      hour = hour % 12 + (match.group(5).equals("p") ? 12 : 0);
    }
    int second = match.group(3) == null ? 0 : Integer.parseInt(match.group(3));
    String fraction = match.group(4) == null ? "" : match.group(4);
    int nano = Integer.parseInt((fraction + "000000000").substring(0, 9));
    time = LocalTime.of(hour, Integer.parseInt(match.group(2)), second, nano);
    if (match.group(6) != null || match.group(7) != null) {
      offset = match.group(7) == null ? ZoneOffset.UTC : ZoneOffset.of(match.group(7));
    }
    return lower.substring(0, match.start()) + " " + lower.substring(match.end());
  }

  private boolean takeDate(String rest) {
    int i = 0;
    while (i < rest.length()) {
      int start = i;
      if (NumberSpelling.isDigit(rest.charAt(i))) {
        while (i < rest.length() && NumberSpelling.isDigit(rest.charAt(i))) {
          i++;
        }
        if (count == 3 || i - start > 8) {
          return false;
        }
        lengths[count] = i - start;
        numbers[count++] = Integer.parseInt(rest, start, i, 10);
      } else if (Character.isLetter(rest.charAt(i))) {
        while (i < rest.length() && Character.isLetter(rest.charAt(i))) {
          i++;
        }
        if (!takeWord(rest.substring(start, i))) {
          return false;
        }
      } else if ((start == 0 ? " " : " /.,-").indexOf(rest.charAt(i++)) < 0) {
        return false;
      }
    }
    return true;
  }

  private boolean takeWord(String word) {
    if (FILLERS.contains(word) || (word.length() >= 3 && WEEKDAYS.contains(" " + word))) {
      return true;
    }
    boolean first = namedMonth == 0;
    namedMonth = MonthNames.number(word);
    return first && namedMonth > 0;
  }

  private @Nullable LocalDate date(DateOrder order) {
    boolean yearFirst = lengths[0] == 4;
    if (namedMonth > 0) {
      if (count == 1) {
        return yearFirst ? date(0, namedMonth, 1) : null;
      }
      return count != 2
          ? null
          : yearFirst ? date(0, namedMonth, numbers[1]) : date(1, namedMonth, numbers[0]);
    }
    if (count == 1) {
      int all = numbers[0];
      return yearFirst
          ? date(0, 1, 1)
          : lengths[0] == 8 ? valid(all / 10_000, all / 100 % 100, all % 100) : null;
    }
    if (count == 2) {
      // With a point, it is more likely a fraction of a year.
      boolean fraction = text.indexOf('.') >= 0 && yearFirst;
      return fraction
          ? null
          : yearFirst ? date(0, numbers[1], 1) : lengths[1] == 4 ? date(1, numbers[0], 1) : null;
    }
    if (yearFirst || (order == DateOrder.YMD && lengths[2] <= 2)) {
      return date(0, numbers[1], numbers[2]);
    }
    return switch (order) {
      case DMY -> date(2, numbers[1], numbers[0]);
      case MDY -> date(2, numbers[0], numbers[1]);
      case YMD -> null;
    };
  }

  /** Two-digit years fall in 1969 to 2068, as with {@code %y}. */
  private @Nullable LocalDate date(int yearIndex, int month, int day) {
    int year = numbers[yearIndex];
    return switch (lengths[yearIndex]) {
      case 4 -> valid(year, month, day);
      case 2 -> valid(year + (year > 68 ? 1900 : 2000), month, day);
      default -> null;
    };
  }

  private static @Nullable LocalDate valid(int year, int month, int day) {
    boolean valid = month >= 1 && month <= 12 && YearMonth.of(year, month).isValidDay(day);
    return valid ? LocalDate.of(year, month, day) : null;
  }
}
