package io.d3j.geo;

import static java.lang.Math.PI;

import io.d3j.array.internal.JsMath;

/** Constants and conventions for angles in radians. */
final class Angles {
  /** D3's tolerance for angles, and for pixels on the edge of a clip. */
  static final double EPSILON = 1e-6;

  static final double HALF_PI = PI / 2;
  static final double TAU = 2 * PI;
  static final double RADIANS = PI / 180;
  static final double DEGREES = 180 / PI;

  private Angles() {}

  /** Brings a longitude into [-π, π], leaving both ends alone. */
  static double wrap(double lambda) {
    return Math.abs(lambda) > PI ? lambda - JsMath.round(lambda / TAU) * TAU : lambda;
  }

  /** An arcsine that forgives rounding past ±1. */
  static double asin(double sine) {
    return StrictMath.asin(clampToUnit(sine));
  }

  /** An arccosine that forgives rounding past ±1. */
  static double acos(double cosine) {
    return StrictMath.acos(clampToUnit(cosine));
  }

  private static double clampToUnit(double value) {
    return value > 1 ? 1 : value < -1 ? -1 : value;
  }
}
