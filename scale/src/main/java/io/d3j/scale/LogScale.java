package io.d3j.scale;

import io.d3j.interpolate.InterpolatorFactory;
import java.util.function.Function;

/**
 * A scale that takes the logarithm of its input first. Its domain must not include or cross zero.
 * Safe to share once configured.
 */
public final class LogScale extends NumericScale<LogScale, LogScale.Of<String>> {
  LogScale(Mapping mapping) {
    super(mapping);
  }

  /** Returns the base. */
  public double base() {
    return settings.base();
  }

  /** Sets the base, which decides the ticks. */
  public LogScale base(double base) {
    settings.base(base);
    return this;
  }

  /** Returns a format that leaves out the labels which do not fit {@code count}. */
  public TickFormat tickFormat(double count, Function<? super Double, String> format) {
    return thinned(count, format);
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
  public LogScale copy() {
    return new LogScale(mapping.copy());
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
  public static final class Of<R> extends InterpolatedScale<R, Of<R>, LogScale> {
    Of(Mapping mapping) {
      super(mapping);
    }

    /** Returns the base. */
    public double base() {
      return settings.base();
    }

    /** Sets the base, which decides the ticks. */
    public Of<R> base(double base) {
      settings.base(base);
      return this;
    }

    /** Returns a format that leaves out the labels which do not fit {@code count}. */
    public TickFormat tickFormat(double count, Function<? super Double, String> format) {
      return thinned(count, format);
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
    LogScale asNumeric() {
      return new LogScale(mapping);
    }
  }
}
