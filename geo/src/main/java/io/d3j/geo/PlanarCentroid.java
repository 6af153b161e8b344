package io.d3j.geo;

import io.d3j.path.Point;
import java.util.List;

/** Finds the centre of mass of planar areas; failing those, of lines; failing those, of points. */
final class PlanarCentroid implements Stage {
  private static final class Moment {
    double x;
    double y;
    double mass;

    void add(double momentX, double momentY, double moreMass) {
      x += momentX;
      y += momentY;
      mass += moreMass;
    }
  }

  private final Moment areas = new Moment();
  private final Moment lines = new Moment();
  private final Moment points = new Moment();

  Point result() {
    for (Moment moment : List.of(areas, lines, points)) {
      if (Math.abs(moment.mass) > 0) {
        return new Point(moment.x / moment.mass, moment.y / moment.mass);
      }
    }
    return new Point(Double.NaN, Double.NaN);
  }

  @Override
  public void point(double x, double y) {
    points.add(x, y, 1);
  }

  @Override
  public void line(Trace trace, int from, int to) {
    point(trace.x(from), trace.y(from));
    for (int i = from + 1; i < to; i++) {
      edge(trace, i - 1, i);
    }
  }

  @Override
  public void ring(Trace trace, int from, int to) {
    line(trace, from, to);
    edge(trace, to - 1, from);
    for (int a = from; a < to; a++) {
      int b = a + 1 == to ? from : a + 1;
      double cross = trace.y(a) * trace.x(b) - trace.x(a) * trace.y(b);
      areas.add(cross * (trace.x(a) + trace.x(b)), cross * (trace.y(a) + trace.y(b)), cross * 3);
    }
  }

  private void edge(Trace trace, int a, int b) {
    double length = PlanarLength.between(trace, a, b);
    lines.add(
        length * (trace.x(a) + trace.x(b)) / 2, length * (trace.y(a) + trace.y(b)) / 2, length);
    point(trace.x(b), trace.y(b));
  }
}
