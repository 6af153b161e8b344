package io.d3j.geo;

import java.util.function.DoubleUnaryOperator;

/** Newton's method with a fixed budget: where there is no root, it gives its last guess. */
final class Newton {
  private Newton() {}

  /** Returns where a function takes a value, once a step is within the tolerance. */
  static double solve(
      DoubleUnaryOperator function,
      DoubleUnaryOperator slope,
      double value,
      double tolerance,
      int steps) {
    double guess = value;
    for (int i = 0; i < steps; i++) {
      double step = (function.applyAsDouble(guess) - value) / slope.applyAsDouble(guess);
      guess -= step;
      if (!(Math.abs(step) > tolerance)) {
        break;
      }
    }
    return guess;
  }
}
