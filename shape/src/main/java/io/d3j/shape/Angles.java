package io.d3j.shape;

import io.d3j.path.Point;

/** Angles as shapes take them: radians, clockwise from twelve o'clock. */
final class Angles {
  static final double TAU = 2 * Math.PI;

  /** Angles and radii below this count as zero. */
  static final double EPSILON = 1e-12;

  private Angles() {}

  /** Returns the angle from three o'clock, which sinks take. */
  static double fromXAxis(double angle) {
    return angle - Math.PI / 2;
  }

  /** Returns the point at an angle from three o'clock. */
  static Point polar(double angle, double radius) {
    return new Point(radius * StrictMath.cos(angle), radius * StrictMath.sin(angle));
  }

  static Point point(double angle, double radius) {
    return polar(fromXAxis(angle), radius);
  }
}
