package io.d3j.geo;

import io.d3j.path.Point;

/** What Albers's cone becomes when its standard parallels mirror each other. */
record CylindricalEqualArea(double cosParallel) implements Formula {
  @Override
  public void project(Trace trace, int i, double[] out) {
    out[0] = trace.x(i) * cosParallel;
    out[1] = trace.sinPhi(i) / cosParallel;
  }

  @Override
  public Point invert(double x, double y) {
    return new Point(x / cosParallel, Angles.asin(y * cosParallel));
  }
}
