package io.d3j.interpolate;

/** Makes an interpolator between two numbers, with no boxing. */
@FunctionalInterface
public interface NumberInterpolatorFactory extends InterpolatorFactory<Number, Double> {
  /** Returns an interpolator from {@code a} to {@code b}. */
  NumberInterpolator apply(double a, double b);

  @Override
  default NumberInterpolator apply(Number a, Number b) {
    return apply(a.doubleValue(), b.doubleValue());
  }
}
