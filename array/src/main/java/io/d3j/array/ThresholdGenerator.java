package io.d3j.array;

/** Chooses where a {@link Binner} cuts, written {@code (values, min, max) -> ...}. */
@FunctionalInterface
public interface ThresholdGenerator {
  /**
   * Returns either a {@code Number}, the rough count of bins wanted, or the thresholds themselves
   * as a {@code double[]} or an {@code Iterable} of numbers or dates.
   */
  Object apply(double[] values, double min, double max);
}
