package io.d3j.shape;

/** Takes angles and radii, and passes plane coordinates on. */
record RadialCurve(Curve plane) implements Curve {
  @Override
  public void areaStart() {
    plane.areaStart();
  }

  @Override
  public void areaEnd() {
    plane.areaEnd();
  }

  @Override
  public void lineStart() {
    plane.lineStart();
  }

  @Override
  public void point(double angle, double radius) {
    plane.point(radius * StrictMath.sin(angle), radius * -StrictMath.cos(angle));
  }

  @Override
  public void lineEnd() {
    plane.lineEnd();
  }
}
