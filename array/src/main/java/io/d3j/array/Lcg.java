package io.d3j.array;

/** The 32-bit linear congruential generator of Numerical Recipes. */
final class Lcg implements RandomNumbers {
  private static final int MULTIPLIER = 1_664_525;
  private static final int INCREMENT = 1_013_904_223;

  private int state;

  Lcg(double seed) {
    double whole = seed >= 0 && seed < 1 ? seed * 0x1p32 : Math.abs(seed);
    state = (int) (long) (whole % 0x1p32);
  }

  @Override
  public double getAsDouble() {
    state = state * MULTIPLIER + INCREMENT;
    return (double) Integer.toUnsignedLong(state) * 0x1p-32;
  }
}
