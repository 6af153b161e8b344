package io.d3j.geo;

import static io.d3j.geo.Angles.DEGREES;

import io.d3j.path.Bounds;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Finds the smallest box of longitudes and latitudes around geometry. Each line and ring covers a
 * span of longitudes; the box leaves out the widest gap between the spans.
 */
final class SphericalBounds implements GeometrySink {
  /** The longitudes from west eastward to east, which may pass the antimeridian. */
  private static final class Span {
    double west;
    double east;

    Span(double west, double east) {
      this.west = west;
      this.east = east;
    }

    boolean holds(double x) {
      return west <= east ? west <= x && x <= east : x < west || east < x;
    }

    void reachEast(double x) {
      east = eastward(west, x) > eastward(west, east) ? x : east;
    }

    void reachWest(double x) {
      west = eastward(x, east) > eastward(west, east) ? x : west;
    }

    /** Takes in an edge whose start is already covered. */
    void follow(double from, double to) {
      boolean wraps = Math.abs(to - from) > 180;
      if (!wraps && west <= east) {
        west = to < west ? to : west;
        east = to > east ? to : east;
      } else if (wraps ? to < from : to > from) {
        reachEast(to);
      } else {
        reachWest(to);
      }
    }
  }

  private final List<Span> spans = new ArrayList<>();
  private double south = Double.POSITIVE_INFINITY;
  private double north = Double.NEGATIVE_INFINITY;

  private static double eastward(double from, double to) {
    return to - from < 0 ? to - from + 360 : to - from;
  }

  Bounds result() {
    if (spans.isEmpty() || south > north) {
      return new Bounds(Double.NaN, Double.NaN, Double.NaN, Double.NaN);
    }
    List<Span> merged = mergedSpans();
    Span before = merged.get(merged.size() - 1);
    var box = new Bounds(before.west, south, before.east, north);
    double widestGap = Double.NEGATIVE_INFINITY;
    for (Span after : merged) {
      double gap = eastward(before.east, after.west);
      if (gap > widestGap) {
        widestGap = gap;
        box = new Bounds(after.west, south, before.east, north);
      }
      before = after;
    }
    return box;
  }

  private List<Span> mergedSpans() {
    spans.sort(Comparator.comparingDouble(span -> span.west));
    List<Span> merged = new ArrayList<>();
    Span last = null;
    for (Span span : spans) {
      if (last != null && (last.holds(span.west) || last.holds(span.east))) {
        last.reachEast(span.east);
        last.reachWest(span.west);
      } else {
        merged.add(span);
        last = span;
      }
    }
    return merged;
  }

  private void include(double latitude) {
    south = latitude < south ? latitude : south;
    north = latitude > north ? latitude : north;
  }

  @Override
  public void point(double x, double y) {
    spans.add(new Span(x, x));
    include(y);
  }

  @Override
  public void line(Positions line) {
    walk(line, false);
  }

  @Override
  public void polygon(List<Positions> rings) {
    int turns = 0;
    for (Positions ring : rings) {
      turns += walk(ring, true);
      if (turns != 0) {
        spans.add(new Span(-180, 180));
      }
    }
    if (SphericalArea.signedHalf(rings) < 0) {
      sphere();
    } else if (turns != 0) {
      include(turns > 0 ? 90 : -90);
    }
  }

  @Override
  public void sphere() {
    spans.add(new Span(-180, 180));
    include(-90);
    include(90);
  }

  /** Returns how often the line passes the antimeridian westward, less how often eastward. */
  private int walk(Positions line, boolean ring) {
    if (line.size() == 0) {
      return 0;
    }
    point(line.x(0), line.y(0));
    Span span = spans.get(spans.size() - 1);
    Vector previous = Vector.ofDegrees(line.x(0), line.y(0));
    int turns = 0;
    for (int i = 1; i < line.size(); i++) {
      int vertex = ring && i == line.size() - 1 ? 0 : i;
      Vector next = Vector.ofDegrees(line.x(vertex), line.y(vertex));
      double from = line.x(i - 1);
      double to = line.x(vertex);
      includeBulge(previous.cross(next), from, to);
      include(line.y(vertex));
      span.follow(from, to);
      turns += to - from > 180 ? 1 : to - from < -180 ? -1 : 0;
      previous = next;
    }
    return turns;
  }

  /** Includes the top or bottom of an edge's great circle, if the edge passes through it. */
  private void includeBulge(Vector normal, double from, double to) {
    Vector top = new Vector(normal.y(), -normal.x(), 0).cross(normal).normalized();
    double sign = to > from ? 1 : -1;
    boolean wraps = Math.abs(to - from) > 180;
    double topX = top.lambda() * DEGREES * sign;
    double bottomX = (topX + 360) % 360 - 180;
    if (wraps != (sign * from < topX && topX < sign * to)) {
      double latitude = top.phi() * DEGREES;
      north = latitude > north ? latitude : north;
    } else if (wraps != (sign * from < bottomX && bottomX < sign * to)) {
      double latitude = -top.phi() * DEGREES;
      south = latitude < south ? latitude : south;
    }
  }
}
