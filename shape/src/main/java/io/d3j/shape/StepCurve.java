package io.d3j.shape;

import io.d3j.path.PathSink;

/** Level treads, with a riser at a fraction of the way from each point to the next. */
final class StepCurve extends PairwiseCurve {
  private final double fraction;

  StepCurve(PathSink sink, double fraction) {
    super(sink);
    this.fraction = fraction;
  }

  @Override
  void join(double x0, double y0, double x1, double y1) {
    // A baseline runs backwards, and its risers must still stand under the top line's.
    double t = isBaseline() ? 1 - fraction : fraction;
    if (t == 0) {
      sink.lineTo(x0, y1);
      sink.lineTo(x1, y1);
    } else {
      double riser = x0 * (1 - t) + x1 * t;
      sink.lineTo(riser, y0);
      sink.lineTo(riser, y1);
    }
  }

  @Override
  void finish(double x, double y) {
    if (fraction > 0 && fraction < 1) {
      sink.lineTo(x, y);
    }
  }
}
