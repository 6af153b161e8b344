package io.d3j.shape;

import io.d3j.path.PathSink;

/** A spline through its points, each span of which is steered by the points on either side. */
abstract class InterpolatingCurve extends SplineCurve {
  /** Stands for the neighbour that the first or last point lacks. */
  static final int NONE = -1;

  InterpolatingCurve(PathSink sink, Ends ends) {
    super(sink, ends);
  }

  abstract void span(double[] x, double[] y, int before, int from, int to, int after);

  @Override
  final void drawClamped(double[] x, double[] y, int n) {
    startEdge(x[0], y[0]);
    for (int i = 0; i < n - 1; i++) {
      span(x, y, i == 0 ? NONE : i - 1, i, i + 1, i == n - 2 ? NONE : i + 2);
    }
    endEdge(false);
  }

  @Override
  final void drawOpen(double[] x, double[] y, int n) {
    if (n >= 3) {
      startEdge(x[1], y[1]);
    }
    for (int i = 1; i < n - 2; i++) {
      span(x, y, i - 1, i, i + 1, i + 2);
    }
    endEdge(n == 3);
  }

  @Override
  final void drawClosed(double[] x, double[] y, int n) {
    sink.moveTo(x[1 % n], y[1 % n]);
    if (n < 3) {
      if (n == 2) {
        sink.lineTo(x[0], y[0]);
      }
      sink.closePath();
      return;
    }
    for (int i = 0; i < n; i++) {
      span(x, y, i, (i + 1) % n, (i + 2) % n, (i + 3) % n);
    }
  }
}
