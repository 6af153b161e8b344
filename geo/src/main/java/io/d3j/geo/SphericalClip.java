package io.d3j.geo;

import static io.d3j.geo.Angles.EPSILON;
import static io.d3j.geo.Angles.HALF_PI;

import java.util.function.UnaryOperator;

/** A region of the rotated sphere that geometry is cut to before it is projected. Immutable. */
abstract class SphericalClip implements Boundary, UnaryOperator<GeoStream> {
  /** What cutting did to a ring. */
  enum Outcome {
    /** It met no edge: it is all visible, or all hidden. */
    UNCUT,
    /** It was cut, and its first vertex is visible, so its last piece runs on into its first. */
    CUT_STARTING_INSIDE,
    CUT_STARTING_OUTSIDE
  }

  abstract boolean isVisible(double lambda, double phi);

  /** Returns whether cutting would leave a range just as it is. */
  abstract boolean leavesAlone(Trace trace, int from, int to, boolean closed);

  /** Adds the visible pieces of a range. */
  abstract Outcome cut(Trace trace, int from, int to, boolean closed, Pieces pieces);

  /** Returns a test for the place where the order along the boundary starts. */
  abstract Enclosure newStartTest();

  /** Goes north along the western half of the boundary, then south along the eastern. */
  @Override
  public final int compare(Trace trace, int a, int b) {
    return Double.compare(distanceAlong(trace, a), distanceAlong(trace, b));
  }

  private static double distanceAlong(Trace trace, int i) {
    return trace.x(i) < 0 ? trace.y(i) - HALF_PI - EPSILON : HALF_PI - trace.y(i);
  }

  @Override
  public final GeoStream apply(GeoStream output) {
    return new StreamCollector(
        new LiftStage(new SphericalClipStage(this, new StreamEmitter(output))));
  }
}
