package io.d3j.shape;

import java.util.Arrays;

/** A growing run of points, as two columns. */
final class PointBuffer {
  double[] x = new double[8];
  double[] y = new double[8];
  int size;

  void add(double pointX, double pointY) {
    if (size == x.length) {
      x = Arrays.copyOf(x, 2 * size);
      y = Arrays.copyOf(y, 2 * size);
    }
    x[size] = pointX;
    y[size++] = pointY;
  }
}
