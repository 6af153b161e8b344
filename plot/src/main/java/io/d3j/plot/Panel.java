package io.d3j.plot;

import io.d3j.path.Bounds;

/** An outer size and its margins, which leave the frame that marks are drawn in. */
record Panel(double width, double height, double top, double right, double bottom, double left) {
  /** Returns the left side of the frame for -1, its middle for 0 and its right side for 1. */
  double x(int side) {
    return side < 0 ? left : side > 0 ? width - right : (left + width - right) / 2;
  }

  /** Returns the top of the frame for -1, its middle for 0 and its bottom for 1. */
  double y(int side) {
    return side < 0 ? top : side > 0 ? height - bottom : (top + height - bottom) / 2;
  }

  Bounds frame() {
    return new Bounds(x(-1), y(-1), x(1), y(1));
  }

  /** Returns whether a point is in the frame, give or take a pixel of rounding. */
  boolean holds(double x, double y) {
    return x >= x(-1) - 1 && x <= x(1) + 1 && y >= y(-1) - 1 && y <= y(1) + 1;
  }
}
