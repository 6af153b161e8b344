package io.d3j.scale;

import io.d3j.array.ArrayOps;
import io.d3j.array.Limit;
import io.d3j.array.Limits;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Gives an interpolator the rank of its input in a sample, from 0 to 1. Safe to share once
 * configured.
 *
 * @param <R> the output
 */
public final class SequentialQuantileScale<R>
    implements RampScale<Double, R>, Function<@Nullable Number, @Nullable R> {
  private double[] sample = {};
  private DoubleFunction<R> interpolator = Values.retyped(InterpolatorScale.Identity.INSTANCE);
  private @Nullable R unknown;

  SequentialQuantileScale() {}

  /** Returns the output for a value; the unknown one for {@code NaN}. */
  public @Nullable R apply(double value) {
    return Double.isNaN(value)
        ? unknown
        : atRank(Values.firstAbove(sample, value, 1, sample.length) - 1);
  }

  /** Returns the output for a boxed value; the unknown one for null. */
  @Override
  public @Nullable R apply(@Nullable Number value) {
    return apply(Values.number(value));
  }

  @Override
  public @Nullable R map(@Nullable Double value) {
    return apply(value);
  }

  /** Returns the sample, sorted. */
  public double[] domain() {
    return sample.clone();
  }

  /** Sets the sample, leaving out {@code NaN}. */
  public SequentialQuantileScale<R> domain(double... domain) {
    sample = Values.sortedWithoutNaN(domain);
    return this;
  }

  /** Sets the sample, leaving out null and {@code NaN}. */
  public SequentialQuantileScale<R> domain(Iterable<? extends @Nullable Number> domain) {
    return domain(Values.numbers(domain));
  }

  /** Returns the function from a fraction to the output. */
  public DoubleFunction<R> interpolator() {
    return interpolator;
  }

  /** Sets the function from a fraction to the output. */
  public <T> SequentialQuantileScale<T> interpolator(DoubleFunction<? extends T> interpolator) {
    this.interpolator = Values.retyped(Objects.requireNonNull(interpolator, "interpolator"));
    return Values.retyped(this);
  }

  /** Returns the output at each rank of the sample. */
  public List<R> range() {
    return IntStream.range(0, sample.length).mapToObj(this::atRank).toList();
  }

  /** Returns the {@code parts + 1} values that cut the sample into equal parts, with its ends. */
  public double[] quantiles(int parts) {
    return quantiles(parts, Limits.DEFAULT);
  }

  /** As {@link #quantiles(int)}; {@link Limit#TICKS} caps their number. */
  public double[] quantiles(int parts, Limits limits) {
    limits.check(Limit.TICKS, parts + 1.0, "The number of quantiles");
    return IntStream.rangeClosed(0, parts)
        .mapToDouble(i -> ArrayOps.quantileSorted(sample, (double) i / parts))
        .toArray();
  }

  /** Returns the output for null and {@code NaN}. */
  public @Nullable R unknown() {
    return unknown;
  }

  /** Sets the output for null and {@code NaN}. */
  public SequentialQuantileScale<R> unknown(@Nullable R unknown) {
    this.unknown = unknown;
    return this;
  }

  @Override
  public List<Double> domainValues() {
    return Values.boxed(sample);
  }

  @Override
  public List<R> rangeValues() {
    return range();
  }

  @Override
  public DoubleFunction<R> ramp() {
    return interpolator;
  }

  @Override
  public AxisScale<Double> along(double start, double stop) {
    return Scales.scaleLinear(sample, Values.evenlySpaced(start, stop, sample.length));
  }

  @Override
  public SequentialQuantileScale<R> copy() {
    return new SequentialQuantileScale<R>()
        .domain(sample)
        .<R>interpolator(interpolator)
        .unknown(unknown);
  }

  private R atRank(int rank) {
    return interpolator.apply(rank / (sample.length - 1.0));
  }
}
