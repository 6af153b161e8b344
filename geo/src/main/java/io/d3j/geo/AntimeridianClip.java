package io.d3j.geo;

import static io.d3j.geo.Angles.EPSILON;
import static io.d3j.geo.Angles.HALF_PI;
import static java.lang.Math.PI;

/** Hides nothing, but cuts the sphere open along longitude ±180°. */
final class AntimeridianClip extends SphericalClip {
  static final AntimeridianClip INSTANCE = new AntimeridianClip();

  private AntimeridianClip() {}

  @Override
  boolean isVisible(double lambda, double phi) {
    return true;
  }

  @Override
  Enclosure newStartTest() {
    return new Enclosure(-PI, -HALF_PI);
  }

  @Override
  boolean leavesAlone(Trace trace, int from, int to, boolean closed) {
    double previous = trace.x(closed ? to - 1 : from);
    for (int i = from; i < to; i++) {
      if (Math.abs(trace.x(i) - previous) > PI - 2 * EPSILON) {
        return false;
      }
      previous = trace.x(i);
    }
    return true;
  }

  @Override
  Outcome cut(Trace trace, int from, int to, boolean closed, Pieces pieces) {
    int before = pieces.count();
    double lambda0 = trace.x(from);
    double phi0 = trace.y(from);
    pieces.vertices.add(trace, from);
    for (int step = from + 1; step < (closed ? to + 1 : to); step++) {
      int i = step == to ? from : step;
      double lambda1 = trace.x(i);
      double phi1 = trace.y(i);
      double side0 = side(lambda0);
      double side1 = side(lambda1);
      double span = Math.abs(lambda1 - lambda0);
      if (Math.abs(span - PI) < EPSILON) {
        double pole = phi0 + phi1 > 0 ? HALF_PI : -HALF_PI;
        pieces.add(lambda0, pole);
        jump(side0, side1, pole, pieces);
        pieces.add(lambda1, pole);
      } else if (side0 != side1 && span >= PI) {
        lambda1 = offTheCut(lambda1);
        jump(side0, side1, crossing(offTheCut(lambda0), phi0, lambda1, phi1), pieces);
      }
      if (lambda1 == trace.x(i)) {
        pieces.vertices.add(trace, i);
      } else {
        pieces.add(lambda1, phi1);
      }
      lambda0 = lambda1;
      phi0 = phi1;
    }
    pieces.end();
    return pieces.count() == before + 1 ? Outcome.UNCUT : Outcome.CUT_STARTING_INSIDE;
  }

  private static double side(double lambda) {
    return lambda > 0 ? PI : -PI;
  }

  private static double offTheCut(double lambda) {
    return Math.abs(lambda - side(lambda)) < EPSILON ? lambda - side(lambda) * EPSILON : lambda;
  }

  private static void jump(double fromSide, double toSide, double phi, Pieces pieces) {
    pieces.add(fromSide, phi);
    pieces.end();
    pieces.add(toSide, phi);
  }

  /** Returns the latitude at which the great circle through two places meets the antimeridian. */
  private static double crossing(double lambda0, double phi0, double lambda1, double phi1) {
    double sinSpan = StrictMath.sin(lambda0 - lambda1);
    if (!(Math.abs(sinSpan) > EPSILON)) {
      return (phi0 + phi1) / 2;
    }
    double cos0 = StrictMath.cos(phi0);
    double cos1 = StrictMath.cos(phi1);
    double rise =
        StrictMath.sin(phi0) * cos1 * StrictMath.sin(lambda1)
            - StrictMath.sin(phi1) * cos0 * StrictMath.sin(lambda0);
    return StrictMath.atan(rise / (cos0 * cos1 * sinSpan));
  }

  @Override
  public void follow(Trace trace, int from, int to, boolean forward, Trace out) {
    if (Math.abs(trace.x(from) - trace.x(to)) > EPSILON) {
      double side = trace.x(from) < trace.x(to) ? PI : -PI;
      double pole = (forward ? side : -side) / 2;
      out.add(-side, pole);
      out.add(0, pole);
      out.add(side, pole);
    } else {
      out.add(trace, to);
    }
  }

  @Override
  public void outline(Trace out) {
    for (int half = 1; half >= -1; half -= 2) {
      out.add(-half * PI, half * HALF_PI);
      out.add(0, half * HALF_PI);
      out.add(half * PI, half * HALF_PI);
      out.add(half * PI, 0);
    }
    out.add(-PI, HALF_PI);
  }
}
