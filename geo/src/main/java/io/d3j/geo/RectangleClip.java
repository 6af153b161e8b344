package io.d3j.geo;

import static io.d3j.geo.Angles.EPSILON;

import io.d3j.path.Bounds;
import java.util.function.UnaryOperator;

/** An upright rectangle that projected geometry is cut to. */
record RectangleClip(double x0, double y0, double x1, double y1)
    implements Boundary, UnaryOperator<GeoStream> {
  // Sides in the order that the boundary runs; corner i comes at the end of side i.
  private static final int LEFT = 0;
  private static final int TOP = 1;
  private static final int RIGHT = 2;
  private static final int BOTTOM = 3;

  RectangleClip(Bounds extent) {
    this(extent.x0(), extent.y0(), extent.x1(), extent.y1());
  }

  boolean contains(double x, double y) {
    return x0 <= x && x <= x1 && y0 <= y && y <= y1;
  }

  @Override
  public GeoStream apply(GeoStream output) {
    return new StreamCollector(new RectangleClipStage(this, new StreamEmitter(output)));
  }

  private int side(Trace trace, int i) {
    if (Math.abs(trace.x(i) - x0) < EPSILON) {
      return LEFT;
    }
    if (Math.abs(trace.x(i) - x1) < EPSILON) {
      return RIGHT;
    }
    return Math.abs(trace.y(i) - y0) < EPSILON ? TOP : BOTTOM;
  }

  @Override
  public int compare(Trace trace, int a, int b) {
    int side = side(trace, a);
    int bySide = Integer.compare(side, side(trace, b));
    return bySide != 0 ? bySide : Double.compare(along(side, trace, a), along(side, trace, b));
  }

  private static double along(int side, Trace trace, int i) {
    double coordinate = side == LEFT || side == RIGHT ? trace.y(i) : trace.x(i);
    // Starting from 0 turns -0 into 0, which Double.compare would tell apart.
    return side == TOP || side == RIGHT ? 0 + coordinate : 0 - coordinate;
  }

  @Override
  public void follow(Trace trace, int from, int to, boolean forward, Trace out) {
    int side = side(trace, from);
    int last = side(trace, to);
    if (side == last && (compare(trace, from, to) < 0) == forward) {
      out.add(trace, to);
      return;
    }
    do {
      int previous = (side + 3) % 4;
      addCorner(forward ? side : previous, out);
      side = forward ? (side + 1) % 4 : previous;
    } while (side != last);
  }

  @Override
  public void outline(Trace out) {
    for (int corner = LEFT; corner <= BOTTOM; corner++) {
      addCorner(corner, out);
    }
  }

  private void addCorner(int corner, Trace out) {
    out.add(corner == LEFT || corner == BOTTOM ? x0 : x1, corner >= RIGHT ? y1 : y0);
  }
}
