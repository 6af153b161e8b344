package io.d3j.geo;

import io.d3j.path.Point;

/**
 * A projection's formula alone: from radians to a plane where the sphere's radius is 1 and y is up.
 */
@FunctionalInterface
public interface GeoRawProjection {
  /** Projects a longitude and a latitude in radians. */
  Point apply(double lambda, double phi);

  /**
   * Returns the longitude and latitude, in radians, that project to a point.
   *
   * @throws UnsupportedOperationException unless overridden
   */
  default Point invert(double x, double y) {
    throw new UnsupportedOperationException(
        "This raw projection has no inverse: override GeoRawProjection.invert to give it one");
  }
}
