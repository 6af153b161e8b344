package io.d3j.spatial;

import java.math.BigDecimal;

/**
 * Geometric tests on points named by their index in x0, y0, x1, y1 and so on. The exact ones follow
 * Shewchuk, "Adaptive Precision Floating-Point Arithmetic and Fast Robust Geometric Predicates"
 * (1997): trust floating point outside its error bound, and otherwise compute without rounding.
 */
final class Predicates {
  private static final double TURN_ERROR = 4e-16;
  private static final double CIRCLE_ERROR = 1e-15;

  /** Below this, underflow may void the error bounds. */
  private static final double TINY = 1e-290;

  private Predicates() {}

  /** Returns twice the area of a triangle, rounded; positive if it runs clockwise on screen. */
  static double cross(double[] xy, int a, int b, int c) {
    return (xy[2 * b] - xy[2 * a]) * (xy[2 * c + 1] - xy[2 * a + 1])
        - (xy[2 * b + 1] - xy[2 * a + 1]) * (xy[2 * c] - xy[2 * a]);
  }

  /** Returns a number with exactly the sign that {@link #cross} would have without rounding. */
  static double turn(double[] xy, int a, int b, int c) {
    double left = (xy[2 * b] - xy[2 * a]) * (xy[2 * c + 1] - xy[2 * a + 1]);
    double right = (xy[2 * b + 1] - xy[2 * a + 1]) * (xy[2 * c] - xy[2 * a]);
    double area = left - right;
    return Math.abs(area) > TURN_ERROR * (Math.abs(left) + Math.abs(right)) + TINY
        ? area
        : exactTurn(xy, a, b, c);
  }

  private static int exactTurn(double[] xy, int a, int b, int c) {
    if ((sameX(xy, a, b) || sameY(xy, a, c)) && (sameY(xy, a, b) || sameX(xy, a, c))) {
      return 0;
    }
    return Offset.of(xy, a, b).cross(Offset.of(xy, a, c)).signum();
  }

  /**
   * Returns a rounded determinant that is negative if p is inside the circle through a, b and c,
   * which run anticlockwise on screen.
   *
   * @param onlyIfCertain whether to return NaN where rounding may have changed the sign
   */
  static double circle(double[] xy, int a, int b, int c, int p, boolean onlyIfCertain) {
    double ax = xy[2 * a] - xy[2 * p];
    double ay = xy[2 * a + 1] - xy[2 * p + 1];
    double bx = xy[2 * b] - xy[2 * p];
    double by = xy[2 * b + 1] - xy[2 * p + 1];
    double cx = xy[2 * c] - xy[2 * p];
    double cy = xy[2 * c + 1] - xy[2 * p + 1];
    double aa = ax * ax + ay * ay;
    double bb = bx * bx + by * by;
    double cc = cx * cx + cy * cy;
    double value = ax * (by * cc - bb * cy) - ay * (bx * cc - bb * cx) + aa * (bx * cy - by * cx);
    double spread = aa + bb + cc;
    return !onlyIfCertain || Math.abs(value) > CIRCLE_ERROR * spread * spread + TINY
        ? value
        : Double.NaN;
  }

  /** Returns exactly whether p is strictly inside the circle. */
  static boolean encircles(double[] xy, int a, int b, int c, int p) {
    double estimate = circle(xy, a, b, c, p, true);
    if (!Double.isNaN(estimate)) {
      return estimate < 0;
    }
    if (isRectangle(xy, a, b, p, c) || isRectangle(xy, a, c, p, b)) {
      return false; // Spares grids the slow arithmetic.
    }
    Offset u = Offset.of(xy, p, a);
    Offset v = Offset.of(xy, p, b);
    Offset w = Offset.of(xy, p, c);
    return u.squared()
            .multiply(v.cross(w))
            .add(v.squared().multiply(w.cross(u)))
            .add(w.squared().multiply(u.cross(v)))
            .signum()
        < 0;
  }

  /** Returns exactly whether a is nearer than b to (x, y), which is finite. */
  static boolean isNearer(double[] xy, int a, int b, double x, double y) {
    return Offset.of(xy, x, y, a).squared().compareTo(Offset.of(xy, x, y, b).squared()) < 0;
  }

  static double squaredDistance(double[] xy, int a, int b) {
    return Coordinates.squaredLength(xy[2 * a] - xy[2 * b], xy[2 * a + 1] - xy[2 * b + 1]);
  }

  static boolean coincide(double[] xy, int a, int b) {
    return sameX(xy, a, b) && sameY(xy, a, b);
  }

  private static boolean isRectangle(double[] xy, int a, int b, int c, int d) {
    return sameX(xy, a, b) && sameY(xy, b, c) && sameX(xy, c, d) && sameY(xy, d, a);
  }

  private static boolean sameX(double[] xy, int a, int b) {
    return xy[2 * a] == xy[2 * b];
  }

  private static boolean sameY(double[] xy, int a, int b) {
    return xy[2 * a + 1] == xy[2 * b + 1];
  }

  /** The exact vector between two points. */
  private record Offset(BigDecimal x, BigDecimal y) {
    static Offset of(double[] xy, int from, int to) {
      return of(xy, xy[2 * from], xy[2 * from + 1], to);
    }

    static Offset of(double[] xy, double x, double y, int to) {
      return new Offset(
          new BigDecimal(xy[2 * to]).subtract(new BigDecimal(x)),
          new BigDecimal(xy[2 * to + 1]).subtract(new BigDecimal(y)));
    }

    BigDecimal cross(Offset other) {
      return x.multiply(other.y).subtract(y.multiply(other.x));
    }

    BigDecimal squared() {
      return x.multiply(x).add(y.multiply(y));
    }
  }
}
