package io.d3j.format.internal;

/** JavaScript's {@code toFixed}, {@code toPrecision} and {@code toExponential}. */
public final class RoundedText {
  private RoundedText() {}

  /** Prints with a fixed number of decimals, or from 1e21 up as {@link NumberText} does. */
  public static String toFixed(double value, int decimals) {
    checkDigits(decimals, 0);
    if (!(Math.abs(value) < 1e21)) {
      return NumberText.of(value);
    }
    String units = Decimal.units(Math.abs(value), decimals);
    return signed(value, Decimal.withPoint(units, units.length() - decimals));
  }

  /** Prints a number of significant digits, with an exponent if they do not reach the point. */
  public static String toPrecision(double value, int digits) {
    checkDigits(digits, 1);
    if (!Double.isFinite(value)) {
      return NumberText.of(value);
    }
    Decimal decimal = Decimal.significant(Math.abs(value), digits);
    boolean plain = decimal.exponent() >= -6 && decimal.exponent() < digits;
    return signed(value, plain ? decimal.plain() : decimal.scientific());
  }

  /** Prints one digit, a fixed number of decimals and an exponent. */
  public static String toExponential(double value, int decimals) {
    checkDigits(decimals, 0);
    return Double.isFinite(value)
        ? signed(value, Decimal.significant(Math.abs(value), decimals + 1).scientific())
        : NumberText.of(value);
  }

  /** Prints the shortest digits that read back, and an exponent. */
  public static String toExponential(double value) {
    return Double.isFinite(value)
        ? signed(value, Decimal.shortest(Math.abs(value)).scientific())
        : NumberText.of(value);
  }

  private static String signed(double value, String magnitude) {
    return value < 0 ? "-".concat(magnitude) : magnitude;
  }

  private static void checkDigits(int digits, int least) {
    if (digits < least || digits > 100) {
      throw new IllegalArgumentException(
          "Invalid number of digits " + digits + ": it must be from " + least + " to 100");
    }
  }
}
