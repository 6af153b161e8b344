package io.d3j.geo;

import io.d3j.path.Point;

/** A raw projection that reads a vertex's sines and cosines, and allocates nothing. */
interface Formula extends GeoRawProjection {
  /** The longest edge, in radians of longitude and latitude, that {@link #greatestBend} covers. */
  double SHORT_EDGE = 0.05;

  /** Projects a vertex of a spherical trace, and leaves x and y in {@code out}. */
  void project(Trace trace, int i, double[] out);

  /**
   * Returns an upper bound on the second derivative of this projection along any short great arc
   * from a vertex, or infinity if none is known.
   */
  default double greatestBend(Trace trace, int i) {
    return Double.POSITIVE_INFINITY;
  }

  @Override
  default Point apply(double lambda, double phi) {
    Trace one = Trace.spherical();
    one.add(
        lambda,
        phi,
        StrictMath.sin(lambda),
        StrictMath.cos(lambda),
        StrictMath.sin(phi),
        StrictMath.cos(phi));
    double[] out = new double[2];
    project(one, 0, out);
    return new Point(out[0], out[1]);
  }

  static Formula of(GeoRawProjection raw) {
    return raw instanceof Formula formula ? formula : new Custom(raw);
  }

  /** A user's raw projection. */
  record Custom(GeoRawProjection raw) implements Formula {
    @Override
    public void project(Trace trace, int i, double[] out) {
      Point point = raw.apply(trace.x(i), trace.y(i));
      out[0] = point.x();
      out[1] = point.y();
    }

    @Override
    public Point invert(double x, double y) {
      return raw.invert(x, y);
    }
  }
}
