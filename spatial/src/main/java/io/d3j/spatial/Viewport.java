package io.d3j.spatial;

import io.d3j.path.Bounds;
import io.d3j.path.Point;
import org.jspecify.annotations.Nullable;

/** Clips segments and rays to a box, and knows the way round its border. */
final class Viewport {
  /** Stops on the border, clockwise from the top side: sides are even and corners odd. */
  static final int STOPS = 8;

  private static final int LEFT = 1;
  private static final int RIGHT = 2;
  private static final int ABOVE = 4;
  private static final int BELOW = 8;

  /** The visible part of a segment. */
  record Segment(Point from, Point to) {}

  final Bounds box;

  Viewport(Bounds box) {
    this.box = box;
  }

  boolean contains(double x, double y) {
    return x >= box.x0() && x <= box.x1() && y >= box.y0() && y <= box.y1();
  }

  private int outcode(Point p) {
    return (p.x() < box.x0() ? LEFT : p.x() > box.x1() ? RIGHT : 0)
        | (p.y() < box.y0() ? ABOVE : p.y() > box.y1() ? BELOW : 0);
  }

  /**
   * Cohen and Sutherland's algorithm. The ends are cut in an order that does not depend on the
   * segment's direction, so that the two cells beside an edge get the very same vertices.
   */
  @Nullable Segment clip(Point from, Point to) {
    boolean reversed = outcode(from) < outcode(to);
    Point a = reversed ? to : from;
    Point b = reversed ? from : to;
    // Four cuts suffice, unless rounding bounces an end around a corner that the segment grazes.
    for (int cuts = 0; cuts < 8 && (outcode(a) & outcode(b)) == 0; cuts++) {
      if (outcode(a) != 0) {
        a = cut(a, b, outcode(a));
      } else if (outcode(b) != 0) {
        b = cut(a, b, outcode(b));
      } else {
        return reversed ? new Segment(b, a) : new Segment(a, b);
      }
    }
    return null;
  }

  private Point cut(Point a, Point b, int outcode) {
    if ((outcode & (ABOVE | BELOW)) != 0) {
      double y = (outcode & BELOW) != 0 ? box.y1() : box.y0();
      return new Point(a.x() + (b.x() - a.x()) * (y - a.y()) / (b.y() - a.y()), y);
    }
    double x = outcode == RIGHT ? box.x1() : box.x0();
    return new Point(x, a.y() + (b.y() - a.y()) * (x - a.x()) / (b.x() - a.x()));
  }

  /** Returns where a ray passes beyond the box for good, or null if it starts there. */
  @Nullable Point exit(double x, double y, double dx, double dy) {
    double wallX = dx > 0 ? box.x1() : box.x0();
    double wallY = dy > 0 ? box.y1() : box.y0();
    double untilX = dx == 0 ? Double.POSITIVE_INFINITY : (wallX - x) / dx;
    double untilY = dy == 0 ? Double.POSITIVE_INFINITY : (wallY - y) / dy;
    if (!(untilX > 0 && untilY > 0)) {
      return null;
    }
    return untilX < untilY ? new Point(wallX, y + untilX * dy) : new Point(x + untilY * dx, wallY);
  }

  /** Returns the stop that a point is on, or -1 if it is not on the border. */
  int stopAt(double x, double y) {
    if (y == box.y0()) {
      return x == box.x0() ? 7 : x == box.x1() ? 1 : 0;
    }
    if (y == box.y1()) {
      return x == box.x0() ? 5 : x == box.x1() ? 3 : 4;
    }
    return x == box.x0() ? 6 : x == box.x1() ? 2 : -1;
  }

  Point corner(int stop) {
    return new Point(stop < 4 ? box.x1() : box.x0(), stop == 3 || stop == 5 ? box.y1() : box.y0());
  }

  /** Returns the whole box, clockwise from the top right. */
  PointList ring() {
    var ring = new PointList();
    for (int stop = 1; stop < STOPS; stop += 2) {
      ring.add(corner(stop).x(), corner(stop).y());
    }
    return ring;
  }
}
