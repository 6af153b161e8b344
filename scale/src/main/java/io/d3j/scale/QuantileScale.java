package io.d3j.scale;

import io.d3j.array.ArrayOps;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a sample into equally large groups, one for each value of the range. Safe to share once
 * configured.
 *
 * @param <R> the output
 */
public final class QuantileScale<R> extends DiscreteScale<R>
    implements SteppedScale<Double, R>, Function<@Nullable Number, @Nullable R> {
  private double[] sample;
  private double[] thresholds = {};

  QuantileScale(double... sortedSample) {
    super(List.of(), null);
    sample = sortedSample;
  }

  /** Returns the output for a value; the unknown one for {@code NaN}. */
  public @Nullable R apply(double value) {
    return step(value, thresholds);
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

  @Override
  public List<Double> thresholdValues() {
    return Values.boxed(thresholds);
  }

  /** Returns the inputs at which the output changes. */
  public double[] quantiles() {
    return thresholds.clone();
  }

  /** Returns the span of inputs that give an output; two {@code NaN}s if it is not in the range. */
  public double[] invertExtent(@Nullable Object output) {
    return extentOf(output, Values.at(sample, 0), thresholds, Values.at(sample, sample.length - 1));
  }

  /** Returns the sample, sorted. */
  public double[] domain() {
    return sample.clone();
  }

  /** Sets the sample, leaving out {@code NaN}. */
  public QuantileScale<R> domain(double... domain) {
    sample = Values.sortedWithoutNaN(domain);
    return cut();
  }

  /** Sets the sample, leaving out null and {@code NaN}. */
  public QuantileScale<R> domain(Iterable<? extends @Nullable Number> domain) {
    return domain(Values.numbers(domain));
  }

  /** Sets the range. */
  public <T> QuantileScale<T> range(Iterable<? extends T> range) {
    setRange(range);
    cut();
    return Values.retyped(this);
  }

  /** Sets the range. */
  @SafeVarargs
  @SuppressWarnings("varargs")
  public final <T> QuantileScale<T> range(T... range) {
    return range(Arrays.asList(range));
  }

  /** Sets a range of numbers, which come out as doubles. */
  public QuantileScale<Double> range(Number... range) {
    return range(Values.numbers(Arrays.asList(range)));
  }

  /** Sets a range of numbers. */
  public QuantileScale<Double> range(double[] range) {
    return range(Values.boxed(range));
  }

  /** Returns the output for null and {@code NaN}. */
  public @Nullable R unknown() {
    return unknownOutput();
  }

  /** Sets the output for null and {@code NaN}. */
  public QuantileScale<R> unknown(@Nullable R unknown) {
    setUnknown(unknown);
    return this;
  }

  /** Sets the output for null and {@code NaN}, where the range is of numbers. */
  public QuantileScale<R> unknown(double unknown) {
    setUnknown(unknown);
    return this;
  }

  @Override
  public List<Double> domainValues() {
    return Values.boxed(sample);
  }

  @Override
  public QuantileScale<R> copy() {
    return new QuantileScale<R>(sample).<R>range(range()).unknown(unknown());
  }

  private QuantileScale<R> cut() {
    int parts = Math.max(1, range().size());
    thresholds =
        IntStream.range(1, parts)
            .mapToDouble(i -> ArrayOps.quantileSorted(sample, (double) i / parts))
            .toArray();
    return this;
  }
}
