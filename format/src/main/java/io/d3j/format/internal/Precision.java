package io.d3j.format.internal;

/** The digits needed to tell values a step apart; NaN where a zero or infinity leaves it open. */
public final class Precision {
  private Precision() {}

  /** Returns the decimals for fixed-point notation. */
  public static double fixed(double step) {
    return Math.max(0, -exponent(step));
  }

  /** Returns the decimals for use with the SI prefix of a value. */
  public static double prefix(double step, double value) {
    return Math.max(
        0, Math.max(-8, Math.min(8, Math.floor(exponent(value) / 3))) * 3 - exponent(step));
  }

  /** Returns the significant digits for values up to a maximum. */
  public static double round(double step, double max) {
    return Math.max(0, exponent(Math.abs(max) - Math.abs(step)) - exponent(step)) + 1;
  }

  /** Returns the power of ten of a value's first digit. */
  public static double exponent(double value) {
    return value == 0 || !Double.isFinite(value)
        ? Double.NaN
        : Decimal.shortest(Math.abs(value)).exponent();
  }
}
