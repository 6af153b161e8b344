package io.d3j.ease;

import io.d3j.array.internal.JsMath;

/** Raises time to a power. Immutable. */
public final class PolyEase implements Ease {
  private final Ends ends;
  private final double exponent;

  PolyEase(Ends ends) {
    this(ends, 3);
  }

  private PolyEase(Ends ends, double exponent) {
    this.ends = ends;
    this.exponent = exponent;
  }

  /** Returns the exponent, 3 by default. */
  public double exponent() {
    return exponent;
  }

  /** Returns an ease like this with another exponent: 1 is linear, 2 quadratic. */
  public PolyEase exponent(double exponent) {
    return new PolyEase(ends, exponent);
  }

  @Override
  public double apply(double t) {
    return switch (ends) {
      case IN -> power(t);
      case OUT -> 1 - power(1 - t);
      case IN_OUT -> (t <= 0.5 ? power(2 * t) : 2 - power(2 - 2 * t)) / 2;
    };
  }

  private double power(double t) {
    return JsMath.pow(t, exponent);
  }
}
