package io.d3j.geo;

import io.d3j.path.Bounds;

/** Finds the bounding box of planar traces. */
final class PlanarBounds implements Stage {
  private double x0 = Double.POSITIVE_INFINITY;
  private double y0 = Double.POSITIVE_INFINITY;
  private double x1 = Double.NEGATIVE_INFINITY;
  private double y1 = Double.NEGATIVE_INFINITY;

  Bounds result() {
    return new Bounds(x0, y0, x1, y1);
  }

  @Override
  public void point(double x, double y) {
    // Unlike Math.min and Math.max, these skip NaN.
    x0 = x < x0 ? x : x0;
    y0 = y < y0 ? y : y0;
    x1 = x > x1 ? x : x1;
    y1 = y > y1 ? y : y1;
  }

  @Override
  public void line(Trace trace, int from, int to) {
    for (int i = from; i < to; i++) {
      point(trace.x(i), trace.y(i));
    }
  }

  @Override
  public void ring(Trace trace, int from, int to) {
    line(trace, from, to);
  }
}
