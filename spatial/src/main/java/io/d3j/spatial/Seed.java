package io.d3j.spatial;

import io.d3j.path.Bounds;
import io.d3j.path.Point;
import org.jspecify.annotations.Nullable;

/** The triangle that a sweep starts from, anticlockwise on screen, and the centre of its circle. */
record Seed(int a, int b, int c, Point center) {
  /**
   * Takes the point nearest the middle, its nearest neighbour, and the point that makes the
   * smallest circle with them. Returns null if all the points are on one line.
   */
  static @Nullable Seed find(double[] xy, int[] ids, Bounds box) {
    int a = nearest(xy, ids, (box.x0() + box.x1()) / 2, (box.y0() + box.y1()) / 2, -1);
    int b = a < 0 ? -1 : nearest(xy, ids, xy[2 * a], xy[2 * a + 1], a);
    int c = b < 0 ? -1 : tightest(xy, ids, a, b);
    if (c < 0) {
      return null;
    }
    return Predicates.turn(xy, a, b, c) > 0 ? around(xy, a, c, b) : around(xy, a, b, c);
  }

  private static Seed around(double[] xy, int a, int b, int c) {
    Point offset = toCircumcenter(xy, a, b, c);
    boolean usable = Coordinates.areFinite(offset.x(), offset.y());
    return new Seed(
        a,
        b,
        c,
        new Point(
            xy[2 * a] + (usable ? offset.x() : 0), xy[2 * a + 1] + (usable ? offset.y() : 0)));
  }

  private static int nearest(double[] xy, int[] ids, double x, double y, int excluded) {
    int best = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int id : ids) {
      double distance = Coordinates.squaredLength(xy[2 * id] - x, xy[2 * id + 1] - y);
      if (distance < least && (excluded < 0 || !Predicates.coincide(xy, id, excluded))) {
        best = id;
        least = distance;
      }
    }
    return best;
  }

  private static int tightest(double[] xy, int[] ids, int a, int b) {
    int best = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int id : ids) {
      Point offset = toCircumcenter(xy, a, b, id);
      double radius = Coordinates.squaredLength(offset.x(), offset.y());
      if ((radius < least || best < 0) && Predicates.turn(xy, a, b, id) != 0) {
        best = id;
        least = radius < least ? radius : least;
      }
    }
    return best;
  }

  /** Returns the vector from a to the centre of the circle through three points. */
  static Point toCircumcenter(double[] xy, int a, int b, int c) {
    double bx = xy[2 * b] - xy[2 * a];
    double by = xy[2 * b + 1] - xy[2 * a + 1];
    double cx = xy[2 * c] - xy[2 * a];
    double cy = xy[2 * c + 1] - xy[2 * a + 1];
    double bb = bx * bx + by * by;
    double cc = cx * cx + cy * cy;
    double scale = 0.5 / (bx * cy - by * cx);
    return new Point((cy * bb - by * cc) * scale, (bx * cc - cx * bb) * scale);
  }
}
