package io.d3j.scale;

import io.d3j.interpolate.InterpolatorFactory;

/**
 * A scale that is linear near zero and logarithmic on both sides of it. Safe to share once
 * configured.
 */
public final class SymlogScale extends NumericScale<SymlogScale, SymlogScale.Of<String>> {
  SymlogScale(Mapping mapping) {
    super(mapping);
  }

  /** Returns the width of the linear middle. */
  public double constant() {
    return settings.constant();
  }

  /** Sets the width of the linear middle; 1 by default. */
  public SymlogScale constant(double constant) {
    settings.constant(constant);
    return this;
  }

  /** Returns whether the ticks are at powers of ten. */
  public boolean logTicks() {
    return settings.logTicks();
  }

  /**
   * Sets whether ticks, their format and {@code nice} go by zero and the powers of ten. By default
   * they are linear, as in D3.
   */
  public SymlogScale logTicks(boolean logTicks) {
    settings.logTicks(logTicks);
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
  public SymlogScale copy() {
    return new SymlogScale(mapping.copy());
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
  public static final class Of<R> extends InterpolatedScale<R, Of<R>, SymlogScale> {
    Of(Mapping mapping) {
      super(mapping);
    }

    /** Returns the width of the linear middle. */
    public double constant() {
      return settings.constant();
    }

    /** Sets the width of the linear middle; 1 by default. */
    public Of<R> constant(double constant) {
      settings.constant(constant);
      return this;
    }

    /** Returns whether the ticks are at powers of ten. */
    public boolean logTicks() {
      return settings.logTicks();
    }

    /**
     * Sets whether ticks, their format and {@code nice} go by zero and the powers of ten. By
     * default they are linear, as in D3.
     */
    public Of<R> logTicks(boolean logTicks) {
      settings.logTicks(logTicks);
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
    SymlogScale asNumeric() {
      return new SymlogScale(mapping);
    }
  }
}
