package io.d3j.dom.internal.style;

import io.d3j.dom.internal.Ascii;
import io.d3j.format.internal.NumberParser;
import io.d3j.format.internal.NumberText;
import io.d3j.format.internal.RoundedText;

/** Reads CSS numbers, lengths and angles. What is not one gives NaN. */
public final class Lengths {
  /** The size of {@code medium} text, in pixels. */
  static final double MEDIUM = 16;

  private static final double INCH = 96;
  private static final int PRINTED_DIGITS = 6;

  private Lengths() {}

  /** Returns a number that has no unit. */
  public static double number(String text) {
    return unitStart(text) == text.length() ? magnitude(text, text.length()) : Double.NaN;
  }

  /**
   * Returns a length in pixels; a bare number is one.
   *
   * @param whole what a percentage is of
   */
  public static double pixels(String text, double fontSize, double rootFontSize, double whole) {
    int unit = unitStart(text);
    double value = magnitude(text, unit);
    return switch (Ascii.lower(text.substring(unit))) {
      case "", "px" -> value;
      case "%" -> value * whole / 100;
      case "em" -> value * fontSize;
      case "rem" -> value * rootFontSize;
      case "ex", "ch" -> value * fontSize / 2; // CSS's own fallback for an unknown font.
      case "pt" -> value * INCH / 72;
      case "pc" -> value * INCH / 6;
      case "in" -> value * INCH;
      case "cm" -> value * INCH / 2.54;
      case "mm" -> value * INCH / 25.4;
      case "q" -> value * INCH / 101.6;
      default -> Double.NaN;
    };
  }

  /** Returns an angle in degrees; a bare number is one. */
  public static double degrees(String text) {
    int unit = unitStart(text);
    double value = magnitude(text, unit);
    return switch (Ascii.lower(text.substring(unit))) {
      case "", "deg" -> value;
      case "rad" -> Math.toDegrees(value);
      case "grad" -> value * 0.9;
      case "turn" -> value * 360;
      default -> Double.NaN;
    };
  }

  /** Returns a number, or a percentage of a whole. */
  public static double amount(String text, double whole) {
    return text.endsWith("%") ? pixels(text, 0, 0, whole) : number(text);
  }

  /** Prints a number to as many digits as a browser does. */
  static String print(double value) {
    return NumberText.of(
        (int) value == value
            ? value
            : Double.parseDouble(RoundedText.toPrecision(value, PRINTED_DIGITS)));
  }

  private static int unitStart(String text) {
    int start = text.length();
    while (start > 0 && !Ascii.isDigit(text.charAt(start - 1))) {
      start--;
    }
    return start;
  }

  private static double magnitude(String text, int end) {
    // JavaScript's 0x10, 0o10 and 0b10 are not CSS.
    boolean radix = end > 1 && "xob".indexOf(Ascii.lower(text.charAt(1))) >= 0;
    double value = end == 0 || radix ? Double.NaN : NumberParser.parse(text, 0, end);
    return Double.isFinite(value) ? value : Double.NaN;
  }
}
