package io.d3j.format.internal;

/**
 * Finds the shortest decimal, {@code significand × 10^exponent}, that reads back as a positive
 * finite double, by Raffaello Giulietti's method ("The Schubfach way to render doubles", 2020). The
 * two parts come from two calls so that nothing is allocated.
 */
final class Schubfach {
  private static final long HIDDEN_BIT = 1L << 52;
  private static final long LOG10_OF_2 = 661_971_961_083L; // Scaled by 2^41, as is the next.
  private static final long LOG10_OF_THREE_QUARTERS = -274_743_187_321L;

  private Schubfach() {}

  /** Returns the exponent at which 1 to 10 decimals fall in the value's rounding interval. */
  static int exponent(double value) {
    long bits = Double.doubleToRawLongBits(value);
    long offset = hasCloserNeighbourBelow(bits) ? LOG10_OF_THREE_QUARTERS : 0;
    return (int) ((binaryExponent(bits) * LOG10_OF_2 + offset) >> 41);
  }

  /** Returns at most 17 digits, which may end in zeros. */
  static long significand(double value, int exponent) {
    long bits = Double.doubleToRawLongBits(value);
    long mantissa = bits < HIDDEN_BIT ? bits : (bits & (HIDDEN_BIT - 1)) | HIDDEN_BIT;
    PowerOfTen scale = PowerOfTen.of(-exponent);
    int shift = binaryExponent(bits) + PowerOfTen.binaryExponent(-exponent) + 2;

    // All in quarters of a last digit. Ties read back as the even mantissa, so an odd one's
    // interval leaves out its ends.
    long quarters = mantissa << 2;
    long open = mantissa & 1;
    long reachBelow = hasCloserNeighbourBelow(bits) ? 1 : 2;
    long exact = scale.timesRoundedToOdd(quarters << shift);
    long lowest = scale.timesRoundedToOdd((quarters - reachBelow) << shift) + open;
    long highest = scale.timesRoundedToOdd((quarters + 2) << shift) - open;

    // The interval holds at most one multiple of ten, and that is shorter than any other choice.
    long multipleOfTen = highest / 40 * 10;
    if (multipleOfTen << 2 >= lowest) {
      return multipleOfTen;
    }
    long floor = exact >> 2;
    long nearest = (exact + 1 + (floor & 1)) >> 2;
    return nearest << 2 < lowest ? nearest + 1 : nearest << 2 > highest ? floor : nearest;
  }

  private static int binaryExponent(long bits) {
    return Math.max((int) (bits >>> 52), 1) - 1075;
  }

  private static boolean hasCloserNeighbourBelow(long bits) {
    return (bits & (HIDDEN_BIT - 1)) == 0 && bits > HIDDEN_BIT;
  }
}
