package io.d3j.geo;

import static io.d3j.geo.Angles.EPSILON;
import static io.d3j.geo.Angles.TAU;

import java.util.function.Consumer;

/** The circle at some angle from longitude 0 on the equator, and the bearings along it. */
record SmallCircle(double radius, double cos, double sin) {
  SmallCircle(double radius) {
    this(radius, StrictMath.cos(radius), StrictMath.sin(radius));
  }

  /** Returns the place at a bearing, which is 0 due west of the centre and grows southward. */
  Vector at(double bearing) {
    return new Vector(cos, -sin * StrictMath.cos(bearing), -sin * StrictMath.sin(bearing));
  }

  /** Returns the bearing of a place on the circle, just short of it and in [0, 2π). */
  double bearingOf(double lambda, double phi) {
    Vector spoke = Vector.ofRadians(lambda, phi).plus(new Vector(-cos, 0, 0)).normalized();
    double angle = Angles.acos(-spoke.y());
    return ((spoke.z() > 0 ? -angle : angle) + TAU - EPSILON) % TAU;
  }

  /** Visits the whole circle clockwise, ending within half a step of the start. */
  void around(double step, Consumer<Vector> visitor) {
    walk(radius + TAU, radius - step / 2, step, visitor);
  }

  /** Visits places from one bearing to just short of another; a positive step is clockwise. */
  void walk(double from, double to, double step, Consumer<Vector> visitor) {
    // The count ends the walk where bearings are so large that a step no longer changes them.
    double mostSteps = TAU / Math.abs(step) + 2;
    double bearing = from;
    for (long i = 0; i < mostSteps && (step > 0 ? bearing > to : bearing < to); i++) {
      visitor.accept(at(bearing));
      bearing -= step;
    }
  }
}
