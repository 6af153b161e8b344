package io.d3j.shape;

import io.d3j.path.PathSink;

/** A curve whose every piece depends on two neighbouring points alone, so it keeps no others. */
abstract class PairwiseCurve extends EdgeCurve {
  private int count;
  private double lastX;
  private double lastY;

  PairwiseCurve(PathSink sink) {
    super(sink);
  }

  abstract void join(double x0, double y0, double x1, double y1);

  /** Called with the last point of a run of two or more. */
  void finish(double x, double y) {}

  @Override
  public final void lineStart() {
    count = 0;
  }

  @Override
  public final void point(double x, double y) {
    if (count++ == 0) {
      startEdge(x, y);
    } else {
      join(lastX, lastY, x, y);
    }
    lastX = x;
    lastY = y;
  }

  @Override
  public final void lineEnd() {
    if (count > 1) {
      finish(lastX, lastY);
    }
    endEdge(count == 1);
  }
}
