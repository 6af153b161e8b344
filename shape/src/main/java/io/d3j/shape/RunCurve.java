package io.d3j.shape;

import io.d3j.path.PathSink;

/** A curve that gathers a whole run of points before it draws. */
abstract class RunCurve extends EdgeCurve {
  final PointBuffer run = new PointBuffer();

  RunCurve(PathSink sink) {
    super(sink);
  }

  /** Draws the first {@code n} points, at least one, of columns that it may overwrite. */
  abstract void draw(double[] x, double[] y, int n);

  @Override
  public final void lineStart() {
    run.size = 0;
  }

  @Override
  public void point(double x, double y) {
    run.add(x, y);
  }

  @Override
  public final void lineEnd() {
    if (run.size == 0) {
      endEdge(false);
    } else {
      draw(run.x, run.y, run.size);
    }
  }

  /** Draws a run that is too short to bend. */
  final void drawStraight(double[] x, double[] y, int n) {
    startEdge(x[0], y[0]);
    if (n == 2) {
      sink.lineTo(x[1], y[1]);
    }
    endEdge(n == 1);
  }
}
