package io.d3j.geo;

import static io.d3j.geo.Angles.RADIANS;

/** A vector in space: x points to 0° on the equator, y to 90° east and z to the north pole. */
record Vector(double x, double y, double z) {
  static Vector ofRadians(double lambda, double phi) {
    double cosPhi = StrictMath.cos(phi);
    return new Vector(
        cosPhi * StrictMath.cos(lambda), cosPhi * StrictMath.sin(lambda), StrictMath.sin(phi));
  }

  static Vector ofDegrees(double longitude, double latitude) {
    return ofRadians(longitude * RADIANS, latitude * RADIANS);
  }

  double dot(Vector other) {
    return x * other.x + y * other.y + z * other.z;
  }

  Vector cross(Vector other) {
    return new Vector(
        y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }

  Vector plus(Vector other) {
    return new Vector(x + other.x, y + other.y, z + other.z);
  }

  Vector times(double factor) {
    return new Vector(x * factor, y * factor, z * factor);
  }

  double length() {
    return Math.sqrt(dot(this));
  }

  Vector normalized() {
    double length = length();
    return new Vector(x / length, y / length, z / length);
  }

  double lambda() {
    return StrictMath.atan2(y, x);
  }

  /** Returns the latitude of this, which must be a unit vector. */
  double phi() {
    return Angles.asin(z);
  }
}
