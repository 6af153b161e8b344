package io.d3j.geo;

import static io.d3j.geo.Angles.EPSILON;
import static io.d3j.geo.Angles.RADIANS;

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

  /** A stack of the ends and midpoints of the edge being halved. */
  private final Trace stack = Trace.spherical();

  private final double[] screen = new double[2];

  ResamplingStage(Formula formula, Placement placement, double precisionSquared, Stage next) {
    super(next);
    this.formula = formula;
    this.placement = placement;
    this.precisionSquared = precisionSquared;
  }

  @Override
  public void point(double lambda, double phi) {
    stack.truncate(0);
    stack.add(lambda, phi);
    project(stack, 0);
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
    stack.truncate(0);
    double x0 = Double.NaN;
    double y0 = Double.NaN;
    for (int i = from; i < to; i++) {
      project(trace, i);
      double x1 = screen[0];
      double y1 = screen[1];
      if (isLong(x1 - x0, y1 - y0)) {
        refine(trace, i - 1, x0, y0, trace, i, x1, y1, MOST_HALVINGS);
      }
      projected.addPlanar(x1, y1);
      x0 = x1;
      y0 = y1;
    }
    if (closed && isLong(projected.x(0) - x0, projected.y(0) - y0)) {
      refine(trace, to - 1, x0, y0, trace, from, projected.x(0), projected.y(0), MOST_HALVINGS);
    }
    return projected;
  }

  private boolean isLong(double dx, double dy) {
    return dx * dx + dy * dy > 4 * precisionSquared && precisionSquared > 0;
  }

  /** Adds what vertices are needed between vertex a of one trace and vertex b of another. */
  private void refine(
      Trace start,
      int a,
      double x0,
      double y0,
      Trace end,
      int b,
      double x1,
      double y1,
      int halvings) {
    int middle = stack.size();
    double cosSpan = pushMidpoint(start, a, end, b);
    project(stack, middle);
    double x = screen[0];
    double y = screen[1];
    if (strays(x1 - x0, y1 - y0, x - x0, y - y0) || cosSpan < COS_LONGEST_EDGE) {
      if (halvings > 1 && isLong(x - x0, y - y0)) {
        refine(start, a, x0, y0, stack, middle, x, y, halvings - 1);
      }
      projected.addPlanar(x, y);
      if (halvings > 1 && isLong(x1 - x, y1 - y)) {
        refine(stack, middle, x, y, end, b, x1, y1, halvings - 1);
      }
    }
    stack.truncate(middle);
  }

  /** Returns the cosine of the angle between the ends. */
  private double pushMidpoint(Trace start, int a, Trace end, int b) {
    double ax = start.cosPhi(a) * start.cosLambda(a);
    double ay = start.cosPhi(a) * start.sinLambda(a);
    double az = start.sinPhi(a);
    double bx = end.cosPhi(b) * end.cosLambda(b);
    double by = end.cosPhi(b) * end.sinLambda(b);
    double bz = end.sinPhi(b);
    double x = ax + bx;
    double y = ay + by;
    double z = az + bz;
    double length = Math.sqrt(x * x + y * y + z * z);
    z /= length;
    // At a pole or along the antimeridian, the vector cannot tell which longitude is meant.
    if (Math.abs(Math.abs(z) - 1) < EPSILON || Math.abs(start.x(a) - end.x(b)) < EPSILON) {
      stack.add((start.x(a) + end.x(b)) / 2, Trig.asin(z));
    } else {
      stack.addDirection(x / length, y / length, z);
    }
    return ax * bx + ay * by + az * bz;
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
