package io.d3j.array;

import java.util.Arrays;

/**
 * A sum without rounding error, kept as non-overlapping parts (Shewchuk, "Adaptive Precision
 * Floating-Point Arithmetic and Fast Robust Geometric Predicates", 1997). Not thread-safe.
 */
public final class Adder {
  private double[] parts = new double[8];
  private int count;

  /** Creates a sum of zero. */
  public Adder() {}

  /** Adds a number and returns this adder. */
  public Adder add(double value) {
    double carry = value;
    int kept = 0;
    for (int i = 0; i < count; i++) {
      double part = parts[i];
      double sum = carry + part;
      double error = Math.abs(carry) < Math.abs(part) ? carry - (sum - part) : part - (sum - carry);
      if (Math.abs(error) > 0) {
        parts[kept++] = error;
      }
      carry = sum;
    }
    if (kept == parts.length) {
      parts = Arrays.copyOf(parts, 2 * kept);
    }
    parts[kept] = carry;
    count = kept + 1;
    return this;
  }

  /** Returns the double nearest to the exact sum. */
  public double valueOf() {
    if (count == 0) {
      return 0;
    }
    int next = count - 1;
    double total = parts[next];
    double error = 0;
    while (next > 0 && error == 0) {
      double part = parts[--next];
      double sum = total + part;
      error = part - (sum - total);
      total = sum;
    }
    // What looked like a tie is not one if the smaller parts lean the same way as the error.
    boolean leans = next > 0 && Math.signum(error) == Math.signum(parts[next - 1]);
    return leans && (total + 2 * error) - total == 2 * error ? total + 2 * error : total;
  }
}
