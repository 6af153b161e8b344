package io.d3j.geo;

/** Takes planar traces of radians, as a user's stream gives them, and passes on spherical ones. */
final class LiftStage extends MappingStage {
  private final Trace lifted = Trace.spherical();

  LiftStage(Stage next) {
    super(next);
  }

  @Override
  public void point(double lambda, double phi) {
    next.point(lambda, phi);
  }

  @Override
  Trace map(Trace trace, int from, int to, boolean closed) {
    lifted.reset(to - from);
    for (int i = from; i < to; i++) {
      lifted.add(trace.x(i), trace.y(i));
    }
    return lifted;
  }
}
