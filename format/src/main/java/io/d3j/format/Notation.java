package io.d3j.format;

import io.d3j.array.internal.JsMath;
import io.d3j.format.internal.Decimal;
import io.d3j.format.internal.NumberText;
import io.d3j.format.internal.RoundedText;
import java.math.BigDecimal;
import java.util.Locale;

/** The digits of a magnitude under each format type, before signs, grouping and locale. */
final class Notation {
  private Notation() {}

  static String of(char type, double magnitude, int precision) {
    return switch (type) {
      case 'f' -> RoundedText.toFixed(magnitude, precision);
      case '%' -> RoundedText.toFixed(magnitude * 100, precision);
      case 'e' -> RoundedText.toExponential(magnitude, precision);
      case 'r' -> rounded(magnitude, precision);
      case 'p' -> rounded(magnitude * 100, precision);
      case 'd' -> integer(JsMath.round(magnitude));
      case 'b' -> inRadix(magnitude, 2);
      case 'o' -> inRadix(magnitude, 8);
      case 'x' -> inRadix(magnitude, 16);
      case 'X' -> inRadix(magnitude, 16).toUpperCase(Locale.ROOT);
      default -> RoundedText.toPrecision(magnitude, precision);
    };
  }

  /** Returns the digits of a magnitude, already rounded, counted in a power of a thousand. */
  static String inUnit(double magnitude, Decimal rounded, int power, Units units) {
    int point = rounded.exponent() - 3 * power + 1;
    String digits = rounded.digits();
    if (point <= 0 && units.equals(Units.SI)) {
      // Below the smallest prefix, D3 counts the leading zeros against the precision.
      int left = digits.length() + point - 1;
      digits =
          (left > 0 ? Decimal.significant(magnitude, left) : Decimal.shortest(magnitude)).digits();
    }
    return Decimal.withPoint(digits, point);
  }

  /** Drops the zeros that end a fraction, and the point if nothing is left after it. */
  static String trim(String text) {
    int point = text.indexOf('.');
    if (point < 0) {
      return text;
    }
    int end = endOfDigits(text, point + 1);
    int kept = end;
    while (text.charAt(kept - 1) == '0') {
      kept--;
    }
    return text.substring(0, kept == point + 1 ? point : kept).concat(text.substring(end));
  }

  static int endOfDigits(String text, int start) {
    int end = start;
    while (end < text.length() && isDigit(text.charAt(end))) {
      end++;
    }
    return end;
  }

  static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  private static String rounded(double magnitude, int precision) {
    return magnitude == 0 || Double.isInfinite(magnitude)
        ? NumberText.of(magnitude)
        : Decimal.significant(magnitude, precision).plain();
  }

  private static String integer(double whole) {
    if (whole < 1e21) {
      return NumberText.of(whole);
    }
    return Double.isInfinite(whole) ? "∞" : Decimal.shortest(whole).plain();
  }

  private static String inRadix(double magnitude, int radix) {
    if (magnitude < 0x1p63) {
      return Long.toString(Math.round(magnitude), radix);
    }
    return Double.isInfinite(magnitude)
        ? "Infinity"
        : new BigDecimal(magnitude).toBigInteger().toString(radix);
  }
}
