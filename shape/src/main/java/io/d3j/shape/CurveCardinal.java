package io.d3j.shape;

import io.d3j.path.PathSink;

/**
 * A cardinal spline: the tangent at a point is parallel to the line between its neighbours.
 * Immutable.
 */
public final class CurveCardinal implements CurveFactory {
  private final Ends ends;
  private final double handle;

  CurveCardinal(Ends ends, double tension) {
    this.ends = ends;
    this.handle = (1 - tension) / 6;
  }

  /** Returns a curve of another tension, from 0, the default, to 1, straight lines. */
  public CurveCardinal tension(double tension) {
    return new CurveCardinal(ends, tension);
  }

  @Override
  public Curve apply(PathSink sink) {
    return new InterpolatingCurve(sink, ends) {
      @Override
      void span(double[] x, double[] y, int before, int from, int to, int after) {
        // Mirroring the one neighbour of an end point leaves it no tangent.
        int first = before == NONE ? to : before;
        int last = after == NONE ? from : after;
        sink.bezierCurveTo(
            x[from] + handle * (x[to] - x[first]),
            y[from] + handle * (y[to] - y[first]),
            x[to] + handle * (x[from] - x[last]),
            y[to] + handle * (y[from] - y[last]),
            x[to],
            y[to]);
      }
    };
  }
}
