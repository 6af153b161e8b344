package io.d3j.interpolate;

import java.util.Arrays;

/** Interpolates arrays of numbers by position, into a new array or one of the caller's. */
public final class NumberArrayInterpolator implements Interpolator<double[]> {
  private final double[] start;
  private final double[] end;

  NumberArrayInterpolator(double[] a, double[] b) {
    start = Arrays.copyOf(a, Math.min(a.length, b.length));
    end = b.clone();
  }

  @Override
  public double[] apply(double t) {
    return apply(t, new double[end.length]);
  }

  /**
   * Writes the values at {@code t} to the start of a buffer and returns it, allocating nothing.
   *
   * @throws IllegalArgumentException if the buffer is too short
   */
  public double[] apply(double t, double[] buffer) {
    if (buffer.length < end.length) {
      throw new IllegalArgumentException(
          "A buffer of " + buffer.length + " numbers is too short: it needs " + end.length);
    }
    for (int i = 0; i < start.length; i++) {
      buffer[i] = Numbers.mix(start[i], end[i], t);
    }
    System.arraycopy(end, start.length, buffer, start.length, end.length - start.length);
    return buffer;
  }
}
