package io.d3j.spatial;

import io.d3j.array.internal.JsMath;
import io.d3j.path.Point;

/** Measures polygons given as x0, y0, x1, y1 and so on, closed or not. */
final class Polygons {
  private Polygons() {}

  static double[] flatten(Iterable<?> points) {
    return Coordinates.flatten(points, (d, i) -> Coordinates.x(d), (d, i) -> Coordinates.y(d));
  }

  /** The shoelace formula. */
  static double area(double[] xy) {
    double twice = 0;
    for (int to = 0, from = xy.length - 2; to < xy.length; from = to, to += 2) {
      twice += xy[from + 1] * xy[to] - xy[from] * xy[to + 1];
    }
    return twice / 2;
  }

  static Point centroid(double[] xy) {
    double x = 0;
    double y = 0;
    double total = 0;
    for (int to = 0, from = xy.length - 2; to < xy.length; from = to, to += 2) {
      double weight = xy[from] * xy[to + 1] - xy[to] * xy[from + 1];
      x += (xy[from] + xy[to]) * weight;
      y += (xy[from + 1] + xy[to + 1]) * weight;
      total += weight;
    }
    return new Point(x / (3 * total), y / (3 * total));
  }

  static double perimeter(double[] xy) {
    double length = 0;
    for (int to = 0, from = xy.length - 2; to < xy.length; from = to, to += 2) {
      length += JsMath.hypot(xy[from] - xy[to], xy[from + 1] - xy[to + 1]);
    }
    return length;
  }

  /** The even-odd rule. */
  static boolean contains(double[] xy, double x, double y) {
    boolean inside = false;
    for (int to = 0, from = xy.length - 2; to < xy.length; from = to, to += 2) {
      inside ^= crossesRay(xy[from], xy[from + 1], xy[to], xy[to + 1], x, y);
    }
    return inside;
  }

  /** Returns whether an edge crosses the ray that runs right from (x, y). */
  static boolean crossesRay(double x0, double y0, double x1, double y1, double x, double y) {
    return (y0 > y) != (y1 > y) && x < (x0 - x1) * (y - y1) / (y0 - y1) + x1;
  }
}
