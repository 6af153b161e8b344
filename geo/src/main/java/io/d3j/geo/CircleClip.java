package io.d3j.geo;

import static io.d3j.geo.Angles.EPSILON;
import static io.d3j.geo.Angles.RADIANS;
import static io.d3j.geo.Angles.TAU;
import static java.lang.Math.PI;

import io.d3j.path.Point;
import org.jspecify.annotations.Nullable;

/** Keeps what is within some angle of longitude 0 on the equator. */
final class CircleClip extends SphericalClip {
  private static final double STEP = 2 * RADIANS;

  /** Where an edge's great circle meets this circle, in radians. */
  private record Crossings(Point first, Point second) {}

  private final SmallCircle circle;
  private final boolean smallerThanHemisphere;
  private final boolean hemisphere;

  CircleClip(double radius) {
    this.circle = new SmallCircle(radius);
    this.smallerThanHemisphere = circle.cos() > 0;
    this.hemisphere = !(Math.abs(circle.cos()) > EPSILON);
  }

  @Override
  boolean isVisible(double lambda, double phi) {
    return Trig.cos(lambda) * Trig.cos(phi) > circle.cos();
  }

  private boolean isVisible(Trace trace, int i) {
    double nearness = trace.cosLambda(i) * trace.cosPhi(i);
    // A vertex right on the circle, such as a graticule's, must fall on the side that D3 has it.
    if (Math.abs(nearness - circle.cos()) < 1e-14) {
      nearness = StrictMath.cos(trace.x(i)) * StrictMath.cos(trace.y(i));
    }
    return nearness > circle.cos();
  }

  @Override
  Enclosure newStartTest() {
    return smallerThanHemisphere
        ? new Enclosure(0, -circle.radius())
        : new Enclosure(-PI, circle.radius() - PI);
  }

  @Override
  boolean leavesAlone(Trace trace, int from, int to, boolean closed) {
    for (int a = closed ? to - 1 : from, b = from; b < to; a = b++) {
      if (!isVisible(trace, b)
          || (a != b && (trace.coincide(a, b) || mayCrossTwice(trace, a, b, true)))) {
        return false;
      }
    }
    return !closed || to - from > 1;
  }

  @Override
  Outcome cut(Trace trace, int from, int to, boolean closed, Pieces pieces) {
    boolean startsVisible = isVisible(trace, from);
    boolean wasVisible = startsVisible;
    boolean met = false;
    if (startsVisible) {
      pieces.vertices.add(trace, from);
    }
    for (int a = from; a < (closed ? to : to - 1); a++) {
      int b = a + 1 == to ? from : a + 1;
      boolean visible = isVisible(trace, b);
      boolean repeats = trace.coincide(a, b);
      if (visible != wasVisible) {
        met = true;
        Point crossing = visible ? crossing(trace, b, a) : crossing(trace, a, b);
        pieces.add(crossing.x(), crossing.y());
        repeats =
            Math.abs(crossing.x() - trace.x(b)) < EPSILON
                && Math.abs(crossing.y() - trace.y(b)) < EPSILON;
        if (!visible) {
          pieces.markCut();
          pieces.end();
        }
      } else if (mayCrossTwice(trace, a, b, visible)) {
        met |= cutTwice(trace, a, b, pieces);
      }
      if (visible && !repeats) {
        pieces.vertices.add(trace, b);
      }
      wasVisible = visible;
    }
    pieces.end();
    if (!met) {
      return Outcome.UNCUT;
    }
    return startsVisible ? Outcome.CUT_STARTING_INSIDE : Outcome.CUT_STARTING_OUTSIDE;
  }

  /** An edge with both ends outside the smaller cap can still pass through it. */
  private boolean mayCrossTwice(Trace trace, int a, int b, boolean visible) {
    return !hemisphere
        && smallerThanHemisphere != visible
        && (outcode(trace, a) & outcode(trace, b)) == 0;
  }

