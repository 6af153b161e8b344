package io.d3j.geo;

import static io.d3j.geo.Angles.EPSILON;
import static io.d3j.geo.Angles.HALF_PI;
import static io.d3j.geo.Angles.TAU;
import static java.lang.Math.PI;

/**
 * Finds whether a spherical polygon holds a place, one ring at a time. The rings' area and their
 * turns about the axis tell whether the south pole is inside; each edge that crosses the meridian
 * between that pole and the place flips the answer.
 */
final class Enclosure {
  /** A negative area smaller than this is rounding, not a ring that is inside out. */
  private static final double NEGLIGIBLE_AREA = 1e-12;

  private final double lambda;
  private final double phi;
  private double halfArea;
  private int turns;
  private boolean flipped;

  Enclosure(double lambda, double phi) {
    this.lambda = normalize(lambda);
    // A pole is moved off the sphere, so that an edge through it is not a tie.
    this.phi = Math.abs(Trig.sin(phi)) == 1 ? Trig.sin(phi) * (HALF_PI + EPSILON) : phi;
  }

  private static double normalize(double lambda) {
    return Math.abs(lambda) <= PI
        ? lambda
        : Math.signum(lambda) * ((Math.abs(lambda) + PI) % TAU - PI);
  }

  void reset() {
    halfArea = 0;
    turns = 0;
    flipped = false;
  }

  boolean isInside() {
    boolean holdsSouthPole = turns < 0 || (turns == 0 && halfArea < -NEGLIGIBLE_AREA);
    return holdsSouthPole != flipped;
  }

  void addRing(Trace ring, int from, int to) {
    double lambda0 = normalize(ring.x(to - 1));
    double sum = 0;
    for (int a = to - 1, b = from; b < to; a = b++) {
      double lambda1 = normalize(ring.x(b));
      double delta = lambda1 - lambda0;
      boolean wraps = Math.abs(delta) > PI;
      sum += halfTriangle(ring, a, b, delta);
      if (wraps) {
        turns += delta > 0 ? 1 : -1;
      }
      if (wraps ^ (lambda0 >= lambda) ^ (lambda1 >= lambda)) {
        flipped ^= passesBelow(ring, a, b, wraps ^ (delta >= 0));
      }
      lambda0 = lambda1;
    }
    halfArea += sum;
  }

  /** Half the signed area between an edge and the south pole (Van Oosterom and Strackee, 1983). */
  private static double halfTriangle(Trace ring, int a, int b, double delta) {
    double sinDelta;
    double cosDelta;
    if (Math.abs(delta) < 1) {
      sinDelta = ring.sinLambda(b) * ring.cosLambda(a) - ring.cosLambda(b) * ring.sinLambda(a);
      cosDelta = ring.cosLambda(b) * ring.cosLambda(a) + ring.sinLambda(b) * ring.sinLambda(a);
    } else {
      // Over a pole, the side taken rests on the sign of a sine that the above would lose.
      sinDelta = Trig.sin(delta);
      cosDelta = Trig.cos(delta);
    }
    double widths = ring.cosPhi(a) * ring.cosPhi(b);
    double heights = (1 - ring.sinPhi(a)) * (1 - ring.sinPhi(b));
    return Trig.atan2(widths * sinDelta, heights + widths * cosDelta);
  }

  /** Returns whether an edge that crosses the place's meridian does so south of the place. */
  private boolean passesBelow(Trace ring, int a, int b, boolean eastward) {
    Vector edge =
        Vector.ofRadians(ring.x(a), ring.y(a))
            .cross(Vector.ofRadians(ring.x(b), ring.y(b)))
            .normalized();
    var meridian = new Vector(StrictMath.sin(lambda), -StrictMath.cos(lambda), 0);
    double crossing = (eastward ? -1 : 1) * meridian.cross(edge).normalized().phi();
    return phi > crossing || (phi == crossing && (edge.x() != 0 || edge.y() != 0));
  }
}
