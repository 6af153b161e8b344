package io.d3j.interpolate;

import java.util.function.DoubleUnaryOperator;

/** An interpolator of numbers, whose {@link #applyAsDouble} does not box them. */
@FunctionalInterface
public interface NumberInterpolator extends Interpolator<Double>, DoubleUnaryOperator {
  @Override
  double applyAsDouble(double t);

  @Override
  default Double apply(double t) {
    return applyAsDouble(t);
  }
}
