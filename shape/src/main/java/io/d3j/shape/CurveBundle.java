package io.d3j.shape;

import io.d3j.path.PathSink;

/**
 * A B-spline straightened towards the line between its ends, for hierarchical edge bundling
 * (Holten, 2006). Immutable.
 */
public final class CurveBundle implements CurveFactory {
  private final double beta;

  CurveBundle(double beta) {
    this.beta = beta;
  }

  /** Returns a curve of another strength, from 0, a straight line, to 1, a plain B-spline. */
  public CurveBundle beta(double beta) {
    return new CurveBundle(beta);
  }

  @Override
  public Curve apply(PathSink sink) {
    if (beta == 1) {
      return new BasisCurve(sink, Ends.CLAMPED);
    }
    return new BasisCurve(sink, Ends.CLAMPED) {
      @Override
      void draw(double[] x, double[] y, int n) {
        if (n > 1) {
          straighten(x, n);
          straighten(y, n);
          super.draw(x, y, n);
        }
      }
    };
  }

  private void straighten(double[] values, int n) {
    double first = values[0];
    double distance = values[n - 1] - first;
    for (int i = 0; i < n; i++) {
      values[i] = beta * values[i] + (1 - beta) * (first + (double) i / (n - 1) * distance);
    }
  }
}
