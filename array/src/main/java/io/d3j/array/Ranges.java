package io.d3j.array;

import java.util.List;

/** Arithmetic progressions. */
final class Ranges {
  private static final int LONGEST_ARRAY = Integer.MAX_VALUE - 8;

  private Ranges() {}

  static double[] of(double start, double stop, double step, Limits limits) {
    double[] values = new double[length(start, stop, step, limits)];
    for (int i = 0; i < values.length; i++) {
      values[i] = start + i * step;
    }
    return values;
  }

  static List<Integer> ofIntegers(int start, int stop, int step, Limits limits) {
    return Sequences.generate(length(start, stop, step, limits), i -> start + i * step);
  }

  /** Returns a length that is safe to allocate; zero if it is negative or NaN. */
  static int checkedLength(double length, Limit limit, Limits limits, String subject) {
    limits.check(limit, length, subject);
    if (length > LONGEST_ARRAY) {
      throw new IllegalArgumentException(subject + " (" + length + ") is more than an array holds");
    }
    return Math.max(0, (int) length);
  }

  /** An endless range is empty, as in D3. */
  private static int length(double start, double stop, double step, Limits limits) {
    double length = Math.ceil((stop - start) / step);
    return Double.isInfinite(length)
        ? 0
        : checkedLength(length, Limit.RANGE, limits, "The length of a range");
  }
}
