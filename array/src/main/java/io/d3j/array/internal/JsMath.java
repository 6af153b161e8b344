package io.d3j.array.internal;

/** The functions of JavaScript's {@code Math} whose results differ from Java's. */
public final class JsMath {
  private JsMath() {}

  /** Rounds halves up, keeping NaN, the infinities, huge values and the sign of zero. */
  public static double round(double value) {
    double nearest = Math.rint(value);
    return value - nearest == 0.5 ? Math.copySign(nearest + 1, value) : nearest;
  }

  /** Returns -1 or 1, or the value itself if it is a zero or NaN. */
  public static double sign(double value) {
    return Math.signum(value);
  }

  /** Returns the length of a vector, scaled by its longest side first, as V8 does. */
  public static double hypot(double x, double y) {
    if (Double.isInfinite(x) || Double.isInfinite(y)) {
      return Double.POSITIVE_INFINITY;
    }
    double longest = Math.max(Math.abs(x), Math.abs(y));
    if (longest == 0) {
      return 0;
    }
    double ratio = Math.min(Math.abs(x), Math.abs(y)) / longest;
    return Math.sqrt(1 + ratio * ratio) * longest;
  }

  /** Returns the length of a vector, with V8's scaling and Kahan summation. */
  public static double hypot(double x, double y, double z) {
    if (Double.isInfinite(x) || Double.isInfinite(y) || Double.isInfinite(z)) {
      return Double.POSITIVE_INFINITY;
    }
    double longest = Math.max(Math.abs(x), Math.max(Math.abs(y), Math.abs(z)));
    if (longest == 0) {
      return 0;
    }
    double a = x / longest;
    double b = y / longest;
    double c = z / longest;
    double partial = a * a + b * b;
    double excess = (partial - a * a) - b * b;
    return Math.sqrt(partial + (c * c - excess)) * longest;
  }

  /** Returns {@code base ** exponent}, the same on every JDK. Engines differ in its last bit. */
  public static double pow(double base, double exponent) {
    return StrictMath.pow(base, exponent);
  }
}
