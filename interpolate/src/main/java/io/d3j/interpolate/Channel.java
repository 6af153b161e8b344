package io.d3j.interpolate;

import io.d3j.array.internal.JsMath;

/**
 * One channel of a colour on its way between two values. If either is NaN, it stays at the other.
 */
record Channel(double start, double change) {
  static Channel linear(double a, double b) {
    return Double.isNaN(b - a) ? new Channel(Double.isNaN(a) ? b : a, 0) : new Channel(a, b - a);
  }

  static Channel shortWay(double a, double b) {
    double change = b - a;
    return Math.abs(change) > 180
        ? new Channel(a, change - 360 * JsMath.round(change / 360))
        : linear(a, b);
  }

  double at(double t) {
    return change == 0 ? start : start + t * change;
  }
}
