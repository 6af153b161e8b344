package io.d3j.geo;

/** Applies a {@link Placement} to planar traces. */
final class PlacementStage extends MappingStage {
  private final Placement placement;
  private final Trace placed = Trace.planar();

  PlacementStage(Placement placement, Stage next) {
    super(next);
    this.placement = placement;
  }

  @Override
  public void point(double x, double y) {
    next.point(placement.x(x, y), placement.y(x, y));
  }

  @Override
  Trace map(Trace trace, int from, int to, boolean closed) {
    placed.reset(to - from);
    for (int i = from; i < to; i++) {
      placed.addPlanar(placement.x(trace.x(i), trace.y(i)), placement.y(trace.x(i), trace.y(i)));
    }
    return placed;
  }
}
