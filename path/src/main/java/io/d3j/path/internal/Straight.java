package io.d3j.path.internal;

import java.util.function.DoubleConsumer;

/** A straight line. */
record Straight(double x0, double y0, double x1, double y1) implements Segment {
  @Override
  public double x(double t) {
    return x0 + t * (x1 - x0);
  }

  @Override
  public double y(double t) {
    return y0 + t * (y1 - y0);
  }

  @Override
  public double speed(double t) {
    return Math.sqrt((x1 - x0) * (x1 - x0) + (y1 - y0) * (y1 - y0));
  }

  @Override
  public void turningPoints(double px, double py, DoubleConsumer found) {}
}
