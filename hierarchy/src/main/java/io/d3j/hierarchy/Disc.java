package io.d3j.hierarchy;

/** A mutable circle, reused from one family of nodes to the next. */
final class Disc {
  double x;
  double y;
  double r;

  /** The neighbours on the front chain. */
  Disc next = this;

  Disc previous = this;

  Disc set(double x, double y, double r) {
    this.x = x;
    this.y = y;
    this.r = r;
    return this;
  }

  double squaredDistance(Disc other) {
    double dx = other.x - x;
    double dy = other.y - y;
    return dx * dx + dy * dy;
  }

  /** Returns whether the two overlap by more than rounding would explain. */
  boolean overlaps(Disc other) {
    double reach = r + other.r - 1e-6;
    return reach > 0 && reach * reach > squaredDistance(other);
  }

  /** Returns whether the other lies inside, allowing for rounding. */
  boolean covers(Disc other) {
    double larger = r > other.r ? r : other.r;
    double slack = r - other.r + (larger > 1 ? larger : 1) * 1e-9;
    return slack > 0 && slack * slack > squaredDistance(other);
  }

  /** Returns whether any part of the other lies outside. */
  boolean misses(Disc other) {
    double slack = r - other.r;
    return slack < 0 || slack * slack < squaredDistance(other);
  }

  /** Moves to touch two circles, on the outer side of the chain that runs from a to b. */
  void touch(Disc a, Disc b) {
    double dx = a.x - b.x;
    double dy = a.y - b.y;
    double span = dx * dx + dy * dy;
    if (span == 0) {
      x = b.x + r;
      y = b.y;
      return;
    }
    double toA = (a.r + r) * (a.r + r);
    double toB = (b.r + r) * (b.r + r);
    // Measuring from the nearer centre loses less to cancellation.
    boolean fromA = toB > toA;
    Disc origin = fromA ? a : b;
    double near = fromA ? toA : toB;
    double along = (span + near - (fromA ? toB : toA)) / (2 * span);
    double across = Math.sqrt(Math.max(0, near / span - along * along));
    double forward = fromA ? -along : along;
    x = origin.x + forward * dx - across * dy;
    y = origin.y + forward * dy + across * dx;
  }

  /** Becomes the smallest circle that touches two circles from around them. */
  Disc surround(Disc a, Disc b) {
    double dx = b.x - a.x;
    double dy = b.y - a.y;
    double growth = b.r - a.r;
    double distance = Math.sqrt(dx * dx + dy * dy);
    return set(
        (a.x + b.x + dx / distance * growth) / 2,
        (a.y + b.y + dy / distance * growth) / 2,
        (distance + a.r + b.r) / 2);
  }

  /**
   * Becomes the circle that touches three from around them: the problem of Apollonius. Subtracting
   * the first tangency equation from the other two leaves the centre linear in the radius, and the
   * first is then a quadratic.
   */
  Disc surround(Disc a, Disc b, Disc c) {
    double bx = a.x - b.x;
    double by = a.y - b.y;
    double br = b.r - a.r;
    double cx = a.x - c.x;
    double cy = a.y - c.y;
    double cr = c.r - a.r;
    double power = a.x * a.x + a.y * a.y - a.r * a.r;
    double bPower = power - b.x * b.x - b.y * b.y + b.r * b.r;
    double cPower = power - c.x * c.x - c.y * c.y + c.r * c.r;
    double determinant = cx * by - bx * cy;
    double offsetX = (by * cPower - cy * bPower) / (determinant * 2) - a.x;
    double offsetY = (cx * bPower - bx * cPower) / (determinant * 2) - a.y;
    double slopeX = (cy * br - by * cr) / determinant;
    double slopeY = (bx * cr - cx * br) / determinant;
    double quadratic = slopeX * slopeX + slopeY * slopeY - 1;
    double linear = 2 * (a.r + offsetX * slopeX + offsetY * slopeY);
    double constant = offsetX * offsetX + offsetY * offsetY - a.r * a.r;
    double radius =
        Math.abs(quadratic) > 1e-6
            ? -(linear + Math.sqrt(linear * linear - 4 * quadratic * constant)) / (2 * quadratic)
            : -constant / linear;
    return set(a.x + offsetX + slopeX * radius, a.y + offsetY + slopeY * radius, radius);
  }
}
