package io.d3j.shape;

import io.d3j.path.PathSink;

/** A curve that comes in a form for each kind of {@link Ends}. */
abstract class SplineCurve extends RunCurve {
  private final Ends ends;

  SplineCurve(PathSink sink, Ends ends) {
    super(sink);
    this.ends = ends;
  }

  /** Draws three points or more. */
  abstract void drawClamped(double[] x, double[] y, int n);

  abstract void drawOpen(double[] x, double[] y, int n);

  abstract void drawClosed(double[] x, double[] y, int n);

  @Override
  void draw(double[] x, double[] y, int n) {
    if (ends == Ends.CLOSED) {
      drawClosed(x, y, n);
    } else if (ends == Ends.OPEN) {
      drawOpen(x, y, n);
    } else if (n < 3) {
      drawStraight(x, y, n);
    } else {
      drawClamped(x, y, n);
    }
  }
}
