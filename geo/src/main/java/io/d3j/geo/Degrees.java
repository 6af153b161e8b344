package io.d3j.geo;

import io.d3j.path.Point;

/** Tells longitude and latitude from coordinates that are already projected. */
final class Degrees {
  // Generous, since real files overshoot the poles and wind on past the antimeridian.
  private static final double LARGEST_LONGITUDE = 3600;
  private static final double LARGEST_LATITUDE = 180;

  private Degrees() {}

  static boolean areImplausible(double x, double y) {
    return (Math.abs(x) > LARGEST_LONGITUDE || Math.abs(y) > LARGEST_LATITUDE)
        && Double.isFinite(x)
        && Double.isFinite(y);
  }

  static void check(double x, double y) {
    if (areImplausible(x, y)) {
      throw notDegrees(x, y);
    }
  }

  private static IllegalArgumentException notDegrees(double x, double y) {
    return new IllegalArgumentException(
        "Invalid position ["
            + new Point(x, y)
            + "]: a spherical projection takes longitude and latitude in degrees, and this looks"
            + " already projected, in metres or pixels. Draw it with"
            + " geoIdentity().reflectY(true).fitSize(width, height, object), without reflectY if y"
            + " points down, or convert it to WGS 84");
  }
}
