package io.d3j.time;

import io.d3j.time.internal.Millis;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the fields of one text. */
final class TimeReader {
  private final ParsedFields fields = new ParsedFields();
  private final String text;
  private int position;
  private boolean failed;

  TimeReader(String text) {
    this.text = text;
  }

  @Nullable ParsedFields read(TimePattern pattern) {
    for (TimePattern.Part part : pattern.parts()) {
      String literal = part.literal();
      if (literal != null) {
        expect(literal);
      } else {
        directive(part.directive(), pattern.locale());
      }
      if (failed) {
        return null;
      }
    }
    return position == text.length() ? fields : null;
  }

  private void directive(char directive, TimeLocaleDefinition locale) {
    switch (directive) {
      case 'a' -> fields.weekday = name(locale.shortDays());
      case 'A' -> fields.weekday = name(locale.days());
      case 'b' -> fields.month = name(locale.shortMonths()) + 1;
      case 'B' -> fields.month = name(locale.months()) + 1;
      case 'd', 'e' -> fields.day = number(2);
      case 'f' -> fields.millisecond = number(6) / 1000;
      case 'g', 'y' -> {
        long year = number(2);
        fields.year = year + (year > 68 ? 1900 : 2000);
      }
      case 'G', 'Y' -> fields.year = number(4);
      case 'H', 'I' -> fields.hour = number(2);
      case 'j' -> {
        fields.month = 1;
        fields.day = number(3);
      }
      case 'L' -> fields.millisecond = number(3);
      case 'm' -> fields.month = number(2);
      case 'M' -> fields.minute = number(2);
      case 'p' -> fields.period = name(locale.periods());
      case 'q' -> fields.quarter = number(1);
      case 'Q' -> fields.epochMillis = number(text.length());
      case 's' -> fields.epochSeconds = number(text.length());
      case 'S' -> fields.second = number(2);
      case 'u' -> fields.isoWeekday = number(1);
      case 'U' -> fields.sundayWeek = number(2);
      case 'V' -> fields.isoWeek = number(2);
      case 'w' -> fields.weekday = number(1);
      case 'W' -> fields.mondayWeek = number(2);
      case 'Z' -> fields.offsetMinutes = offset();
      case '%' -> expect("%");
      default -> failed = true;
    }
  }

  private boolean skip(String literal) {
    boolean found = text.startsWith(literal, position);
    position += found ? literal.length() : 0;
    return found;
  }

  private void expect(String literal) {
    failed |= !skip(literal);
  }

  /** The longest name wins, so that one which starts with another can still be read. */
  private long name(List<String> names) {
    int found = -1;
    int length = -1;
    for (int i = 0; i < names.size(); i++) {
      String name = names.get(i);
      if (name.length() >= length && text.regionMatches(true, position, name, 0, name.length())) {
        found = i;
        length = name.length();
      }
    }
    failed |= found < 0;
    position += length;
    return found;
  }

  /** Leading space counts towards the width. Huge numbers saturate just beyond any valid time. */
  private long number(int width) {
    int end = Math.min(text.length(), position + width);
    while (position < end
        && (Character.isWhitespace(text.charAt(position))
            || Character.isSpaceChar(text.charAt(position)))) {
      position++;
    }
    failed |= position == end || !isDigit(position);
    long value = 0;
    while (position < end && isDigit(position)) {
      value = Math.min(value * 10 + (text.charAt(position++) - '0'), Millis.MAX + 1);
    }
    return value;
  }

  private long offset() {
    if (skip("Z")) {
      return 0;
    }
    boolean west = skip("-");
    failed |= !(west || skip("+")) || !twoDigits(position);
    long minutes = number(2) * 60;
    if (twoDigits(position) || (twoDigits(position + 1) && skip(":"))) {
      minutes += number(2);
    }
    return west ? -minutes : minutes;
  }

  private boolean twoDigits(int index) {
    return isDigit(index) && isDigit(index + 1);
  }

  private boolean isDigit(int index) {
    return index < text.length() && text.charAt(index) >= '0' && text.charAt(index) <= '9';
  }
}
