package io.d3j.plot;

import io.d3j.path.Bounds;

/** Room on each side of a frame, which only grows. */
final class Margins {
  double top;
  double right;
  double bottom;
  double left;

  Margins(double all) {
    top = all;
    right = all;
    bottom = all;
    left = all;
  }

  void atLeast(double newTop, double newRight, double newBottom, double newLeft) {
    top = Math.max(top, newTop);
    right = Math.max(right, newRight);
    bottom = Math.max(bottom, newBottom);
    left = Math.max(left, newLeft);
  }

  /** Makes room, in whole pixels, for whatever part of a box lies outside the panel. */
  void enclose(Bounds box, Panel panel) {
    atLeast(
        box.y0() < 0 ? Math.ceil(panel.top() - box.y0()) : 0,
        box.x1() > panel.width() ? Math.ceil(panel.right() + box.x1() - panel.width()) : 0,
        box.y1() > panel.height() ? Math.ceil(panel.bottom() + box.y1() - panel.height()) : 0,
        box.x0() < 0 ? Math.ceil(panel.left() - box.x0()) : 0);
  }
}
