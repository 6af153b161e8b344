package io.d3j.shape;

import io.d3j.path.PathSink;
import io.d3j.path.Point;

/** One curved edge of a sector, in the direction that its outline takes. */
record Rim(double radius, double from, double to, boolean clockwise, boolean hasLength) {
  Rim reversed() {
    return new Rim(radius, to, from, !clockwise, hasLength);
  }

  Point first() {
    return Angles.polar(from, radius);
  }

  Point last() {
    return Angles.polar(to, radius);
  }

  void draw(PathSink sink) {
    sink.arc(0, 0, radius, from, to, !clockwise);
  }

  /**
   * Draws the rim with a rounded corner at each end.
   *
   * @param merged whether the corners take up the whole rim, and so are one circle
   */
  void drawRounded(PathSink sink, Rim opposite, double corner, boolean merged, boolean isOuter) {
    // Corners turn the same way all round the outline, which is against the inner rim.
    boolean anticlockwise = isOuter != clockwise;
    double offset = anticlockwise ? -corner : corner;
    double orbit = isOuter ? radius - corner : radius + corner;
    Corner enter = corner(opposite.last(), first(), offset, orbit);
    Corner leave = corner(last(), opposite.first(), offset, orbit);
    if (isOuter) {
      sink.moveTo(enter.x + enter.sideX, enter.y + enter.sideY);
    } else {
      sink.lineTo(enter.x + enter.sideX, enter.y + enter.sideY);
    }
    if (merged) {
      sink.arc(enter.x, enter.y, corner, enter.towardsSide(), leave.towardsSide(), anticlockwise);
      return;
    }
    sink.arc(enter.x, enter.y, corner, enter.towardsSide(), enter.towardsRim(), anticlockwise);
    sink.arc(0, 0, radius, enter.onRim(), leave.onRim(), !clockwise);
    sink.arc(leave.x, leave.y, corner, leave.towardsRim(), leave.towardsSide(), anticlockwise);
  }

  /**
   * A corner's centre is where a line parallel to the straight side, {@code offset} to its right,
   * crosses the circle of radius {@code orbit}: at the crossing nearer to the side.
   */
  private Corner corner(Point from, Point to, double offset, double orbit) {
    double perUnit = offset / Math.sqrt(squared(to.x() - from.x(), to.y() - from.y()));
    double sideX = perUnit * (to.y() - from.y());
    double sideY = perUnit * (from.x() - to.x());
    Point centre =
        crossing(from.x() - sideX, from.y() - sideY, to.x() - sideX, to.y() - sideY, orbit);
    double toRim = radius / orbit - 1;
    return new Corner(centre.x(), centre.y(), sideX, sideY, centre.x() * toRim, centre.y() * toRim);
  }

  /**
   * Intersects a line with a circle around the origin. This is the determinant form, which rounds
   * as D3 does: the last bit decides the large-arc flag of a corner that is exactly a half circle.
   */
  private static Point crossing(double x0, double y0, double x1, double y1, double radius) {
    double dx = x1 - x0;
    double dy = y1 - y0;
    double lengthSquared = squared(dx, dy);
    double determinant = x0 * y1 - x1 * y0;
    double discriminant = radius * radius * lengthSquared - determinant * determinant;
    double towardsMiddle = dx * (x0 + x1) + dy * (y0 + y1);
    double along = Math.copySign(Math.sqrt(Math.max(0, discriminant)), towardsMiddle);
    return new Point(
        (determinant * dy + dx * along) / lengthSquared,
        (dy * along - determinant * dx) / lengthSquared);
  }

  private static double squared(double dx, double dy) {
    return dx * dx + dy * dy;
  }

  /** A corner's centre, and the vectors from it to where it touches the side and the rim. */
  private record Corner(double x, double y, double sideX, double sideY, double rimX, double rimY) {
    double towardsSide() {
      return StrictMath.atan2(sideY, sideX);
    }

    double towardsRim() {
      return StrictMath.atan2(rimY, rimX);
    }

    double onRim() {
      return StrictMath.atan2(y + rimY, x + rimX);
    }
  }
}
