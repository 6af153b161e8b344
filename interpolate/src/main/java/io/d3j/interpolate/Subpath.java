package io.d3j.interpolate;

import io.d3j.path.BezierSink;
import io.d3j.path.Point;
import io.d3j.path.internal.PathData;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * One connected stretch of a path, as lines and cubic curves that can be cut without changing its
 * shape.
 */
final class Subpath {
  /**
   * A cubic curve from the end of the one before. A straight one has its control points at the
   * thirds.
   */
  record Curve(Point first, Point second, Point end, boolean straight) {
    static Curve line(Point from, Point to) {
      return new Curve(mix(from, to, 1.0 / 3), mix(from, to, 2.0 / 3), to, true);
    }
  }

  final Point start;
  final List<Curve> curves = new ArrayList<>();
  boolean closed;

  private Subpath(Point start) {
    this.start = start;
  }

  static List<Subpath> parse(String text) {
    PathData data = PathData.parse(text);
    if (!data.isValid()) {
      String shown = text.length() > 80 ? text.substring(0, 80) + "..." : text;
      throw new IllegalArgumentException(
          "Invalid path \""
              + shown
              + "\": expected SVG path data, but only "
              + data.size()
              + " commands could be read");
    }
    var collector = new Collector();
    data.drawTo(collector);
    return collector.subpaths;
  }

  /** This subpath shrunk to the mean of its vertices. */
  Subpath collapsed() {
    Point mean = start;
    int count = 1;
    for (Curve curve :
        closed && !curves.isEmpty() ? curves.subList(0, curves.size() - 1) : curves) {
      mean = mix(mean, curve.end, 1.0 / ++count);
    }
    var dot = new Subpath(mean);
    dot.closed = closed;
    return dot;
  }

  /**
   * The same shape in a greater number of curves, with the cuts spread evenly over those it has.
   */
  List<Curve> cutInto(int count) {
    if (curves.isEmpty()) {
      return Collections.nCopies(count, Curve.line(start, start));
    }
    List<Curve> pieces = new ArrayList<>(count);
    Point from = start;
    for (int i = 0; i < curves.size(); i++) {
      Curve rest = curves.get(i);
      long wanted = Math.round((i + 1.0) * count / curves.size());
      for (long left = wanted - pieces.size(); left > 1; left--) {
        // De Casteljau's construction.
        double t = 1.0 / (double) left;
        Point first = mix(from, rest.first, t);
        Point middle = mix(rest.first, rest.second, t);
        Point last = mix(rest.second, rest.end, t);
        Point before = mix(first, middle, t);
        Point after = mix(middle, last, t);
        from = mix(before, after, t);
        pieces.add(new Curve(first, before, from, rest.straight));
        rest = new Curve(after, last, rest.end, rest.straight);
      }
      pieces.add(rest);
      from = rest.end;
    }
    return pieces;
  }

  private Point end() {
    return curves.isEmpty() ? start : curves.get(curves.size() - 1).end;
  }

  private static Point mix(Point a, Point b, double t) {
    return new Point(a.x() + (b.x() - a.x()) * t, a.y() + (b.y() - a.y()) * t);
  }

  private static final class Collector extends BezierSink {
    final List<Subpath> subpaths = new ArrayList<>();

    @Override
    protected void onMove(double x, double y) {
      subpaths.add(new Subpath(new Point(x, y)));
    }

    @Override
    protected void onLine(double x, double y) {
      Subpath open = open();
      open.curves.add(Curve.line(open.end(), new Point(x, y)));
    }

    @Override
    protected void onCurve(double cx1, double cy1, double cx2, double cy2, double x, double y) {
      open()
          .curves
          .add(new Curve(new Point(cx1, cy1), new Point(cx2, cy2), new Point(x, y), false));
    }

    @Override
    protected void onClose() {
      Subpath open = open();
      if (!open.end().equals(open.start)) {
        open.curves.add(Curve.line(open.end(), open.start));
      }
      open.closed = true;
    }

    /** Drawing on after a close starts a new subpath at the same point. */
    private Subpath open() {
      Subpath last = subpaths.get(subpaths.size() - 1);
      if (last.closed) {
        subpaths.add(new Subpath(last.start));
      }
      return subpaths.get(subpaths.size() - 1);
    }
  }
}
