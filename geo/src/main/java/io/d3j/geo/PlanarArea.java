package io.d3j.geo;

import io.d3j.array.Adder;

/** Sums the areas of planar polygons, by the shoelace formula. */
final class PlanarArea implements Stage {
  private final Adder twiceTotal = new Adder();
  private Adder twicePolygon = new Adder();

  double result() {
    return twiceTotal.valueOf() / 2;
  }

  @Override
  public void point(double x, double y) {}

  @Override
  public void line(Trace trace, int from, int to) {}

  @Override
  public void ring(Trace trace, int from, int to) {
    for (int a = to - 1, b = from; b < to; a = b++) {
      twicePolygon.add(trace.y(a) * trace.x(b) - trace.x(a) * trace.y(b));
    }
  }

  @Override
  public void polygonEnd() {
    twiceTotal.add(Math.abs(twicePolygon.valueOf()));
    twicePolygon = new Adder();
  }
}
