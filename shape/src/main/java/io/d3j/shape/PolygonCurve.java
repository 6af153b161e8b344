package io.d3j.shape;

import io.d3j.path.PathSink;

/** Straight lines, and one more back to the start. */
final class PolygonCurve extends RunCurve {
  PolygonCurve(PathSink sink) {
    super(sink);
  }

  @Override
  void draw(double[] x, double[] y, int n) {
    sink.moveTo(x[0], y[0]);
    for (int i = 1; i < n; i++) {
      sink.lineTo(x[i], y[i]);
    }
    sink.closePath();
  }
}
