package io.d3j.plot;

import io.d3j.color.Color;
import io.d3j.color.Colors;
import io.d3j.data.Json;
import io.d3j.format.Formats;
import io.d3j.format.NumberFormatter;
import io.d3j.time.Times;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.time.temporal.Temporal;
import java.util.Date;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What a plot makes of single values: their identity, order and default text. */
final class Values {
  private Values() {}

  /**
   * Returns a form that is equal for equal values: numbers as Double, dates as Instant, NaN as
   * null.
   */
  static @Nullable Object key(@Nullable Object value) {
    if (value == null || value instanceof String) {
      return value;
    }
    if (value instanceof Number number) {
      double v = number.doubleValue();
      return Double.isNaN(v) ? null : Double.valueOf(v + 0.0);
    }
    if (value instanceof Json json) {
      return key(json.value());
    }
    if (value instanceof Date date) {
      return Instant.ofEpochMilli(date.getTime());
    }
    if (value instanceof Temporal time) {
      return instant(time);
    }
    if (value instanceof CharSequence || value instanceof Character || value instanceof Color) {
      return value.toString();
    }
    return value;
  }

  private static Object instant(Temporal time) {
    if (time.isSupported(ChronoField.INSTANT_SECONDS)) {
      return Instant.ofEpochMilli(Instant.from(time).toEpochMilli());
    }
    if (time instanceof LocalDateTime local) {
      return instant(local.toInstant(ZoneOffset.UTC));
    }
    if (time instanceof LocalDate day) {
      return instant(day.atStartOfDay());
    }
    if (time instanceof YearMonth month) {
      return instant(month.atDay(1));
    }
    return time instanceof Year year ? instant(year.atDay(1)) : time;
  }

  /** Returns a value as a number, dates as milliseconds, and NaN for what is neither. */
  static double number(@Nullable Object value) {
    Object key = key(value);
    if (key instanceof Double number) {
      return number;
    }
    if (key instanceof Instant time) {
      return (double) time.toEpochMilli();
    }
    if (key instanceof Boolean flag) {
      return flag ? 1 : 0;
    }
    return key instanceof String text ? TextValues.number(text) : Double.NaN;
  }

  static Instant instant(double millis) {
    return Instant.ofEpochMilli((long) millis);
  }

  /** Orders keys naturally, with missing ones last. */
  @SuppressWarnings("unchecked") // Both are of one comparable class.
  static int compare(@Nullable Object a, @Nullable Object b) {
    if (a == null || b == null) {
      return Boolean.compare(a == null, b == null);
    }
    Class<?> classA = a instanceof Enum<?> constant ? constant.getDeclaringClass() : a.getClass();
    Class<?> classB = b instanceof Enum<?> constant ? constant.getDeclaringClass() : b.getClass();
    if (classA != classB) {
      return classA.getName().compareTo(classB.getName());
    }
    return a instanceof Comparable<?> ? ((Comparable<Object>) a).compareTo(b) : 0;
  }

  /** Orders keys in either direction, with missing ones last in both. */
  static int compare(@Nullable Object a, @Nullable Object b, boolean descending) {
    return descending && a != null && b != null ? compare(b, a) : compare(a, b);
  }

  /**
   * Returns numbers with separators and three decimals, or three significant digits if they are
   * small, and dates in ISO 8601.
   */
  static String text(@Nullable Object key) {
    if (key instanceof Double number) {
      return (Math.abs(number) < 0.01 ? DefaultNumber.SMALL : DefaultNumber.FORMAT)
          .apply(number.doubleValue())
          .replace('−', '-');
    }
    if (key instanceof Instant time) {
      return time.toString().replace("T00:00:00Z", "").replace(":00Z", "Z");
    }
    return key == null ? "" : key.toString();
  }

  /** Returns a d3-time-format for dates and a d3-format for numbers, whichever it is given. */
  static Function<Object, String> format(String specifier, ZoneId zone) {
    Map<Boolean, Function<Object, String>> compiled = new ConcurrentHashMap<>();
    return value ->
        value instanceof Instant || value instanceof Double
            ? compiled
                .computeIfAbsent(
                    value instanceof Instant, isTime -> compile(specifier, isTime, zone))
                .apply(value)
            : text(value);
  }

  private static Function<Object, String> compile(String specifier, boolean isTime, ZoneId zone) {
    if (!isTime) {
      return Formats.format(specifier);
    }
    var format = Times.timeFormat(specifier).zone(zone);
    return value -> format.apply((Instant) value);
  }

  /** Adapts a user's format, which is given a Double, an Instant or the category itself. */
  static <T> Function<Object, String> format(Class<T> type, Function<? super T, ?> format) {
    return value -> {
      if (!type.isInstance(value)) {
        throw new IllegalArgumentException(
            "The format takes "
                + type.getSimpleName()
                + " but was given "
                + value
                + ": name the class "
                + value.getClass().getSimpleName());
      }
      Object text = format.apply(type.cast(value));
      return text == null ? "" : Formats.str(text);
    };
  }

  static boolean isColor(@Nullable Object value) {
    if (!(value instanceof String text)) {
      return false;
    }
    String css = text.trim().toLowerCase(Locale.ROOT);
    return css.equals("none")
        || css.equals("currentcolor")
        || isColorFunction(css)
        || Colors.color(css) != null;
  }

  private static boolean isColorFunction(String css) {
    int open = css.indexOf('(');
    return open > 0
        && css.endsWith(")")
        && switch (css.substring(0, open)) {
          case "url",
              "var",
              "color",
              "color-mix",
              "light-dark",
              "rgb",
              "rgba",
              "hsl",
              "hsla",
              "hwb",
              "lab",
              "lch",
              "oklab",
              "oklch" ->
              true;
          default -> false;
        };
  }

  private static final class DefaultNumber {
    static final NumberFormatter FORMAT = Formats.format(",.3~f");
    static final NumberFormatter SMALL = Formats.format(".3~g");
  }
}
