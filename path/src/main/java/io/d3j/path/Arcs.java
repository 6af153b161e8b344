package io.d3j.path;

import io.d3j.format.internal.NumberText;

/** The rules for circular arcs that every sink in this package follows. */
final class Arcs {
  static final double TAU = 2 * Math.PI;
  static final double EPSILON = 1e-6;

  private Arcs() {}

  static void checkRadius(double radius) {
    if (radius < 0) {
      throw new IllegalArgumentException(
          "Invalid radius " + NumberText.of(radius) + ": an arc's radius must not be negative");
    }
  }

  /** Returns the angle swept in the given direction; a turn or more means the whole circle. */
  static double sweep(double startAngle, double endAngle, boolean anticlockwise) {
    double sweep = anticlockwise ? startAngle - endAngle : endAngle - startAngle;
    return sweep < 0 ? sweep % TAU + TAU : sweep;
  }

  /** Returns whether it takes a line to get from one point to the other. */
  static boolean apart(double x0, double y0, double x1, double y1) {
    return Math.abs(x0 - x1) > EPSILON || Math.abs(y0 - y1) > EPSILON;
  }

  /** Returns whether a vector is long enough to be one side of a corner. */
  static boolean isSide(double dx, double dy) {
    return dx * dx + dy * dy > EPSILON;
  }
}
