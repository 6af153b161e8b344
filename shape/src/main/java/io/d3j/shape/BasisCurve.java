package io.d3j.shape;

import io.d3j.path.PathSink;

/** A uniform cubic B-spline, converted span by span to Bézier form. */
class BasisCurve extends SplineCurve {
  BasisCurve(PathSink sink, Ends ends) {
    super(sink, ends);
  }

  @Override
  final void drawClamped(double[] x, double[] y, int n) {
    startEdge(x[0], y[0]);
    sink.lineTo((5 * x[0] + x[1]) / 6, (5 * y[0] + y[1]) / 6);
    for (int i = 1; i < n; i++) {
      span(x, y, i - 1, i, Math.min(i + 1, n - 1));
    }
    sink.lineTo(x[n - 1], y[n - 1]);
    endEdge(false);
  }

  @Override
  final void drawOpen(double[] x, double[] y, int n) {
    if (n >= 3) {
      startEdge(knot(x, 0, 1, 2), knot(y, 0, 1, 2));
    }
    for (int i = 2; i < n - 1; i++) {
      span(x, y, i - 1, i, i + 1);
    }
    endEdge(n == 3);
  }

  @Override
  final void drawClosed(double[] x, double[] y, int n) {
    if (n == 1) {
      sink.moveTo(x[0], y[0]);
      sink.closePath();
    } else if (n == 2) {
      sink.moveTo(third(x, 1, 0), third(y, 1, 0));
      sink.lineTo(third(x, 0, 1), third(y, 0, 1));
      sink.closePath();
    } else {
      sink.moveTo(knot(x, 0, 1, 2), knot(y, 0, 1, 2));
      for (int i = 1; i <= n; i++) {
        span(x, y, i % n, (i + 1) % n, (i + 2) % n);
      }
    }
  }

  private void span(double[] x, double[] y, int from, int to, int next) {
    sink.bezierCurveTo(
        third(x, from, to),
        third(y, from, to),
        third(x, to, from),
        third(y, to, from),
        knot(x, from, to, next),
        knot(y, from, to, next));
  }

  private static double third(double[] v, int near, int far) {
    return (2 * v[near] + v[far]) / 3;
  }

  private static double knot(double[] v, int before, int at, int after) {
    return (v[before] + 4 * v[at] + v[after]) / 6;
  }
}
