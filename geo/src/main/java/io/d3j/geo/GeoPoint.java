package io.d3j.geo;

import io.d3j.path.Point;

/**
 * GeoJSON's {@code Point}.
 *
 * @param x the longitude
 * @param y the latitude
 * @param z the altitude, or NaN
 */
public record GeoPoint(double x, double y, double z) implements Geometry {
  /** Makes a point with no altitude. */
  public GeoPoint(double x, double y) {
    this(x, y, Double.NaN);
  }

  /** Makes a point with no altitude. */
  public GeoPoint(Point coordinates) {
    this(coordinates.x(), coordinates.y());
  }

  /** Returns the longitude and latitude. */
  public Point coordinates() {
    return new Point(x, y);
  }
}
