package io.d3j.array;

import java.util.function.DoubleSupplier;

/** A generator of random numbers. It may hold state, so give each thread its own. */
@FunctionalInterface
public interface RandomNumbers extends DoubleSupplier {
  /** Returns the next number. */
  default double apply() {
    return getAsDouble();
  }
}
