package io.d3j.scale;

import io.d3j.color.Color;
import io.d3j.interpolate.InterpolatorFactory;
import io.d3j.interpolate.NumberInterpolatorFactory;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.Temporal;
import java.util.Arrays;
import java.util.Collection;
import java.util.Date;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A linear scale from times to numbers, with calendar ticks. Safe to share once configured.
 *
 * <p>Giving it a range of another type returns the same scale under that type, as with {@link
 * NumericScale}.
 */
public final class TimeScale extends TemporalScale<Double, TimeScale>
    implements AxisScale<Instant>, Function<@Nullable Temporal, Double> {
  private final Mapping mapping;

  TimeScale(Mapping mapping) {
    super(mapping.settings);
    this.mapping = mapping;
  }

  static TimeScale create(boolean utc) {
    var settings = new Settings(Transform.Power.LINEAR);
    settings.utc = utc;
    return new TimeScale(new Mapping(settings))
        .domain(LocalDate.of(2000, 1, 1), LocalDate.of(2000, 1, 2));
  }

  /** Returns the output for a time; the unknown one for null. */
  @Override
  public Double apply(@Nullable Temporal time) {
    return apply(millis(time));
  }

  /** Returns the output for a date. */
  public double apply(Date time) {
    return apply((double) time.getTime());
  }

  /** Returns the output for a time in milliseconds since the epoch. */
  public double apply(double epochMillis) {
    return mapping.number(epochMillis);
  }

  @Override
  public Double map(@Nullable Instant time) {
    return apply(time);
  }

  /** Returns the output for an instant, unboxed; the unknown one for null. */
  public double apply(@Nullable Instant time) {
    return apply(millis(time));
  }

  /**
   * Returns the time that gives an output; an {@code IllegalArgumentException} if there is none.
   */
  public Instant invert(double output) {
    return mapping.invertTime(output);
  }

  @Override
  public double[] range() {
    return mapping.rangeNumbers();
  }

  /** Sets the range: as many numbers as the domain has values. */
  public TimeScale range(double... range) {
    mapping.range(range);
    return this;
  }

  /** Sets the range: as many numbers as the domain has values. */
  public TimeScale range(Collection<? extends Number> range) {
    return range(Values.numbers(range));
  }

  /** Sets a range of colours, or of text with numbers in it. */
  public Of<String> range(String... range) {
    return new Of<String>(mapping).range(range);
  }

  /** Sets a range of colours, which come out as text. */
  public Of<String> range(Color... range) {
    return new Of<String>(mapping).range(range);
  }

  /** Sets a range of colours, which come out as text. */
  public Of<String> range(List<? extends Color> range) {
    return new Of<String>(mapping).range(range);
  }

  /** Sets the range, and rounds the output to whole numbers. */
  public TimeScale rangeRound(double... range) {
    mapping.rangeRound(range);
    return this;
  }

  /** Sets the range, and rounds the output to whole numbers. */
  public TimeScale rangeRound(Iterable<? extends Number> range) {
    return rangeRound(Values.numbers(range));
  }

  /** Returns what makes the interpolator between two values of the range. */
  public InterpolatorFactory<?, ?> interpolate() {
    return mapping.factory();
  }

  /** Sets how numbers are interpolated, such as {@code interpolateRound}. */
  @SuppressWarnings("overloads") // A lambda picks the numeric form, which is more specific.
  public TimeScale interpolate(NumberInterpolatorFactory factory) {
    mapping.factory(factory);
    return this;
  }

  /** Returns the output for null and {@code NaN}. */
  public double unknown() {
    return mapping.unknownNumber();
  }

  /** Sets the output for null and {@code NaN}. */
  public TimeScale unknown(double unknown) {
    mapping.unknown(unknown);
    return this;
  }

  /** Sets the output for null and {@code NaN}, ahead of a range of text. */
  public Of<String> unknown(String unknown) {
    return new Of<String>(mapping).unknown(unknown);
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
  public TimeScale copy() {
    return new TimeScale(mapping.copy());
  }

  /**
   * The same scale with another type of output.
   *
   * @param <R> the output
   */
  public static final class Of<R> extends TemporalScale<R, Of<R>>
      implements RampScale<Instant, R>, Function<@Nullable Temporal, @Nullable R> {
    private final Mapping mapping;

    Of(Mapping mapping) {
      super(mapping.settings);
      this.mapping = mapping;
    }

    /** Returns the output for a time; the unknown one for null. */
    @Override
    public @Nullable R apply(@Nullable Temporal time) {
      return apply(millis(time));
    }

    /** Returns the output for a date. */
    public @Nullable R apply(Date time) {
      return apply((double) time.getTime());
    }

    /** Returns the output for a time in milliseconds since the epoch. */
    public @Nullable R apply(double epochMillis) {
      return mapping.value(epochMillis);
    }

    @Override
    public @Nullable R map(@Nullable Instant time) {
      return apply(time);
    }

    /** Returns the range. Values that were given as colours are listed as text. */
    public List<R> range() {
      return mapping.typedRange();
    }

    /** Sets the range: as many values as the domain has, of a type that the interpolation takes. */
    public Of<R> range(Iterable<?> range) {
      mapping.range(range);
      return this;
    }

    /** Sets a range of colours, or of text with numbers in it. */
    public Of<R> range(String... range) {
      return range(Arrays.asList(range));
    }

    /** Sets a range of colours. */
    public Of<R> range(Color... range) {
      return range(Arrays.asList(range));
    }

    /** Sets a range of numbers. */
    public TimeScale range(double... range) {
      return new TimeScale(mapping).range(range);
    }

    /** Sets a range of numbers, and rounds the output. */
    public TimeScale rangeRound(double... range) {
      return new TimeScale(mapping).rangeRound(range);
    }

    /** Returns what makes the interpolator between two values of the range. */
    public InterpolatorFactory<?, ?> interpolate() {
      return mapping.factory();
    }

    /** Returns the output for null and {@code NaN}. */
    public @Nullable R unknown() {
      return mapping.value(Double.NaN);
    }

    /** Sets the output for null and {@code NaN}. */
    public Of<R> unknown(@Nullable R unknown) {
      mapping.unknown(unknown);
      return this;
    }

    @Override
    public List<R> rangeValues() {
      return range();
    }

    @Override
    public DoubleFunction<R> ramp() {
      return mapping.ramp();
    }

    @Override
    public Of<R> copy() {
      return new Of<>(mapping.copy());
    }

    /** Sets how the range is interpolated, such as {@code interpolateHcl}. */
    public <T> Of<T> interpolate(InterpolatorFactory<? super R, T> factory) {
      mapping.factory(factory);
      return Values.retyped(this);
    }

    @Override
    public AxisScale<Instant> along(double start, double stop) {
      return new TimeScale(mapping.along(start, stop));
    }
  }
}
