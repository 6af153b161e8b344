package io.d3j.geo;

import static io.d3j.geo.Angles.EPSILON;
import static io.d3j.geo.Angles.RADIANS;

import java.util.ArrayList;
import java.util.List;

/**
 * Projects spherical traces to the screen, halving each edge until its image is within the
 * precision of the great arc's.
 */
final class ResamplingStage extends MappingStage {
  private static final int MOST_HALVINGS = 16;

  /** An edge of over 30° is always halved, since an S-shaped image passes through its midpoint. */
  private static final double COS_LONGEST_EDGE = StrictMath.cos(30 * RADIANS);

  /** How far from the middle of a chord its arc's midpoint may fall, as a share of its length. */
  private static final double MOST_DRIFT = 0.3;

  private final Formula formula;
  private final Placement placement;
  private final double precisionSquared;
  private final Trace projected = Trace.planar();
  private final Trace midpoint = Trace.spherical();
  private final double[] screen = new double[2];

  /** Reused: the two ends of an edge, then one midpoint for each depth of halving. */
  private final List<End> ends = new ArrayList<>();

  /** An end of an edge that is being halved. Near a pole, its vector says more than its angles. */
  private static final class End {
    double lambda;
    double vectorX;
    double vectorY;
    double vectorZ;
    double x;
    double y;

    Vector vector() {
      return new Vector(vectorX, vectorY, vectorZ);
    }

    End set(double longitude, Vector vector, double screenX, double screenY) {
      lambda = longitude;
      vectorX = vector.x();
      vectorY = vector.y();
      vectorZ = vector.z();
      x = screenX;
      y = screenY;
      return this;
    }
  }

  ResamplingStage(Formula formula, Placement placement, double precisionSquared, Stage next) {
    super(next);
    this.formula = formula;
    this.placement = placement;
    this.precisionSquared = precisionSquared;
  }

  @Override
  public void point(double lambda, double phi) {
    midpoint.truncate(0);
    midpoint.add(lambda, phi);
    project(midpoint, 0);
    next.point(screen[0], screen[1]);
  }

  private void project(Trace trace, int i) {
    formula.project(trace, i, screen);
    double x = screen[0];
    double y = screen[1];
    screen[0] = placement.x(x, y);
    screen[1] = placement.y(x, y);
  }

  @Override
  Trace map(Trace trace, int from, int to, boolean closed) {
    projected.reset(to - from);
    double x0 = Double.NaN;
    double y0 = Double.NaN;
    for (int i = from; i < to; i++) {
      project(trace, i);
      double x1 = screen[0];
      double y1 = screen[1];
      if (isLong(x1 - x0, y1 - y0) && mayStray(trace, i - 1, i)) {
        refine(end(0, trace, i - 1, x0, y0), end(1, trace, i, x1, y1), 1);
      }
      projected.addPlanar(x1, y1);
      x0 = x1;
      y0 = y1;
    }
    double x1 = projected.x(0);
    double y1 = projected.y(0);
    if (closed && isLong(x1 - x0, y1 - y0) && mayStray(trace, to - 1, from)) {
      refine(end(0, trace, to - 1, x0, y0), end(1, trace, from, x1, y1), 1);
    }
    return projected;
  }

  private boolean isLong(double dx, double dy) {
    return dx * dx + dy * dy > 4 * precisionSquared && precisionSquared > 0;
  }

  /**
   * Spares most edges of a detailed map the projection of their midpoint. A curve of length s
   * strays from the middle of its chord by at most s²/8 times its greatest second derivative, and
   * the chord, being long, allows any error up to 0.6 of the precision.
   */
  private boolean mayStray(Trace trace, int a, int b) {
    double east = trace.x(b) - trace.x(a);
    double north = trace.y(b) - trace.y(a);
    double spanSquared = east * east + north * north;
    if (!(spanSquared < Formula.SHORT_EDGE * Formula.SHORT_EDGE)) {
      return true;
    }
    double error = placement.scale() * formula.greatestBend(trace, a) * spanSquared / 8;
    return !(error * error < 4 * MOST_DRIFT * MOST_DRIFT * precisionSquared);
  }

  /** Adds what vertices are needed between two ends. */
  private void refine(End a, End b, int depth) {
    End middle = between(a, b, end(depth + 1));
    if (strays(b.x - a.x, b.y - a.y, middle.x - a.x, middle.y - a.y)
        || a.vector().dot(b.vector()) < COS_LONGEST_EDGE) {
      if (depth < MOST_HALVINGS && isLong(middle.x - a.x, middle.y - a.y)) {
        refine(a, middle, depth + 1);
      }
      projected.addPlanar(middle.x, middle.y);
      if (depth < MOST_HALVINGS && isLong(b.x - middle.x, b.y - middle.y)) {
        refine(middle, b, depth + 1);
      }
    }
  }

  private End end(int slot) {
    if (slot == ends.size()) {
      ends.add(new End());
    }
    return ends.get(slot);
  }

  private End end(int slot, Trace trace, int i, double x, double y) {
    return end(slot).set(trace.x(i), trace.vector(i), x, y);
  }

  private End between(End a, End b, End middle) {
    Vector v = a.vector().plus(b.vector()).normalized();
    midpoint.truncate(0);
    // At a pole or along the antimeridian, the vector cannot tell which longitude is meant.
    if (Math.abs(Math.abs(v.z()) - 1) < EPSILON || Math.abs(a.lambda - b.lambda) < EPSILON) {
      midpoint.add((a.lambda + b.lambda) / 2, v.phi());
    } else {
      midpoint.addDirection(v.x(), v.y(), v.z());
    }
    project(midpoint, 0);
    return middle.set(midpoint.x(0), v, screen[0], screen[1]);
  }

  /** Returns whether the image of a midpoint is too far from the middle of a chord. */
  private boolean strays(double chordX, double chordY, double midX, double midY) {
    double lengthSquared = chordX * chordX + chordY * chordY;
    double across = chordY * midX - chordX * midY;
    double along = chordX * midX + chordY * midY;
    return across * across / lengthSquared > precisionSquared
        || Math.abs(along / lengthSquared - 0.5) > MOST_DRIFT;
  }
}
