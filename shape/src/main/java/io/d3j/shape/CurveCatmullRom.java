package io.d3j.shape;

import io.d3j.array.internal.JsMath;
import io.d3j.path.PathSink;

/**
 * A Catmull-Rom spline whose knots are spaced by a power of the distance between points (Yuksel,
 * Schaefer and Keyser, 2011). Immutable.
 */
public final class CurveCatmullRom implements CurveFactory {
  private final Ends ends;
  private final double alpha;

  CurveCatmullRom(Ends ends, double alpha) {
    this.ends = ends;
    this.alpha = alpha;
  }

  /**
   * Returns a curve with another power: 0 is uniform, 0.5, the default, centripetal, and 1 chordal.
   */
  public CurveCatmullRom alpha(double alpha) {
    return new CurveCatmullRom(ends, alpha);
  }

  @Override
  public Curve apply(PathSink sink) {
    if (alpha == 0 || Double.isNaN(alpha)) {
      return new CurveCardinal(ends, 0).apply(sink);
    }
    return new InterpolatingCurve(sink, ends) {
      @Override
      void span(double[] x, double[] y, int before, int from, int to, int after) {
        double first = before == NONE ? 0 : squaredSpacing(x, y, before, from);
        double middle = squaredSpacing(x, y, from, to);
        double last = after == NONE ? 0 : squaredSpacing(x, y, to, after);
        sink.bezierCurveTo(
            handle(x, before, from, to, first, middle),
            handle(y, before, from, to, first, middle),
            handle(x, after, to, from, last, middle),
            handle(y, after, to, from, last, middle),
            x[to],
            y[to]);
      }
    };
  }

  private double squaredSpacing(double[] x, double[] y, int from, int to) {
    double dx = x[from] - x[to];
    double dy = y[from] - y[to];
    double squared = dx * dx + dy * dy;
    return alpha == 0.5 ? Math.sqrt(squared) : JsMath.pow(squared, alpha);
  }

  /** Returns the Bézier control value next to a point, on the side of its inner neighbour. */
  private static double handle(
      double[] v, int outer, int at, int inner, double outerSquared, double innerSquared) {
    double outside = Math.sqrt(outerSquared);
    if (!(outside > Angles.EPSILON)) {
      return v[at];
    }
    double inside = Math.sqrt(innerSquared);
    double weight = 2 * outerSquared + 3 * outside * inside + innerSquared;
    return (v[at] * weight - v[outer] * innerSquared + v[inner] * outerSquared)
        / (3 * outside * (outside + inside));
  }
}
