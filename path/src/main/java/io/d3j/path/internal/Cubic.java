package io.d3j.path.internal;

import java.util.function.DoubleConsumer;

/** A cubic Bézier curve. */
record Cubic(double x0, double y0, double x1, double y1, double x2, double y2, double x3, double y3)
    implements Segment {
  static Cubic ofQuadratic(double x0, double y0, double cx, double cy, double x1, double y1) {
    return new Cubic(
        x0, y0, (x0 + 2 * cx) / 3, (y0 + 2 * cy) / 3, (x1 + 2 * cx) / 3, (y1 + 2 * cy) / 3, x1, y1);
  }

  @Override
  public double x(double t) {
    return value(x0, x1, x2, x3, t);
  }

  @Override
  public double y(double t) {
    return value(y0, y1, y2, y3, t);
  }

  @Override
  public double speed(double t) {
    double dx = derivative(x0, x1, x2, x3, t);
    double dy = derivative(y0, y1, y2, y3, t);
    return Math.sqrt(dx * dx + dy * dy);
  }

  @Override
  public void turningPoints(double px, double py, DoubleConsumer found) {
    double first = px * (x1 - x0) + py * (y1 - y0);
    double second = px * (x2 - x1) + py * (y2 - y1);
    double third = px * (x3 - x2) + py * (y3 - y2);
    // The roots of a t² + 2 b t + first, in the form that stays accurate as a vanishes.
    double a = first - 2 * second + third;
    double b = second - first;
    double q = -(b + Math.copySign(Math.sqrt(b * b - a * first), b));
    report(q / a, found);
    report(first / q, found);
  }

  private static void report(double t, DoubleConsumer found) {
    if (t > 0 && t < 1) {
      found.accept(t);
    }
  }

  private static double value(double p0, double p1, double p2, double p3, double t) {
    double s = 1 - t;
    return s * s * s * p0 + 3 * s * t * (s * p1 + t * p2) + t * t * t * p3;
  }

  private static double derivative(double p0, double p1, double p2, double p3, double t) {
    double s = 1 - t;
    return 3 * (s * s * (p1 - p0) + 2 * s * t * (p2 - p1) + t * t * (p3 - p2));
  }
}
