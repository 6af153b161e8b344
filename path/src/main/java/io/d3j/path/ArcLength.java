package io.d3j.path;

import io.d3j.path.internal.Segment;
import java.util.TreeSet;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** Distance along a curve, by adaptive Gauss-Legendre quadrature of its speed. */
final class ArcLength {
  private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(8);
  private static final double TOLERANCE = 1e-10;
  private static final int MOST_HALVINGS = 12;

  /** Brent's method needs at most the square of the 40 steps that bisection would take. */
  private static final int MOST_EVALUATIONS = 2_000;

  private ArcLength() {}

  /** Returns the length from the start to {@code t}. */
  static double upTo(Segment curve, double t) {
    // The speed has a kink at a cusp, and a cusp is always a turning point of x or y.
    var cuts = new TreeSet<Double>();
    curve.turningPoints(1, 0, cuts::add);
    curve.turningPoints(0, 1, cuts::add);
    cuts.add(t);
    double length = 0;
    double from = 0;
    for (double to : cuts.headSet(t, true)) {
      double estimate = estimate(curve, from, to);
      length += refine(curve, from, to, estimate, estimate * TOLERANCE, MOST_HALVINGS);
      from = to;
    }
    return length;
  }

  /** Returns the t at a distance from the start. */
  static double parameterAt(Segment curve, double distance) {
    if (distance >= upTo(curve, 1)) {
      return 1;
    }
    return new BrentSolver(1e-12).solve(MOST_EVALUATIONS, t -> upTo(curve, t) - distance, 0, 1);
  }

  private static double refine(
      Segment curve, double from, double to, double whole, double tolerance, int halvings) {
    double middle = (from + to) / 2;
    double left = estimate(curve, from, middle);
    double right = estimate(curve, middle, to);
    if (halvings == 0 || !(Math.abs(left + right - whole) > tolerance)) {
      return left + right;
    }
    return refine(curve, from, middle, left, tolerance, halvings - 1)
        + refine(curve, middle, to, right, tolerance, halvings - 1);
  }

  private static double estimate(Segment curve, double from, double to) {
    double half = (to - from) / 2;
    return half * RULE.integrate(u -> curve.speed(from + half * (u + 1)));
  }
}