  /** Returns the sides of the smaller cap's bounding box that a vertex is beyond. */
  private int outcode(Trace trace, int i) {
    double reach = smallerThanHemisphere ? circle.radius() : PI - circle.radius();
    double lambda = trace.x(i);
    if (!smallerThanHemisphere) {
      lambda += lambda < 0 ? PI : -PI;
    }
    double phi = trace.y(i);
    return (lambda < -reach ? 1 : lambda > reach ? 2 : 0)
        | (phi < -reach ? 4 : phi > reach ? 8 : 0);
  }

  private boolean cutTwice(Trace trace, int a, int b, Pieces pieces) {
    Crossings both = crossings(trace, b, a);
    if (both == null || !isOnEdge(both.first, trace, b, a)) {
      return false;
    }
    if (smallerThanHemisphere) {
      pieces.add(both.first.x(), both.first.y());
      pieces.add(both.second.x(), both.second.y());
      pieces.end();
    } else {
      pieces.add(both.second.x(), both.second.y());
      pieces.end();
      pieces.markCut();
      pieces.add(both.first.x(), both.first.y());
    }
    return true;
  }

  private Point crossing(Trace trace, int inside, int outside) {
    Crossings both = crossings(trace, inside, outside);
    // Ends on opposite sides have no crossing only if they coincide, or graze the circle.
    return both == null ? new Point(trace.x(inside), trace.y(inside)) : both.first;
  }

  /** Intersects the edge's plane with the circle's, and the resulting line with the sphere. */
  private @Nullable Crossings crossings(Trace trace, int a, int b) {
    var axis = new Vector(1, 0, 0);
    Vector normal =
        Vector.ofRadians(trace.x(a), trace.y(a)).cross(Vector.ofRadians(trace.x(b), trace.y(b)));
    double normalSquared = normal.dot(normal);
    double determinant = normalSquared - normal.x() * normal.x();
    if (determinant == 0) {
      return null;
    }
    Vector origin =
        axis.times(circle.cos() * normalSquared / determinant)
            .plus(normal.times(-circle.cos() * normal.x() / determinant));
    Vector direction = axis.cross(normal);
    double along = origin.dot(direction);
    double lengthSquared = direction.dot(direction);
    double root = Math.sqrt(along * along - lengthSquared * (origin.dot(origin) - 1));
    if (Double.isNaN(root)) {
      return null;
    }
    Vector first = direction.times((-along - root) / lengthSquared).plus(origin);
    Vector second = direction.times((-along + root) / lengthSquared).plus(origin);
    return new Crossings(
        new Point(first.lambda(), first.phi()), new Point(second.lambda(), second.phi()));
  }

  /** Returns whether a place on an edge's great circle is between its ends. */
  private static boolean isOnEdge(Point place, Trace trace, int a, int b) {
    double west = Math.min(trace.x(a), trace.x(b));
    double east = Math.max(trace.x(a), trace.x(b));
    double phiA = trace.y(a);
    double phiB = trace.y(b);
    if (Math.abs(east - west - PI) < EPSILON) {
      double end = Math.abs(place.x() - west) < EPSILON ? phiA : phiB;
      return (phiA + phiB > 0) != (place.y() < end);
    }
    if (east - west < EPSILON) {
      return Math.min(phiA, phiB) <= place.y() && place.y() <= Math.max(phiA, phiB);
    }
    return (east - west > PI) != (west <= place.x() && place.x() <= east);
  }

  @Override
  public void follow(Trace trace, int from, int to, boolean forward, Trace out) {
    double start = circle.bearingOf(trace.x(from), trace.y(from));
    double stop = circle.bearingOf(trace.x(to), trace.y(to));
    if (forward ? start < stop : start > stop) {
      start += forward ? TAU : -TAU;
    }
    circle.walk(start, stop, forward ? STEP : -STEP, place -> out.add(place.lambda(), place.phi()));
  }

  @Override
  public void outline(Trace out) {
    circle.around(STEP, place -> out.add(place.lambda(), place.phi()));
  }
}
