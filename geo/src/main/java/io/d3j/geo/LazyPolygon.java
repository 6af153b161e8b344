package io.d3j.geo;

/** Starts a polygon at its first ring, so that one that is clipped away leaves no trace. */
final class LazyPolygon implements Stage {
  private final Stage next;
  private boolean started;

  LazyPolygon(Stage next) {
    this.next = next;
  }

  @Override
  public void point(double x, double y) {
    next.point(x, y);
  }

  @Override
  public void line(Trace trace, int from, int to) {
    next.line(trace, from, to);
  }

  @Override
  public void ring(Trace trace, int from, int to) {
    if (!started) {
      started = true;
      next.polygonStart();
    }
    next.ring(trace, from, to);
  }

  @Override
  public void polygonEnd() {
    if (started) {
      started = false;
      next.polygonEnd();
    }
  }
}
