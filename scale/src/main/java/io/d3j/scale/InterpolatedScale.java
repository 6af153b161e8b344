package io.d3j.scale;

import io.d3j.color.Color;
import io.d3j.interpolate.InterpolatorFactory;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A continuous scale from numbers to colours, text or any other values.
 *
 * @param <R> the output
 * @param <S> the scale's own type, which setters return
 * @param <N> its type once it gives numbers
 */
public abstract class InterpolatedScale<
        R, S extends RampScale<Double, R>, N extends AxisScale<Double>>
    extends QuantitativeScale<R, S>
    implements RampScale<Double, R>, Function<@Nullable Number, @Nullable R> {
  final Mapping mapping;

  InterpolatedScale(Mapping mapping) {
    super(mapping.settings);
    this.mapping = mapping;
  }

  abstract NumericScale<N, ?> asNumeric();

  @Override
  public abstract S copy();

  /** Returns the output for a value; the unknown one for {@code NaN}. */
  public final @Nullable R apply(double value) {
    return mapping.value(value);
  }

  /** Returns the output for a boxed value; the unknown one for null. */
  @Override
  public final @Nullable R apply(@Nullable Number value) {
    return apply(Values.number(value));
  }

  @Override
  public final @Nullable R map(@Nullable Double value) {
    return apply(value);
  }

  /** Returns the range. Values that were given as colours are listed as text. */
  public final List<R> range() {
    return mapping.typedRange();
  }

  /** Sets the range: as many values as the domain has, of a type that the interpolation takes. */
  public final S range(Iterable<?> range) {
    mapping.range(range);
    return self();
  }

  /** Sets a range of colours, or of text with numbers in it. */
  public final S range(String... range) {
    return range(Arrays.asList(range));
  }

  /** Sets a range of colours. */
  public final S range(Color... range) {
    return range(Arrays.asList(range));
  }

  /** Sets a range of numbers. */
  public final N range(double... range) {
    return asNumeric().range(range);
  }

  /** Sets a range of numbers, and rounds the output. */
  public final N rangeRound(double... range) {
    return asNumeric().rangeRound(range);
  }

  /** Returns what makes the interpolator between two values of the range. */
  public final InterpolatorFactory<?, ?> interpolate() {
    return mapping.factory();
  }

  /** Returns the output for null and {@code NaN}. */
  public final @Nullable R unknown() {
    return mapping.value(Double.NaN);
  }

  /** Sets the output for null and {@code NaN}. */
  public final S unknown(@Nullable R unknown) {
    mapping.unknown(unknown);
    return self();
  }

  @Override
  public final List<R> rangeValues() {
    return range();
  }

  @Override
  public final DoubleFunction<R> ramp() {
    return mapping.ramp();
  }

  @Override
  public final AxisScale<Double> along(double start, double stop) {
    return new LinearScale(mapping.along(start, stop));
  }
}
