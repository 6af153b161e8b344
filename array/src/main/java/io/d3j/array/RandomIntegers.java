package io.d3j.array;

import java.util.function.IntSupplier;

/** A generator of random integers. It may hold state, so give each thread its own. */
@FunctionalInterface
public interface RandomIntegers extends IntSupplier {
  /** Returns the next integer. */
  default int apply() {
    return getAsInt();
  }
}
