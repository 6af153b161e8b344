package io.d3j.plot;

import io.d3j.time.Times;
import java.time.Instant;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Recognises numbers and dates that are held as text. */
final class TextValues {
  private static final Pattern NUMBER =
      Pattern.compile("\\s*+[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?\\s*+");
  private static final Pattern DATE =
      Pattern.compile(
          "\\d{4}-\\d\\d(-\\d\\d([T ]\\d\\d:\\d\\d.*)?)?|\\d{1,2}[/.]\\d{1,2}[/.]\\d{4}|\\d{4}/\\d\\d?/\\d\\d?|[A-Z][a-z]{2} \\d\\d?,? \\d{4}");

  private TextValues() {}

  static boolean isNumber(String text) {
    return NUMBER.matcher(text).matches();
  }

  static boolean isDate(String text) {
    return DATE.matcher(text).matches();
  }

  /** Reads a decimal number, or an ISO 8601 date as milliseconds; NaN for other text. */
  static double number(String text) {
    if (isNumber(text)) {
      return Double.parseDouble(text);
    }
    Instant time = isDate(text) ? Times.isoParse(text) : null;
    return time == null ? Double.NaN : (double) time.toEpochMilli();
  }

  /**
   * Reads a column of text that is all numbers or all ISO 8601 dates; returns any other as it is.
   */
  static Column parse(Column column) {
    if (allText(column, TextValues::isNumber)) {
      return Column.of(column.numbers()).as(column.role());
    }
    return allText(column, text -> isDate(text) && !Double.isNaN(number(text)))
        ? Column.of(column.numbers(), true).as(column.role())
        : column;
  }

  /**
   * Returns whether every value is text that is blank or passes the test, and some are not blank.
   */
  static boolean allText(Column column, Predicate<String> test) {
    return column.all(value -> value instanceof String text && (text.isBlank() || test.test(text)))
        && !column.all(value -> value.toString().isBlank());
  }
}
