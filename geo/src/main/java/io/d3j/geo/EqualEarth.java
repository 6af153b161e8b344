package io.d3j.geo;

import io.d3j.path.Point;

/** The Equal Earth projection of Šavrič, Patterson and Jenny (2018). */
final class EqualEarth implements Formula {
  private static final double A1 = 1.340264;
  private static final double A2 = -0.081106;
  private static final double A3 = 0.000893;
  private static final double A4 = 0.003796;
  private static final double SIN_60 = Math.sqrt(3) / 2;

  @Override
  public void project(Trace trace, int i, double[] out) {
    double sinTheta = SIN_60 * trace.sinPhi(i);
    double cosTheta = Math.sqrt(1 - sinTheta * sinTheta);
    double theta = Trig.atan2(sinTheta, cosTheta);
    out[0] = trace.x(i) * cosTheta / (SIN_60 * slope(theta));
    out[1] = height(theta);
  }

  @Override
  public Point invert(double x, double y) {
    double theta = Newton.solve(EqualEarth::height, EqualEarth::slope, y, 1e-12, 12);
    return new Point(
        SIN_60 * x * slope(theta) / StrictMath.cos(theta),
        Angles.asin(StrictMath.sin(theta) / SIN_60));
  }

  private static double height(double theta) {
    double t2 = theta * theta;
    return theta * (A1 + A2 * t2 + t2 * t2 * t2 * (A3 + A4 * t2));
  }

  private static double slope(double theta) {
    double t2 = theta * theta;
    return A1 + 3 * A2 * t2 + t2 * t2 * t2 * (7 * A3 + 9 * A4 * t2);
  }
}
