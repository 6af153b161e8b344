package io.d3j.geo;

import static io.d3j.geo.Angles.HALF_PI;

import io.d3j.path.Point;

/** The projections whose meridians and parallels make a square grid. */
enum Cylindrical implements Formula {
  EQUIRECTANGULAR,
  MERCATOR,
  /** Mercator on its side; the projection's rotation supplies the other quarter turn. */
  TRANSVERSE_MERCATOR;

  @Override
  public void project(Trace trace, int i, double[] out) {
    double height = this == EQUIRECTANGULAR ? trace.y(i) : StrictMath.log(conformalTan(trace.y(i)));
    out[0] = this == TRANSVERSE_MERCATOR ? height : trace.x(i);
    out[1] = this == TRANSVERSE_MERCATOR ? -trace.x(i) : height;
  }

  /**
   * Along a great circle, |λ″| ≤ sec² φ, and the height's second derivative is at most twice it.
   */
  @Override
  public double greatestBend(Trace trace, int i) {
    double leastCos = trace.cosPhi(i) - SHORT_EDGE;
    return leastCos > 0 ? Math.sqrt(5) / (leastCos * leastCos) : Double.POSITIVE_INFINITY;
  }

  /** Returns tan(π/4 + φ/2), which is 0 at the south pole and huge but finite at the north. */
  static double conformalTan(double phi) {
    return StrictMath.tan((HALF_PI + phi) / 2);
  }

  /** The inverse of {@link #conformalTan}. */
  static double conformalLatitude(double tan) {
    return 2 * StrictMath.atan(tan) - HALF_PI;
  }

  @Override
  public Point invert(double x, double y) {
    return switch (this) {
      case EQUIRECTANGULAR -> new Point(x, y);
      case MERCATOR -> new Point(x, conformalLatitude(StrictMath.exp(y)));
      case TRANSVERSE_MERCATOR -> new Point(-y, conformalLatitude(StrictMath.exp(x)));
    };
  }
}
