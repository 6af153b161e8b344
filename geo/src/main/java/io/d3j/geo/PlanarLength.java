package io.d3j.geo;

import io.d3j.array.Adder;

/** Sums the lengths of planar lines and rings. */
final class PlanarLength implements Stage {
  private final Adder total = new Adder();

  static double between(Trace trace, int a, int b) {
    double dx = trace.x(b) - trace.x(a);
    double dy = trace.y(b) - trace.y(a);
    return Math.sqrt(dx * dx + dy * dy);
  }

  double result() {
    return total.valueOf();
  }

  @Override
  public void point(double x, double y) {}

  @Override
  public void line(Trace trace, int from, int to) {
    for (int i = from + 1; i < to; i++) {
      total.add(between(trace, i - 1, i));
    }
  }

  @Override
  public void ring(Trace trace, int from, int to) {
    line(trace, from, to);
    total.add(between(trace, to - 1, from));
  }
}
