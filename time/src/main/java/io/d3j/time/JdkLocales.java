package io.d3j.time;

import java.time.DayOfWeek;
import java.time.LocalTime;
import java.time.Month;
import java.time.chrono.IsoChronology;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.FormatStyle;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Builds a locale definition from the JDK's CLDR data. */
final class JdkLocales {
  private JdkLocales() {}

  static TimeLocaleDefinition definition(Locale locale) {
    var period = DateTimeFormatter.ofPattern("a", locale);
    return new TimeLocaleDefinition(
        specifier(FormatStyle.MEDIUM, FormatStyle.MEDIUM, locale),
        specifier(FormatStyle.SHORT, null, locale),
        specifier(null, FormatStyle.MEDIUM, locale),
        List.of(period.format(LocalTime.MIDNIGHT), period.format(LocalTime.NOON)),
        days(TextStyle.FULL, locale),
        days(TextStyle.SHORT, locale),
        months(TextStyle.FULL, locale),
        months(TextStyle.SHORT, locale));
  }

  private static List<String> days(TextStyle style, Locale locale) {
    return IntStream.range(0, 7)
        .mapToObj(i -> DayOfWeek.SUNDAY.plus(i).getDisplayName(style, locale))
        .toList();
  }

  private static List<String> months(TextStyle style, Locale locale) {
    return Stream.of(Month.values()).map(month -> month.getDisplayName(style, locale)).toList();
  }

  private static String specifier(
      @Nullable FormatStyle date, @Nullable FormatStyle time, Locale locale) {
    String pattern =
        DateTimeFormatterBuilder.getLocalizedDateTimePattern(
            date, time, IsoChronology.INSTANCE, locale);
    var specifier = new StringBuilder();
    boolean quoted = false;
    for (int i = 0; i < pattern.length(); ) {
      char c = pattern.charAt(i);
      int length = 1;
      if (pattern.startsWith("''", i)) {
        specifier.append(c);
        length = 2;
      } else if (c == '\'') {
        quoted = !quoted;
      } else if (!quoted && c < 128 && Character.isLetter(c)) {
        while (i + length < pattern.length() && pattern.charAt(i + length) == c) {
          length++;
        }
        specifier.append(directive(c, length));
      } else {
        specifier.append(c == '%' ? "%%" : String.valueOf(c));
      }
      i += length;
    }
    return specifier.toString().strip();
  }

  /** Years are always in full, as in D3's own locales; eras and zone names have no directive. */
  private static String directive(char letter, int length) {
    String number = length == 1 ? "%-" : "%";
    return switch (letter) {
      case 'y', 'u', 'Y' -> "%Y";
      case 'M', 'L' -> length <= 2 ? number + "m" : length == 3 ? "%b" : "%B";
      case 'd' -> number + "d";
      case 'E', 'c', 'e' -> length <= 3 ? "%a" : "%A";
      case 'H', 'k' -> number + "H";
      case 'h', 'K' -> number + "I";
      case 'm' -> number + "M";
      case 's' -> number + "S";
      case 'a', 'B' -> "%p";
      default -> "";
    };
  }
}
