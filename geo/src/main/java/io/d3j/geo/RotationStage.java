package io.d3j.geo;

/** Takes planar traces of degrees, and passes on spherical ones, rotated. */
final class RotationStage extends MappingStage {
  private final GeoRotation rotation;
  private final Trace rotated = Trace.spherical();

  RotationStage(GeoRotation rotation, Stage next) {
    super(next);
    this.rotation = rotation;
  }

  @Override
  public void point(double x, double y) {
    Degrees.check(x, y);
    rotated.reset(1);
    rotation.forward(x, y, rotated);
    next.point(rotated.x(0), rotated.y(0));
  }

  @Override
  Trace map(Trace trace, int from, int to, boolean closed) {
    rotated.reset(to - from);
    for (int i = from; i < to; i++) {
      Degrees.check(trace.x(i), trace.y(i));
      rotation.forward(trace.x(i), trace.y(i), rotated);
    }
    return rotated;
  }
}
