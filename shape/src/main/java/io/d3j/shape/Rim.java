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
    double dx = to.x() - from.x();
    double dy = to.y() - from.y();
    double length = Math.sqrt(dx * dx + dy * dy);
    double alongX = dx / length;
    double alongY = dy / length;
    double across = alongX * from.y() - alongY * from.x() + offset;
    double middle = alongX * (from.x() + to.x()) + alongY * (from.y() + to.y());
    double along = Math.copySign(Math.sqrt(Math.max(0, orbit * orbit - across * across)), middle);
    double x = along * alongX - across * alongY;
    double y = along * alongY + across * alongX;
    double toRim = radius / orbit - 1;
    return new Corner(x, y, offset * alongY, -offset * alongX, x * toRim, y * toRim);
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
