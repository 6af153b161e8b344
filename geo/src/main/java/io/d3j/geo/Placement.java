package io.d3j.geo;

import io.d3j.path.Point;

/**
 * Takes a plane to the screen: reflects, turns and scales it, then moves its origin to (dx, dy).
 *
 * @param signX -1 to reflect x, else 1
 * @param signY -1 if the plane's y is to point up the screen, else 1
 */
record Placement(
    double scale, double cos, double sin, double signX, double signY, double dx, double dy) {
  /** Takes an anticlockwise angle in radians, and leaves the origin where it is. */
  Placement(double scale, double angle, boolean flipX, boolean flipY) {
    this(scale, StrictMath.cos(angle), StrictMath.sin(angle), flipX ? -1 : 1, flipY ? -1 : 1, 0, 0);
  }

  Placement movedTo(double x, double y) {
    return new Placement(scale, cos, sin, signX, signY, x, y);
  }

  // Unturned, the axes are kept apart so that an infinite y does not make x NaN.
  double x(double x, double y) {
    return sin == 0
        ? dx + scale * (x * signX)
        : cos * scale * (x * signX) + sin * scale * (y * signY) + dx;
  }

  double y(double x, double y) {
    return sin == 0
        ? dy + scale * (y * signY)
        : dy - sin * scale * (x * signX) + cos * scale * (y * signY);
  }

  Point apply(double x, double y) {
    return new Point(x(x, y), y(x, y));
  }

  Point invert(double screenX, double screenY) {
    double x = screenX - dx;
    double y = screenY - dy;
    return sin == 0
        ? new Point(x / scale * signX, y / scale * signY)
        : new Point((x * cos - y * sin) / scale * signX, (y * cos + x * sin) / scale * signY);
  }
}
