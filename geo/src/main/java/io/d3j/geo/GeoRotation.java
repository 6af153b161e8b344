package io.d3j.geo;

import static io.d3j.geo.Angles.DEGREES;
import static io.d3j.geo.Angles.RADIANS;
import static io.d3j.geo.Angles.TAU;

import io.d3j.path.Point;
import java.util.Arrays;
import java.util.function.UnaryOperator;

/** A turn of the sphere about three axes, on longitude and latitude in degrees. Immutable. */
public final class GeoRotation implements UnaryOperator<Point> {
  private final double yaw;
  private final boolean tilted;
  private final double cosPitch;
  private final double sinPitch;
  private final double cosRoll;
  private final double sinRoll;

  /** Takes radians. */
  GeoRotation(double yaw, double pitch, double roll) {
    this.yaw = yaw % TAU;
    this.tilted = pitch != 0 || roll != 0;
    this.cosPitch = StrictMath.cos(pitch);
    this.sinPitch = StrictMath.sin(pitch);
    this.cosRoll = StrictMath.cos(roll);
    this.sinRoll = StrictMath.sin(roll);
  }

  /** Returns where a place is turned to. */
  public Point apply(double longitude, double latitude) {
    return inDegrees(forward(longitude * RADIANS, latitude * RADIANS));
  }

  /** Returns where a place is turned to. */
  @Override
  public Point apply(Point place) {
    return apply(place.x(), place.y());
  }

  /** Returns where {@code {longitude, latitude}} is turned to. */
  public Point apply(double[] place) {
    return apply(Pairs.point(place));
  }

  /** Returns the place that is turned to this one. */
  public Point invert(double longitude, double latitude) {
    return inDegrees(backward(longitude * RADIANS, latitude * RADIANS));
  }

  /** Returns the place that is turned to this one. */
  public Point invert(Point place) {
    return invert(place.x(), place.y());
  }

  /** Returns the place that is turned to {@code {longitude, latitude}}. */
  public Point invert(double[] place) {
    return invert(Pairs.point(place));
  }

  static double[] threeAngles(double[] angles) {
    if (angles.length < 2 || angles.length > 3) {
      throw new IllegalArgumentException(
          "Invalid rotation " + Arrays.toString(angles) + ": give two or three angles");
    }
    return Arrays.copyOf(angles, 3);
  }

  static Point inDegrees(Point radians) {
    return new Point(radians.x() * DEGREES, radians.y() * DEGREES);
  }

  /** Turns one place in radians, to the same bits as D3. */
  Point forward(double lambda, double phi) {
    double turned = Angles.wrap(lambda + yaw);
    if (!tilted) {
      return new Point(turned, phi);
    }
    Vector v = tilt(Vector.ofRadians(turned, phi));
    return new Point(v.lambda(), v.phi());
  }

  /** Turns one vertex of many, in degrees, and adds it to a spherical trace. */
  void forward(double longitude, double latitude, Trace out) {
    double lambda = longitude * RADIANS;
    double phi = latitude * RADIANS;
    // Whole degrees, as in a graticule, often land right on a clip's edge: the last bit decides.
    if (tilted && (longitude == Math.rint(longitude) || latitude == Math.rint(latitude))) {
      Point exact = forward(lambda, phi);
      out.add(exact.x(), exact.y());
      return;
    }
    double turned = Angles.wrap(lambda + yaw);
    double sinLambda = Trig.sin(turned);
    double cosLambda = Trig.cos(turned);
    double sinPhi = Trig.sin(phi);
    double cosPhi = Trig.cos(phi);
    if (tilted) {
      Vector v = tilt(new Vector(cosLambda * cosPhi, sinLambda * cosPhi, sinPhi));
      out.addDirection(v.x(), v.y(), v.z());
    } else {
      out.add(turned, phi, sinLambda, cosLambda, sinPhi, cosPhi);
    }
  }

  private Vector tilt(Vector v) {
    double up = v.z() * cosPitch + v.x() * sinPitch;
    return new Vector(
        v.x() * cosPitch - v.z() * sinPitch,
        v.y() * cosRoll - up * sinRoll,
        up * cosRoll + v.y() * sinRoll);
  }

  Point backward(double lambda, double phi) {
    if (!tilted) {
      return new Point(Angles.wrap(lambda - yaw), phi);
    }
    Vector v = Vector.ofRadians(lambda, phi);
    double up = v.z() * cosRoll - v.y() * sinRoll;
    var level =
        new Vector(
            v.x() * cosPitch + up * sinPitch,
            v.y() * cosRoll + v.z() * sinRoll,
            up * cosPitch - v.x() * sinPitch);
    return new Point(Angles.wrap(level.lambda() - yaw), level.phi());
  }
}
