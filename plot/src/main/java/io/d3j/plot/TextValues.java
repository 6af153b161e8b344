package io.d3j.plot;

import io.d3j.time.Times;
import java.time.Instant;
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
}
