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

  /** Returns tan(π/4 + φ/2), which is 0 at the south pole and huge but finite at the north. */
  static double conformalTan(double phi) {
    double half = (HALF_PI + phi) / 2;
    // The equator must come out as D3 has it, a hair below 1.
    return phi == 0 ? StrictMath.tan(half) : Trig.sin(half) / Trig.cos(half);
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
