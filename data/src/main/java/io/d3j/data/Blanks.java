package io.d3j.data;

import io.d3j.format.internal.NumberParser;
import java.util.Locale;
import java.util.Set;

/** White space as JavaScript has it, and the marks that people type for "no value". */
final class Blanks {
  private static final Set<String> MISSING =
      Set.of(
          "", "na", "n/a", "n.a.", "nan", "null", "none", "nil", "-", "--", "–", "—", ".", "..",
          "...", "?", "\\n");

  private Blanks() {}

  static boolean isBlank(String text, int start, int end) {
    for (int i = start; i < end; i++) {
      if (!NumberParser.isSpace(text.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && NumberParser.isSpace(text.charAt(start))) {
      start++;
    }
    while (start < end && NumberParser.isSpace(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  /** Returns whether text is blank, a mark such as {@code n/a}, or a spreadsheet's error value. */
  static boolean isMissing(String text) {
    String mark = trim(text).toLowerCase(Locale.ROOT);
    return MISSING.contains(mark)
        || (mark.startsWith("#")
            && (mark.endsWith("!") || mark.endsWith("?") || mark.equals("#n/a")));
  }
}
