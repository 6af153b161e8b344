package io.d3j.shape;

import io.d3j.path.PathSink;
import io.d3j.path.Point;
import org.jspecify.annotations.Nullable;

/** The outline of part of a ring. Angles are from three o'clock, and the radii are in order. */
record Sector(double inner, double outer, double start, double end) {
  void draw(PathSink sink, double padAngle, double padRadius, double cornerRadius) {
    if (!(outer > Angles.EPSILON)) {
      sink.moveTo(0, 0);
    } else if (span() > Angles.TAU - Angles.EPSILON) {
      drawCircle(sink, outer, start, end, !clockwise());
      if (inner > Angles.EPSILON) {
        drawCircle(sink, inner, end, start, clockwise());
      }
    } else {
      drawPart(
          sink,
          rim(outer, padAngle, padRadius),
          rim(inner, padAngle, padRadius).reversed(),
          cornerRadius);
    }
    sink.closePath();
  }

  private double span() {
    return Math.abs(end - start);
  }

  private boolean clockwise() {
    return end > start;
  }

  private static void drawCircle(
      PathSink sink, double radius, double from, double to, boolean anticlockwise) {
    Point first = Angles.polar(from, radius);
    sink.moveTo(first.x(), first.y());
    sink.arc(0, 0, radius, from, to, anticlockwise);
  }

  /** Each rim gives up the same distance, not angle, so that the sides of a gap are parallel. */
  private Rim rim(double radius, double padAngle, double padRadius) {
    if (!(padAngle / 2 > Angles.EPSILON && padRadius > Angles.EPSILON)) {
      return new Rim(radius, start, end, clockwise(), span() > Angles.EPSILON);
    }
    double inset = StrictMath.asin(withinUnit(padRadius / radius * StrictMath.sin(padAngle / 2)));
    if (!(span() - 2 * inset > Angles.EPSILON)) {
      return new Rim(radius, (start + end) / 2, (start + end) / 2, clockwise(), false);
    }
    double signed = clockwise() ? inset : -inset;
    return new Rim(radius, start + signed, end - signed, clockwise(), true);
  }

  private void drawPart(PathSink sink, Rim outside, Rim inside, double cornerRadius) {
    double wanted = Math.min((outer - inner) / 2, cornerRadius);
    double outerCorner = wanted;
    double innerCorner = wanted;
    if (wanted > Angles.EPSILON && span() < Math.PI) {
      Wedge wedge = Wedge.between(outside, inside);
      outerCorner = wedge == null ? 0 : Math.min(wanted, wedge.largestCircleWithin(outer));
      innerCorner = wedge == null ? 0 : Math.min(wanted, wedge.largestCircleBeyond(inner));
    }

    if (outside.hasLength() && outerCorner > Angles.EPSILON) {
      outside.drawRounded(sink, inside, outerCorner, outerCorner < wanted, true);
    } else {
      Point first = outside.first();
      sink.moveTo(first.x(), first.y());
      if (outside.hasLength()) {
        outside.draw(sink);
      }
    }

    if (!(inner > Angles.EPSILON && inside.hasLength())) {
      Point tip = inside.first();
      sink.lineTo(tip.x(), tip.y());
    } else if (innerCorner > Angles.EPSILON) {
      inside.drawRounded(sink, outside, innerCorner, innerCorner < wanted, false);
    } else {
      inside.draw(sink);
    }
  }

  private static double withinUnit(double value) {
    return Math.max(-1, Math.min(1, value));
  }

  /**
   * The angle that the two straight sides make, which limits how large a corner fits.
   *
   * @param apex how far from the origin the sides meet
   * @param reach how far from the apex a circle that touches both sides has its centre, in radii
   */
  private record Wedge(double apex, double reach) {
    /** Returns null if the sides are parallel. */
    static @Nullable Wedge between(Rim outside, Rim inside) {
      Point a = outside.first();
      Point b = outside.last();
      Point endOfA = inside.last();
      Point endOfB = inside.first();
      double ax = endOfA.x() - a.x();
      double ay = endOfA.y() - a.y();
      double bx = endOfB.x() - b.x();
      double by = endOfB.y() - b.y();
      double cross = by * ax - bx * ay;
      if (cross * cross < Angles.EPSILON) {
        return null;
      }
      double along = (bx * (a.y() - b.y()) - by * (a.x() - b.x())) / cross;
      double x = a.x() + along * ax;
      double y = a.y() + along * ay;
      double cosine =
          ((a.x() - x) * (b.x() - x) + (a.y() - y) * (b.y() - y))
              / (length(a.x() - x, a.y() - y) * length(b.x() - x, b.y() - y));
      return new Wedge(length(x, y), 1 / StrictMath.sin(StrictMath.acos(withinUnit(cosine)) / 2));
    }

    double largestCircleWithin(double radius) {
      return (radius - apex) / (reach + 1);
    }

    double largestCircleBeyond(double radius) {
      return (radius - apex) / (reach - 1);
    }

    private static double length(double x, double y) {
      return Math.sqrt(x * x + y * y);
    }
  }
}
