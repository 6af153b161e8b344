package io.d3j.color;

import io.d3j.array.internal.JsMath;

/** Arithmetic that the colour spaces share. */
final class Channels {
  static final double RADIANS = Math.PI / 180;
  static final double DEGREES = 180 / Math.PI;
  private static final double DARKER = 0.7;

  private Channels() {}

  static double brighter(double steps) {
    return JsMath.pow(1 / DARKER, steps);
  }

  static double darker(double steps) {
    return JsMath.pow(DARKER, steps);
  }

  static double orZero(double value) {
    return Double.isNaN(value) || value == 0 ? 0 : value;
  }

  static boolean isUnit(double value) {
    return value >= 0 && value <= 1;
  }

  static double toUnit(double value) {
    return value > 0 ? Math.min(value, 1) : 0;
  }

  static double positiveAngle(double degrees) {
    return degrees < 0 ? degrees + 360 : degrees;
  }

  static double hue(double a, double b) {
    return a == 0 && b == 0 ? Double.NaN : positiveAngle(StrictMath.atan2(b, a) * DEGREES);
  }

  /** Black and white have none, so that a blend with them keeps the other colour's chroma. */
  static double chroma(double a, double b, double unitLightness) {
    return a == 0 && b == 0 && !(unitLightness > 0 && unitLightness < 1)
        ? Double.NaN
        : Math.sqrt(a * a + b * b);
  }

  /** The sRGB transfer curve (IEC 61966-2-1), from signal to linear light. */
  static double decode(double signal) {
    return signal <= 0.04045 ? signal / 12.92 : JsMath.pow((signal + 0.055) / 1.055, 2.4);
  }

  static double encode(double light) {
    return light <= 0.0031308 ? 12.92 * light : 1.055 * JsMath.pow(light, 1 / 2.4) - 0.055;
  }
}
