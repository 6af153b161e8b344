package io.d3j.geo;

import static io.d3j.geo.Angles.HALF_PI;

import io.d3j.path.Point;

/** Winkel's mean of Aitoff's projection and an equirectangular one (1921). */
final class WinkelTripel implements Formula {
  private static final int MOST_STEPS = 25;
  private static final double NUDGE = 1e-7;

  @Override
  public void project(Trace trace, int i, double[] out) {
    double half = trace.x(i) / 2;
    double angle = Angles.acos(trace.cosPhi(i) * Trig.cos(half));
    double stretch = angle == 0 ? 1 : angle / Trig.sin(angle);
    out[0] = (2 * trace.cosPhi(i) * Trig.sin(half) * stretch + trace.x(i) / HALF_PI) / 2;
    out[1] = (trace.sinPhi(i) * stretch + trace.y(i)) / 2;
  }

  /** There is no closed form: this is Newton's method in two dimensions, with measured slopes. */
  @Override
  public Point invert(double x, double y) {
    double lambda = x;
    double phi = y;
    for (int i = 0; i < MOST_STEPS; i++) {
      Point here = apply(lambda, phi);
      Point east = slope(here, apply(lambda + NUDGE, phi));
      Point north = slope(here, apply(lambda, phi + NUDGE));
      double determinant = east.x() * north.y() - north.x() * east.y();
      double dx = x - here.x();
      double dy = y - here.y();
      lambda += (dx * north.y() - dy * north.x()) / determinant;
      phi += (dy * east.x() - dx * east.y()) / determinant;
      if (!(Math.abs(dx) + Math.abs(dy) > 1e-12)) {
        break;
      }
    }
    return new Point(lambda, phi);
  }

  private static Point slope(Point from, Point to) {
    return new Point((to.x() - from.x()) / NUDGE, (to.y() - from.y()) / NUDGE);
  }
}
