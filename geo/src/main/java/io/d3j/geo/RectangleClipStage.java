package io.d3j.geo;

/** Cuts planar traces to a rectangle, each edge by Liang and Barsky's method (1984). */
final class RectangleClipStage implements Stage {
  /** Stands in for infinity, where Mercator puts the poles. */
  private static final double FAR = 1e9;

  private final RectangleClip box;
  private final LazyPolygon next;
  private final Pieces pieces = new Pieces(Trace.planar());
  private final Trace scratch = Trace.planar();

  /** How often the current polygon winds around the corner where the boundary starts. */
  private int winding;

  private boolean crossed;

  // The part of the current edge that is visible so far, as fractions of it.
  private double enter;
  private double leave;

  RectangleClipStage(RectangleClip box, Stage next) {
    this.box = box;
    this.next = new LazyPolygon(next);
  }

  @Override
  public void point(double x, double y) {
    if (box.contains(x, y)) {
      next.point(x, y);
    }
  }

  @Override
  public void line(Trace trace, int from, int to) {
    if (containsAll(trace, from, to)) {
      next.line(trace, from, to);
    } else {
      cut(trace, from, to, false);
      pieces.flushAsLines(next);
    }
  }

  @Override
  public void polygonStart() {
    winding = 0;
    crossed = false;
  }

  @Override
  public void ring(Trace trace, int from, int to) {
    countWinding(trace, from, to);
    if (containsAll(trace, from, to)) {
      pieces.vertices.reserve(to - from + 1);
      pieces.vertices.addAll(trace, from, to);
      pieces.vertices.add(trace, from);
      pieces.end();
      return;
    }
    int first = pieces.count();
    cut(trace, from, to, true);
    if (box.contains(trace.x(from), trace.y(from))) {
      pieces.joinAround(first);
    }
  }

  @Override
  public void polygonEnd() {
    if (winding != 0 && !crossed) {
      scratch.truncate(0);
      box.outline(scratch);
      next.ring(scratch, 0, scratch.size());
    }
    pieces.flushAsRings(box, winding != 0, scratch, next);
    next.polygonEnd();
  }

  private boolean containsAll(Trace trace, int from, int to) {
    for (int i = from; i < to; i++) {
      if (!box.contains(trace.x(i), trace.y(i))) {
        return false;
      }
    }
    return true;
  }

  private void countWinding(Trace ring, int from, int to) {
    double level = box.y1();
    for (int a = to - 1, b = from; b < to; a = b++) {
      boolean rising = ring.y(a) <= level;
      if (rising ? ring.y(b) > level : ring.y(b) <= level) {
        double across = (ring.x(b) - ring.x(a)) * (level - ring.y(a));
        double along = (ring.y(b) - ring.y(a)) * (box.x0() - ring.x(a));
        if (rising ? across > along : across < along) {
          winding += rising ? 1 : -1;
        }
      }
    }
  }

  private void cut(Trace trace, int from, int to, boolean closed) {
    boolean wasInside = box.contains(trace.x(from), trace.y(from));
    if (wasInside) {
      pieces.vertices.add(trace, from);
    }
    for (int a = from; a < (closed ? to : to - 1); a++) {
      int b = a + 1 == to ? from : a + 1;
      boolean inside = box.contains(trace.x(b), trace.y(b));
      if (inside && wasInside) {
        pieces.vertices.addPlanar(trace.x(b), trace.y(b));
      } else {
        cutEdge(
            limit(trace.x(a)),
            limit(trace.y(a)),
            limit(trace.x(b)),
            limit(trace.y(b)),
            wasInside,
            inside);
      }
      wasInside = inside;
    }
    pieces.end();
  }

  private static double limit(double coordinate) {
    return coordinate > FAR ? FAR : coordinate < -FAR ? -FAR : coordinate;
  }

  private void cutEdge(
      double ax, double ay, double bx, double by, boolean fromInside, boolean toInside) {
    double dx = bx - ax;
    double dy = by - ay;
    enter = 0;
    leave = 1;
    if (narrow(ax, dx, box.x0(), box.x1()) && narrow(ay, dy, box.y0(), box.y1())) {
      crossed = true;
      if (!fromInside) {
        pieces.add(ax + enter * dx, ay + enter * dy);
      }
      pieces.add(leave < 1 ? ax + leave * dx : bx, leave < 1 ? ay + leave * dy : by);
    } else if (toInside) {
      crossed = true;
      pieces.add(bx, by);
    }
    if (!toInside) {
      pieces.end();
    }
  }

  /** Narrows the visible part to a band on one axis, and returns whether any is left. */
  private boolean narrow(double start, double change, double low, double high) {
    if (change == 0) {
      return low <= start && start <= high;
    }
    double in = ((change > 0 ? low : high) - start) / change;
    double out = ((change > 0 ? high : low) - start) / change;
    enter = in > enter ? in : enter;
    leave = out < leave ? out : leave;
    return enter <= leave && !Double.isNaN(in);
  }
}
