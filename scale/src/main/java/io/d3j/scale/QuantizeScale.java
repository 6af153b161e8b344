package io.d3j.scale;

import io.d3j.array.Limit;
import io.d3j.array.Limits;
import io.d3j.format.FormatLocale;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a domain into equal parts, one for each value of the range. Safe to share once configured.
 *
 * @param <R> the output
 */
public final class QuantizeScale<R> extends DiscreteScale<R>
    implements SteppedScale<Double, R>, Function<@Nullable Number, @Nullable R> {
  /** Holds the domain and makes its ticks. */
  private final LinearScale linear;

  private double[] thresholds = {0.5};

  QuantizeScale(LinearScale linear) {
    super(Values.boxed(0, 1), null);
    this.linear = linear;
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
  public double[] thresholds() {
    return thresholds.clone();
  }

  /** Returns the span of inputs that give an output; two {@code NaN}s if it is not in the range. */
  public double[] invertExtent(@Nullable Object output) {
    return extentOf(output, domain()[0], thresholds, domain()[1]);
  }

  /** Returns the two ends of the domain. */
  public double[] domain() {
    return linear.domain();
  }

  /** Sets the two ends of the domain, ascending. */
  public QuantizeScale<R> domain(double... domain) {
    linear.domain(Values.at(domain, 0), Values.at(domain, 1));
    return cut();
  }

  /** Sets the two ends of the domain, ascending. */
  public QuantizeScale<R> domain(Iterable<? extends @Nullable Number> domain) {
    return domain(Values.numbers(domain));
  }

  /** Sets the range. */
  public <T> QuantizeScale<T> range(Iterable<? extends T> range) {
    setRange(range);
    cut();
    return Values.retyped(this);
  }

  /** Sets the range. */
  @SafeVarargs
  @SuppressWarnings("varargs")
  public final <T> QuantizeScale<T> range(T... range) {
    return range(Arrays.asList(range));
  }

  /** Sets a range of numbers, which come out as doubles. */
  public QuantizeScale<Double> range(Number... range) {
    return range(Values.numbers(Arrays.asList(range)));
  }

  /** Sets a range of numbers. */
  public QuantizeScale<Double> range(double[] range) {
    return range(Values.boxed(range));
  }

  /** Returns the output for null and {@code NaN}. */
  public @Nullable R unknown() {
    return unknownOutput();
  }

  /** Sets the output for null and {@code NaN}. */
  public QuantizeScale<R> unknown(@Nullable R unknown) {
    setUnknown(unknown);
    return this;
  }

  /** Sets the output for null and {@code NaN}, where the range is of numbers. */
  public QuantizeScale<R> unknown(double unknown) {
    setUnknown(unknown);
    return this;
  }

  /** Extends the domain to round values. */
  public QuantizeScale<R> nice() {
    return nice(Ticker.DEFAULT_COUNT);
  }

  /** Extends the domain to the ticks of this count. */
  public QuantizeScale<R> nice(double count) {
    linear.nice(count);
    return cut();
  }

  /** Returns the limits. */
  public Limits limits() {
    return linear.limits();
  }

  /** Sets the limits; {@link Limit#TICKS} caps the ticks. */
  public QuantizeScale<R> limits(Limits limits) {
    linear.limits(limits);
    return this;
  }

  /** Sets the locale of the tick format. */
  public QuantizeScale<R> locale(FormatLocale locale) {
    linear.locale(locale);
    return this;
  }

  /** Returns about ten round values within the domain. */
  public double[] ticks() {
    return linear.ticks();
  }

  /** Returns about {@code count} round values within the domain. */
  public double[] ticks(double count) {
    return linear.ticks(count);
  }

  /** Returns a format that suits {@link #ticks()}. */
  public TickFormat tickFormat() {
    return linear.tickFormat();
  }

  /** Returns a format that suits the ticks of this count. */
  public TickFormat tickFormat(double count) {
    return linear.tickFormat(count);
  }

  /** Returns the format of a specifier; unless that has a precision, it gets the ticks' own. */
  public TickFormat tickFormat(double count, @Nullable String specifier) {
    return linear.tickFormat(count, specifier);
  }

  @Override
  public List<Double> domainValues() {
    return linear.domainValues();
  }

  @Override
  public List<Double> tickValues(double count) {
    return linear.tickValues(count);
  }

  @Override
  public Function<Double, String> tickLabels(double count, @Nullable String specifier) {
    return linear.tickLabels(count, specifier);
  }

  @Override
  public QuantizeScale<R> copy() {
    return new QuantizeScale<R>(linear.copy()).<R>range(range()).unknown(unknown());
  }

  private QuantizeScale<R> cut() {
    double[] ends = domain();
    int parts = Math.max(1, range().size());
    thresholds =
        IntStream.range(1, parts)
            .mapToDouble(i -> (i * ends[1] + (parts - i) * ends[0]) / parts)
            .toArray();
    return this;
  }
}
