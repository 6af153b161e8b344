package io.d3j.geo;

import static io.d3j.geo.Angles.DEGREES;
import static io.d3j.geo.Angles.RADIANS;

import io.d3j.path.Point;
import java.util.function.DoubleFunction;

/** The places along the great arc between two others. Immutable. */
public final class GeoInterpolator implements DoubleFunction<Point> {
  private final Point start;
  private final Vector from;
  private final Vector to;
  private final double distance;

  GeoInterpolator(Point start, Point end) {
    this.start = start;
    this.from = Vector.ofDegrees(start.x(), start.y());
    this.to = Vector.ofDegrees(end.x(), end.y());
    double phi0 = start.y() * RADIANS;
    double phi1 = end.y() * RADIANS;
    double across = haversine(end.x() * RADIANS - start.x() * RADIANS);
    this.distance =
        2
            * Angles.asin(
                Math.sqrt(
                    haversine(phi1 - phi0) + StrictMath.cos(phi0) * StrictMath.cos(phi1) * across));
  }

  private static double haversine(double angle) {
    double sine = StrictMath.sin(angle / 2);
    return sine * sine;
  }

  /** Returns the length of the arc in radians. */
  public double distance() {
    return distance;
  }

  /** Returns the place at a fraction of the way: the start at 0, and the end at 1. */
  @Override
  public Point apply(double t) {
    if (distance == 0) {
      return start;
    }
    double sinDistance = StrictMath.sin(distance);
    Vector v =
        from.times(StrictMath.sin(distance - t * distance) / sinDistance)
            .plus(to.times(StrictMath.sin(t * distance) / sinDistance));
    double phi = StrictMath.atan2(v.z(), Math.sqrt(v.x() * v.x() + v.y() * v.y()));
    return new Point(v.lambda() * DEGREES, phi * DEGREES);
  }
}
