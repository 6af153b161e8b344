package io.d3j.scale;

import io.d3j.interpolate.InterpolatorFactory;

/** A scale whose output follows its input in a straight line. Safe to share once configured. */
public final class LinearScale extends NumericScale<LinearScale, LinearScale.Of<String>> {
  LinearScale(Mapping mapping) {
    super(mapping);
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
  public LinearScale copy() {
    return new LinearScale(mapping.copy());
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
  public static final class Of<R> extends InterpolatedScale<R, Of<R>, LinearScale> {
    Of(Mapping mapping) {
      super(mapping);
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
    LinearScale asNumeric() {
      return new LinearScale(mapping);
    }
  }
}
