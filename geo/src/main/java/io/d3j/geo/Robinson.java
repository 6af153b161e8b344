package io.d3j.geo;

import static java.lang.Math.PI;

import io.d3j.path.Point;

/** Robinson's table (1974), read by quadratic interpolation as d3-geo-projection reads it. */
final class Robinson implements Formula {
  // For every 5° of latitude, from -5° to 90°.
  private static final double[] LENGTHS = {
    0.9986, 1, 0.9986, 0.9954, 0.99, 0.9822, 0.973, 0.96, 0.9427, 0.9216, 0.8962, 0.8679, 0.835,
    0.7986, 0.7597, 0.7186, 0.6732, 0.6213, 0.5722, 0.5322
  };
  private static final double[] HEIGHTS = {
    -0.062, 0, 0.062, 0.124, 0.186, 0.248, 0.31, 0.372, 0.434, 0.4958, 0.5571, 0.6176, 0.6769,
    0.7346, 0.7903, 0.8435, 0.8936, 0.9394, 0.9761, 1
  };
  private static final int ROWS = 18;
  private static final double POLE_HEIGHT = 0.5072 * PI;

  @Override
  public void project(Trace trace, int i, double[] out) {
    double row = Math.min(ROWS, Math.abs(trace.y(i)) * 2 * ROWS / PI);
    out[0] = trace.x(i) * read(LENGTHS, row);
    out[1] = Math.signum(trace.y(i)) * POLE_HEIGHT * read(HEIGHTS, row);
  }

  @Override
  public Point invert(double x, double y) {
    double height = Math.min(1, Math.abs(y) / POLE_HEIGHT);
    int whole = 0;
    while (whole < ROWS - 1 && HEIGHTS[whole + 2] <= height) {
      whole++;
    }
    double rise = height - HEIGHTS[whole + 1];
    double slope = slope(HEIGHTS, whole);
    double row =
        whole + 2 * rise / (slope + Math.sqrt(slope * slope + 4 * bend(HEIGHTS, whole) * rise));
    return new Point(x / read(LENGTHS, row), Math.signum(y) * row * PI / (2 * ROWS));
  }

  private static double read(double[] column, double row) {
    int whole = Math.min(ROWS - 1, (int) row);
    double part = row - whole;
    return column[whole + 1] + part * (slope(column, whole) + part * bend(column, whole));
  }

  private static double slope(double[] column, int row) {
    return (column[row + 2] - column[row]) / 2;
  }

  private static double bend(double[] column, int row) {
    return (column[row + 2] - 2 * column[row + 1] + column[row]) / 2;
  }
}
