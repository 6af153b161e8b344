package io.d3j.interaction;

import io.d3j.dom.MouseEvent;
import io.d3j.selection.Selection;

/** Whole mouse gestures. */
final class Mouse {
  private Mouse() {}

  static void sweep(Selection<?> target, double x0, double y0, double x1, double y1) {
    target
        .dispatch(new MouseEvent("mousedown").client(x0, y0))
        .dispatch(new MouseEvent("mousemove").client(x1, y1))
        .dispatch(new MouseEvent("mouseup").client(x1, y1));
  }
}
