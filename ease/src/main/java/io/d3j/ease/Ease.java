package io.d3j.ease;

import java.util.function.DoubleUnaryOperator;

/** Maps time to progress. Any lambda {@code t -> ...} is one. */
@FunctionalInterface
public interface Ease extends DoubleUnaryOperator {
  /** Returns the progress at a time from 0 to 1. */
  double apply(double t);

  @Override
  default double applyAsDouble(double t) {
    return apply(t);
  }
}
