package io.d3j.geo;

import io.d3j.path.Point;

/** The projections that keep directions from the centre (Snyder, 1987, chapters 20 to 25). */
enum Azimuthal implements Formula {
  EQUAL_AREA,
  EQUIDISTANT,
  GNOMONIC,
  ORTHOGRAPHIC,
  STEREOGRAPHIC;

  @Override
  public void project(Trace trace, int i, double[] out) {
    double stretch = this == ORTHOGRAPHIC ? 1 : stretch(trace.cosLambda(i) * trace.cosPhi(i));
    // The antipode is a whole circle, of which this picks the eastern point.
    boolean antipode = this == EQUAL_AREA && stretch == Double.POSITIVE_INFINITY;
    out[0] = antipode ? 2 : stretch * trace.cosPhi(i) * trace.sinLambda(i);
    out[1] = antipode ? 0 : stretch * trace.sinPhi(i);
  }

  /** The orthographic image of a great circle is an ellipse within the unit circle. */
  @Override
  public double greatestBend(Trace trace, int i) {
    return this == ORTHOGRAPHIC ? 1 : Double.POSITIVE_INFINITY;
  }

  /** Returns the scale across the radius, given the cosine of the angle from the centre. */
  private double stretch(double cosAngle) {
    return switch (this) {
      case EQUAL_AREA -> Math.sqrt(2 / (1 + cosAngle));
      case EQUIDISTANT -> {
        double angle = Angles.acos(cosAngle);
        yield angle == 0 ? 0 : angle / Trig.sin(angle);
      }
      case GNOMONIC -> 1 / cosAngle;
      case ORTHOGRAPHIC -> 1;
      case STEREOGRAPHIC -> 1 / (1 + cosAngle);
    };
  }

  @Override
  public Point invert(double x, double y) {
    double radius = Math.sqrt(x * x + y * y);
    double angle =
        switch (this) {
          case EQUAL_AREA -> 2 * Angles.asin(radius / 2);
          case EQUIDISTANT -> radius;
          case GNOMONIC -> StrictMath.atan(radius);
          case ORTHOGRAPHIC -> Angles.asin(radius);
          case STEREOGRAPHIC -> 2 * StrictMath.atan(radius);
        };
    double sin = StrictMath.sin(angle);
    return new Point(
        StrictMath.atan2(x * sin, radius * StrictMath.cos(angle)),
        radius == 0 ? 0 : Angles.asin(y * sin / radius));
  }
}
