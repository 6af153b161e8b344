package io.d3j.format.internal;

import java.math.BigInteger;

/** Reads a number as JavaScript's {@code +text} does. */
public final class NumberParser {
  private static final long EIGHTEEN_DIGITS = 100_000_000_000_000_000L;
  private static final int HUGE_EXPONENT = 100_000_000;

  private NumberParser() {}

  /** Returns the number, 0 for blank text, or NaN for anything else. */
  public static double parse(String text) {
    return parse(text, 0, text.length());
  }

  /** As {@link #parse(String)}, for the characters from {@code start} up to {@code end}. */
  public static double parse(String text, int start, int end) {
    while (start < end && isSpace(text.charAt(start))) {
      start++;
    }
    while (start < end && isSpace(text.charAt(end - 1))) {
      end--;
    }
    if (start == end) {
      return 0;
    }
    char first = text.charAt(start);
    if (first == '0' && end - start > 2) {
      int radix = radix(text.charAt(start + 1));
      if (radix != 10) {
        return parseInteger(text, start + 2, end, radix);
      }
    }
    double magnitude = parseDecimal(text, first == '-' || first == '+' ? start + 1 : start, end);
    return first == '-' ? -magnitude : magnitude;
  }

  /** Returns whether JavaScript's {@code trim} removes the character. */
  public static boolean isSpace(char c) {
    if (c < 0x80) {
      return c <= ' ' && (c == ' ' || (c >= '\t' && c <= '\r'));
    }
    return c == 0xFEFF || Character.isSpaceChar(c);
  }

  private static int radix(char marker) {
    return switch (marker) {
      case 'x', 'X' -> 16;
      case 'o', 'O' -> 8;
      case 'b', 'B' -> 2;
      default -> 10;
    };
  }

  private static double parseInteger(String text, int start, int end, int radix) {
    int significant = 0;
    for (int i = start; i < end; i++) {
      char c = text.charAt(i);
      if (c >= 0x80 || Character.digit(c, radix) < 0) {
        return Double.NaN;
      }
      significant += significant > 0 || c != '0' ? 1 : 0;
    }
    return significant > Double.MAX_EXPONENT + 1
        ? Double.POSITIVE_INFINITY
        : new BigInteger(text.substring(start, end), radix).doubleValue();
  }

  private static double parseDecimal(String text, int start, int end) {
    long significand = 0;
    boolean truncated = false;
    int point = -1;
    int i = start;
    for (; i < end; i++) {
      char c = text.charAt(i);
      if (c >= '0' && c <= '9') {
        truncated |= significand >= EIGHTEEN_DIGITS;
        significand = significand * 10 + (c - '0');
      } else if (c == '.' && point < 0) {
        point = i;
      } else {
        break;
      }
    }
    if (i - start == (point < 0 ? 0 : 1)) {
      boolean infinity = end - start == 8 && text.startsWith("Infinity", start);
      return infinity ? Double.POSITIVE_INFINITY : Double.NaN;
    }
    double exponent = (i < end ? parseExponent(text, i, end) : 0) - (point < 0 ? 0 : i - point - 1);
    if (Double.isNaN(exponent)) {
      return Double.NaN;
    }
    double value = truncated ? Double.NaN : scale(significand, (int) exponent);
    return Double.isNaN(value) ? Double.parseDouble(text.substring(start, end)) : value;
  }

  private static double parseExponent(String text, int start, int end) {
    if ((text.charAt(start) | 0x20) != 'e' || start + 1 == end) {
      return Double.NaN;
    }
    char sign = text.charAt(start + 1);
    int first = sign == '-' || sign == '+' ? start + 2 : start + 1;
    int exponent = 0;
    for (int i = first; i < end; i++) {
      char c = text.charAt(i);
      if (c < '0' || c > '9') {
        return Double.NaN;
      }
      exponent = Math.min(exponent * 10 + (c - '0'), HUGE_EXPONENT);
    }
    return first == end ? Double.NaN : sign == '-' ? -exponent : exponent;
  }

  /**
   * Returns the double nearest to {@code significand × 10^exponent}, or NaN if that takes more
   * precision: Clinger's exact case, then one wide multiplication after Eisel and Lemire.
   */
  private static double scale(long significand, int exponent) {
    if (significand == 0) {
      return 0;
    }
    if (significand < 1L << 53 && exponent >= -22 && exponent <= 22) {
      double power = PowerOfTen.DOUBLES[Math.abs(exponent)];
      return exponent < 0 ? (double) significand / power : (double) significand * power;
    }
    if (Math.abs(exponent) > 280) {
      return Double.NaN;
    }
    int shift = Long.numberOfLeadingZeros(significand) - 1;
    long product = Math.multiplyHigh(significand << shift, PowerOfTen.of(exponent).high());
    long half = Long.highestOneBit(product) >> 53;
    long dropped = product & (2 * half - 1);
    // The product falls short by less than two, which matters only beside a tie.
    if (dropped == half || dropped == half - 1) {
      return Double.NaN;
    }
    long binaryExponent = PowerOfTen.binaryExponent(exponent) + 2L - shift;
    return (double) product * Double.longBitsToDouble((binaryExponent + 1023) << 52);
  }
}
