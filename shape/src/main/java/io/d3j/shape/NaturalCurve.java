package io.d3j.shape;

import io.d3j.path.PathSink;

/** A cubic spline with continuous curvature, and none at its ends. */
final class NaturalCurve extends RunCurve {
  NaturalCurve(PathSink sink) {
    super(sink);
  }

  @Override
  void draw(double[] x, double[] y, int n) {
    if (n < 3) {
      drawStraight(x, y, n);
      return;
    }
    int spans = n - 1;
    double[] handleX = leadingHandles(x, spans);
    double[] handleY = leadingHandles(y, spans);
    startEdge(x[0], y[0]);
    for (int i = 0; i < spans; i++) {
      sink.bezierCurveTo(
          handleX[i],
          handleY[i],
          trailingHandle(x, handleX, i),
          trailingHandle(y, handleY, i),
          x[i + 1],
          y[i + 1]);
    }
    endEdge(false);
  }

  /**
   * Solves for each span's first control value by the Thomas algorithm. The tridiagonal system has
   * the rows (2, 1), then (1, 4, 1) repeated, then (2, 7).
   */
  private static double[] leadingHandles(double[] v, int spans) {
    double[] diagonal = new double[spans];
    double[] handles = new double[spans];
    diagonal[0] = 2;
    handles[0] = v[0] + 2 * v[1];
    for (int i = 1; i < spans; i++) {
      boolean last = i == spans - 1;
      double factor = (last ? 2 : 1) / diagonal[i - 1];
      diagonal[i] = (last ? 7 : 4) - factor;
      handles[i] = (last ? 8 * v[i] + v[i + 1] : 4 * v[i] + 2 * v[i + 1]) - factor * handles[i - 1];
    }
    handles[spans - 1] /= diagonal[spans - 1];
    for (int i = spans - 2; i >= 0; i--) {
      handles[i] = (handles[i] - handles[i + 1]) / diagonal[i];
    }
    return handles;
  }

  private static double trailingHandle(double[] v, double[] leading, int span) {
    return span == leading.length - 1
        ? (v[span + 1] + leading[span]) / 2
        : 2 * v[span + 1] - leading[span + 1];
  }
}
