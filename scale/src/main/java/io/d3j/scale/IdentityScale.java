package io.d3j.scale;

import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Gives back its input; its domain is its range. Useful for an axis in pixels. Safe to share once
 * configured.
 */
public final class IdentityScale extends QuantitativeScale<Double, IdentityScale>
    implements AxisScale<Double>, Function<@Nullable Number, Double>, DoubleUnaryOperator {
  private double unknown = Double.NaN;

  IdentityScale(Settings settings) {
    super(settings);
  }

  /** Returns the value; the unknown one for {@code NaN}. */
  public double apply(double value) {
    if (Double.isNaN(value)) {
      return unknown;
    }
    Domain domain = settings.domain;
    return domain.clamp
        ? Math.max(
            Math.min(domain.first(), domain.last()),
            Math.min(Math.max(domain.first(), domain.last()), value))
        : value;
  }

  /** Returns the value; the unknown one for null. */
  @Override
  public Double apply(@Nullable Number value) {
    return apply(Values.number(value));
  }

  @Override
  public double applyAsDouble(double value) {
    return apply(value);
  }

  @Override
  public Double map(@Nullable Double value) {
    return apply(value);
  }

  /** Same as {@link #apply(double)}. */
  public double invert(double value) {
    return apply(value);
  }

  @Override
  public double[] range() {
    return domain();
  }

  /** Sets the range, and so the domain. */
  public IdentityScale range(double... range) {
    return domain(range);
  }

  /** Sets the range, and so the domain. */
  public IdentityScale range(Iterable<? extends Number> range) {
    return domain(range);
  }

  /** Returns the output for null and {@code NaN}. */
  public double unknown() {
    return unknown;
  }

  /** Sets the output for null and {@code NaN}. */
  public IdentityScale unknown(double unknown) {
    this.unknown = unknown;
    return this;
  }

  @Override
  public IdentityScale copy() {
    return new IdentityScale(settings.copy()).unknown(unknown);
  }
}
