package io.d3j.shape;

import io.d3j.path.PathSink;

/** A cubic Hermite spline that adds no extrema between its points (Steffen, 1990). */
final class MonotoneCurve extends RunCurve {
  private final boolean alongX;

  MonotoneCurve(PathSink sink, boolean alongX) {
    super(sink);
    this.alongX = alongX;
  }

  @Override
  public void point(double x, double y) {
    int last = run.size - 1;
    if (last < 0 || x != run.x[last] || y != run.y[last]) {
      run.add(x, y);
    }
  }

  @Override
  void draw(double[] x, double[] y, int n) {
    if (n < 3) {
      drawStraight(x, y, n);
      return;
    }
    double[] input = alongX ? x : y;
    double[] output = alongX ? y : x;
    startEdge(x[0], y[0]);
    double slope = endSlope(input, output, 0, innerSlope(input, output, 1));
    for (int i = 0; i < n - 1; i++) {
      double next =
          i == n - 2 ? endSlope(input, output, i, slope) : innerSlope(input, output, i + 1);
      double third = (input[i + 1] - input[i]) / 3;
      double in1 = input[i] + third;
      double out1 = output[i] + third * slope;
      double in2 = input[i + 1] - third;
      double out2 = output[i + 1] - third * next;
      if (alongX) {
        sink.bezierCurveTo(in1, out1, in2, out2, x[i + 1], y[i + 1]);
      } else {
        sink.bezierCurveTo(out1, in1, out2, in2, x[i + 1], y[i + 1]);
      }
      slope = next;
    }
    endEdge(false);
  }

  /** The slope of the parabola through three points, limited to twice either secant's. */
  private static double innerSlope(double[] input, double[] output, int i) {
    double stepBefore = input[i] - input[i - 1];
    double stepAfter = input[i + 1] - input[i];
    double before = (output[i] - output[i - 1]) / directed(stepBefore, stepAfter);
    double after = (output[i + 1] - output[i]) / directed(stepAfter, stepBefore);
    double parabola = (before * stepAfter + after * stepBefore) / (stepBefore + stepAfter);
    double limit = Math.min(Math.min(Math.abs(before), Math.abs(after)), Math.abs(parabola) / 2);
    double slope = ((before < 0 ? -1 : 1) + (after < 0 ? -1 : 1)) * limit;
    return Double.isNaN(slope) ? 0 : slope;
  }

  /** A step of zero takes its neighbour's direction, which gives a vertical secant its sign. */
  private static double directed(double step, double neighbour) {
    if (Math.abs(step) > 0) {
      return step;
    }
    return neighbour < 0 ? -0.0 : 0.0;
  }

  /** The slope at which the span from point i has no curvature at the run's end. */
  private static double endSlope(double[] input, double[] output, int i, double innerSlope) {
    double step = input[i + 1] - input[i];
    return Math.abs(step) > 0
        ? (3 * (output[i + 1] - output[i]) / step - innerSlope) / 2
        : innerSlope;
  }
}
