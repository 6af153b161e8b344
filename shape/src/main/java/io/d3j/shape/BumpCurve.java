package io.d3j.shape;

import io.d3j.path.PathSink;

/** S-shaped pieces that leave and reach each point along one axis. */
final class BumpCurve extends PairwiseCurve {
  private final boolean horizontal;

  BumpCurve(PathSink sink, boolean horizontal) {
    super(sink);
    this.horizontal = horizontal;
  }

  @Override
  void join(double x0, double y0, double x1, double y1) {
    if (horizontal) {
      double middle = (x0 + x1) / 2;
      sink.bezierCurveTo(middle, y0, middle, y1, x1, y1);
    } else {
      double middle = (y0 + y1) / 2;
      sink.bezierCurveTo(x0, middle, x1, middle, x1, y1);
    }
  }
}
