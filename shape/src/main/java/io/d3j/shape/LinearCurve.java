package io.d3j.shape;

import io.d3j.path.PathSink;

/** Straight lines. */
final class LinearCurve extends PairwiseCurve {
  LinearCurve(PathSink sink) {
    super(sink);
  }

  @Override
  void join(double x0, double y0, double x1, double y1) {
    sink.lineTo(x1, y1);
  }
}
