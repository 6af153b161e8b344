package io.d3j.format.internal;

import java.math.BigDecimal;
import java.math.RoundingMode;

/**
 * The decimal digits of a finite magnitude, rounded as JavaScript rounds: from the exact binary
 * value, with ties going up.
 *
 * @param digits the digits, the first of which is not zero unless all are
 * @param exponent the power of ten of the first digit
 */
public record Decimal(String digits, int exponent) {
  /** Returns the fewest digits that read back as the magnitude. */
  public static Decimal shortest(double magnitude) {
    if (magnitude == 0) {
      return new Decimal("0", 0);
    }
    int exponent = Schubfach.exponent(magnitude);
    long significand = Schubfach.significand(magnitude, exponent);
    for (; significand % 10 == 0; significand /= 10) {
      exponent++;
    }
    String digits = Long.toString(significand);
    return new Decimal(digits, exponent + digits.length() - 1);
  }

  /** Returns exactly {@code count} significant digits. */
  public static Decimal significant(double magnitude, int count) {
    if (magnitude == 0) {
      return new Decimal("0".repeat(count), 0);
    }
    int exponent = Schubfach.exponent(magnitude);
    int first = exponent + PowerOfTen.digitCount(Schubfach.significand(magnitude, exponent)) - 1;
    if (count > 15 || magnitude < Double.MIN_NORMAL) {
      // This many digits can tell a value from the power of ten just above that is its shortest.
      var exact = new BigDecimal(magnitude);
      first = exact.precision() - exact.scale() - 1;
    }
    String digits = units(magnitude, count - 1 - first);
    return digits.length() > count
        ? new Decimal(digits.substring(0, count), first + 1)
        : new Decimal(digits, first);
  }

  /** Returns the digits of the integer nearest to {@code magnitude × 10^decimals}. */
  static String units(double magnitude, int decimals) {
    if (Math.abs(decimals) < PowerOfTen.DOUBLES.length) {
      double scale = PowerOfTen.DOUBLES[Math.abs(decimals)];
      double scaled = decimals < 0 ? magnitude / scale : magnitude * scale;
      double nearest = Math.rint(scaled);
      // Halves are doubles here, so the scaling's rounding can land on one but never cross it.
      if (scaled < 0x1p52 && Math.abs(scaled - nearest) != 0.5) {
        return Long.toString((long) nearest);
      }
    }
    return new BigDecimal(magnitude)
        .setScale(decimals, RoundingMode.HALF_UP)
        .unscaledValue()
        .toString();
  }

  /** Returns the digits with no exponent, padded with zeros as far as the point. */
  public String plain() {
    return withPoint(digits, exponent + 1);
  }

  /** Returns the digits in the form {@code 1.25e+3}. */
  public String scientific() {
    return withPoint(digits, 1)
        .concat(exponent < 0 ? "e" : "e+")
        .concat(Integer.toString(exponent));
  }

  /** Puts a point after the given number of digits, which may lie outside them on either side. */
  public static String withPoint(String digits, int point) {
    int length = digits.length();
    if (point >= length) {
      return digits.concat("0".repeat(point - length));
    }
    var text = new StringBuilder();
    if (point <= 0) {
      return text.append("0.").append("0".repeat(-point)).append(digits).toString();
    }
    return text.append(digits).insert(point, '.').toString();
  }
}
