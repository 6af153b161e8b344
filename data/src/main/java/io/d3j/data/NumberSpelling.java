package io.d3j.data;

import io.d3j.format.internal.NumberParser;
import org.jspecify.annotations.Nullable;

/** Numbers as people and spreadsheets write them: {@code 1.234,5}, {@code −7}, {@code ($12)}. */
final class NumberSpelling {
  /** Bits for the decimal marks that a number, or a column of them, shows. */
  static final int POINT = 1;

  static final int COMMA = 2;

  private static final int LONGEST = 400;

  private NumberSpelling() {}

  /** Returns the one decimal mark with which text is a number, or 0 if both or neither will do. */
  static int evidence(String text) {
    if (text.indexOf(',') < 0) {
      int point = text.indexOf('.');
      if (point < 0) {
        return 0;
      }
      // The usual case, quickly: what follows the point is no group of three digits.
      boolean ungrouped = text.length() - point != 4 && isDigit(text.charAt(text.length() - 1));
      if (ungrouped
          && !Double.isNaN(NumberParser.parse(text))
          && text.indexOf('e') < 0
          && text.indexOf('E') < 0) {
        return POINT;
      }
    }
    int marks = (plain(text, '.') == null ? 0 : POINT) | (plain(text, ',') == null ? 0 : COMMA);
    return marks == (POINT | COMMA) ? 0 : marks;
  }

  static boolean isNumber(String text) {
    return plain(text, '.') != null || plain(text, ',') != null;
  }

  /** Returns the number as a program would write it, or null if it is none with this mark. */
  static @Nullable String plain(String text, char decimal) {
    if (text.length() > LONGEST) {
      return null;
    }
    String number = Blanks.trim(narrow(text));
    int start = 0;
    int end = number.length();
    int minuses = 0;
    int brackets = 0;
    for (; start < end && isAffix(number.charAt(start), '('); start++) {
      minuses += number.charAt(start) == '-' || number.charAt(start) == '(' ? 1 : 0;
      brackets += number.charAt(start) == '(' ? 1 : 0;
    }
    for (; start < end && isAffix(number.charAt(end - 1), ')'); end--) {
      // A trailing plus, as in 65+, means "or more".
      minuses += number.charAt(end - 1) == '-' ? 1 : number.charAt(end - 1) == '+' ? 2 : 0;
      brackets -= number.charAt(end - 1) == ')' ? 1 : 0;
    }
    var out = new StringBuilder(end - start + 1).append(minuses == 1 ? "-" : "");
    int i = minuses > 1 || brackets != 0 ? -1 : wholePart(number, start, end, decimal, out);
    if (i < 0) {
      return null;
    }
    if (i < end && number.charAt(i) == decimal) {
      out.append('.');
      i++;
    }
    for (; i < end; i++) {
      char c = number.charAt(i);
      if (!isDigit(c) && "eE+-".indexOf(c) < 0) {
        return null;
      }
      out.append(c);
    }
    String plain = out.toString();
    return start == end || Double.isNaN(NumberParser.parse(plain)) ? null : plain;
  }

  /** Copies digits, checking their groups; returns where they stop, or -1 if badly grouped. */
  private static int wholePart(String number, int start, int end, char decimal, StringBuilder out) {
    char separator = 0;
    int run = 0;
    int i = start;
    for (; i < end; i++) {
      char c = number.charAt(i);
      if (isDigit(c)) {
        out.append(c);
        run++;
      } else if (c != decimal && ".,' ".indexOf(c) >= 0) {
        boolean fits =
            separator == 0
                ? run >= 1 && run <= 3 && number.charAt(start) != '0'
                : c == separator && (run == 3 || (run == 2 && c == ',')); // India: 12,34,567
        if (!fits) {
          return -1;
        }
        separator = c;
        run = 0;
      } else {
        break;
      }
    }
    return separator == 0 || run == 3 ? i : -1;
  }

  private static boolean isAffix(char c, char bracket) {
    return c == '-'
        || c == '+'
        || c == ' '
        || c == bracket
        || Character.getType(c) == Character.CURRENCY_SYMBOL;
  }

  static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  /** Replaces other scripts' digits, and typographic dashes, spaces and quotes, with ASCII. */
  static String narrow(String text) {
    char[] chars = null;
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= 0x80) {
        chars = chars == null ? text.toCharArray() : chars;
        chars[i] = narrow(chars[i]);
      }
    }
    return chars == null ? text : new String(chars);
  }

  private static char narrow(char c) {
    if (Character.isDigit(c)) {
      return (char) ('0' + Character.digit(c, 10));
    }
    if (c == '−' || Character.getType(c) == Character.DASH_PUNCTUATION) {
      return '-';
    }
    if (c >= '！' && c <= '～') {
      return (char) (c - '！' + '!');
    }
    return c == '’' ? '\'' : Character.isSpaceChar(c) ? ' ' : c;
  }
}
