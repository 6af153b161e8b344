package io.d3j.geo;

import static io.d3j.geo.Angles.TAU;

import io.d3j.path.PathSink;

/** Draws planar traces to a {@link PathSink}. */
record PathDrawing(PathSink sink, double radius) implements Stage {
  @Override
  public void point(double x, double y) {
    sink.moveTo(x + radius, y);
    sink.arc(x, y, radius, 0, TAU, false);
  }

  @Override
  public void line(Trace trace, int from, int to) {
    sink.moveTo(trace.x(from), trace.y(from));
    for (int i = from + 1; i < to; i++) {
      sink.lineTo(trace.x(i), trace.y(i));
    }
  }

  @Override
  public void ring(Trace trace, int from, int to) {
    line(trace, from, to);
    sink.closePath();
  }
}
