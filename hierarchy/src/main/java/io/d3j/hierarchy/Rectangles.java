package io.d3j.hierarchy;

import io.d3j.array.internal.JsMath;

/** What treemaps and partitions both do to a node's rectangle. */
final class Rectangles {
  private Rectangles() {}

  /** Places a node; a side that padding has turned inside out shrinks to its middle. */
  static void placeCollapsing(Node<?> node, double x0, double y0, double x1, double y1) {
    node.place(start(x0, x1), start(y0, y1), end(x0, x1), end(y0, y1));
  }

  static double start(double from, double to) {
    return to < from ? (from + to) / 2 : from;
  }

  static double end(double from, double to) {
    return to < from ? (from + to) / 2 : to;
  }

  static void round(Node<?> node) {
    node.place(
        JsMath.round(node.x0), JsMath.round(node.y0), JsMath.round(node.x1), JsMath.round(node.y1));
  }
}
