package io.d3j.geo;

import static io.d3j.geo.Angles.EPSILON;

import io.d3j.path.Point;

/** The Natural Earth projection, in the polynomials of Šavrič and others (2011). */
final class NaturalEarth implements Formula {
  // Coefficients of φ⁰, φ², φ⁴ and so on.
  private static final double[] WIDTH = {0.8707, -0.131979, -0.013791, 0, 0, 0.003971, -0.001529};
  private static final double[] HEIGHT = {1.007226, 0.015085, 0, -0.044475, 0.028874, -0.005916};

  @Override
  public void project(Trace trace, int i, double[] out) {
    out[0] = trace.x(i) * evenPolynomial(WIDTH, trace.y(i));
    out[1] = height(trace.y(i));
  }

  @Override
  public Point invert(double x, double y) {
    double phi = Newton.solve(NaturalEarth::height, NaturalEarth::slope, y, EPSILON, 25);
    return new Point(x / evenPolynomial(WIDTH, phi), phi);
  }

  private static double height(double phi) {
    return phi * evenPolynomial(HEIGHT, phi);
  }

  private static double slope(double phi) {
    double sum = 0;
    for (int i = HEIGHT.length - 1; i >= 0; i--) {
      sum = sum * (phi * phi) + (2 * i + 1) * HEIGHT[i];
    }
    return sum;
  }

  private static double evenPolynomial(double[] coefficients, double phi) {
    double sum = 0;
    for (int i = coefficients.length - 1; i >= 0; i--) {
      sum = sum * (phi * phi) + coefficients[i];
    }
    return sum;
  }
}
