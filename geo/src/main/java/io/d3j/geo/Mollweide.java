package io.d3j.geo;

import static io.d3j.geo.Angles.EPSILON;
import static io.d3j.geo.Angles.HALF_PI;
import static java.lang.Math.PI;

import io.d3j.path.Point;

/** Mollweide's equal-area ellipse (Snyder, 1987, chapter 31). */
final class Mollweide implements Formula {
  private static final double HEIGHT = Math.sqrt(2);
  private static final double WIDTH = HEIGHT / HALF_PI;
  private static final int MOST_STEPS = 30;

  @Override
  public void project(Trace trace, int i, double[] out) {
    double theta = auxiliaryAngle(trace.y(i), trace.sinPhi(i));
    out[0] = WIDTH * trace.x(i) * Trig.cos(theta);
    out[1] = HEIGHT * Trig.sin(theta);
  }

  /** Solves 2θ + sin 2θ = π sin φ by Newton's method. */
  private static double auxiliaryAngle(double phi, double sinPhi) {
    double twice = phi;
    double step = 1;
    for (int i = 0; i < MOST_STEPS && Math.abs(step) > EPSILON; i++) {
      step = (twice + Trig.sin(twice) - PI * sinPhi) / (1 + Trig.cos(twice));
      twice -= step;
    }
    return twice / 2;
  }

  @Override
  public Point invert(double x, double y) {
    double theta = Angles.asin(y / HEIGHT);
    return new Point(
        x / (WIDTH * StrictMath.cos(theta)),
        Angles.asin((2 * theta + StrictMath.sin(2 * theta)) / PI));
  }
}
