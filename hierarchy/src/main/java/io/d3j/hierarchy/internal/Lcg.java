package io.d3j.hierarchy.internal;

import java.util.function.DoubleSupplier;

/**
 * The fixed sequence behind layouts' random choices, so that they repeat and equal D3's: the linear
 * congruential generator of Numerical Recipes, modulo 2^32, seeded with 1.
 */
public final class Lcg implements DoubleSupplier {
  private int state = 1;

  /** Starts the sequence. */
  public Lcg() {}

  @Override
  public double getAsDouble() {
    state = 1_664_525 * state + 1_013_904_223;
    return Integer.toUnsignedLong(state) * 0x1p-32;
  }
}
