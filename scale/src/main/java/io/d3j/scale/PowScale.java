package io.d3j.scale;

import io.d3j.interpolate.InterpolatorFactory;

/** A scale that raises its input to a power first. Safe to share once configured. */
public final class PowScale extends NumericScale<PowScale, PowScale.Of<String>> {
  PowScale(Mapping mapping) {
    super(mapping);
  }

  /** Returns the exponent. */
  public double exponent() {
    return settings.exponent();
  }

  /** Sets the exponent. */
  public PowScale exponent(double exponent) {
    settings.exponent(exponent);
    return this;
  }

  /** Sets a range of any values that can be interpolated. */
  public <R> Of<R> range(Iterable<? extends R> range) {
    return new Of<R>(mapping).range(range);
  }

  /** Sets how the range is interpolated, such as {@code interpolateHcl}. */
  @SuppressWarnings("overloads") // A lambda picks the numeric form, which is more specific.
  public <A, R> Of<R> interpolate(InterpolatorFactory<A, R> factory) {
    mapping.factory(factory);
    return new Of<>(mapping);
  }

  @Override
  public PowScale copy() {
    return new PowScale(mapping.copy());
  }

  @Override
  Of<String> asText() {
    return new Of<>(mapping);
  }

  /**
   * The same scale with another type of output.
   *
   * @param <R> the output
   */
  public static final class Of<R> extends InterpolatedScale<R, Of<R>, PowScale> {
    Of(Mapping mapping) {
      super(mapping);
    }

    /** Returns the exponent. */
    public double exponent() {
      return settings.exponent();
    }

    /** Sets the exponent. */
    public Of<R> exponent(double exponent) {
      settings.exponent(exponent);
      return this;
    }

    /** Sets how the range is interpolated, such as {@code interpolateHcl}. */
    public <T> Of<T> interpolate(InterpolatorFactory<? super R, T> factory) {
      mapping.factory(factory);
      return Values.retyped(this);
    }

    @Override
    public Of<R> copy() {
      return new Of<>(mapping.copy());
    }

    @Override
    PowScale asNumeric() {
      return new PowScale(mapping);
    }
  }
}
