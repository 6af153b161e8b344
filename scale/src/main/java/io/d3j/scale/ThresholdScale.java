package io.d3j.scale;

import io.d3j.format.internal.ValueText;
import java.time.temporal.Temporal;
import java.util.Arrays;
import java.util.Collections;
import java.util.Date;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Cuts its input at given thresholds. Safe to share once configured.
 *
 * @param <D> the thresholds: numbers, times or any {@code Comparable}
 * @param <R> the output
 */
public final class ThresholdScale<D, R> extends DiscreteScale<R>
    implements SteppedScale<D, R>, Function<@Nullable Object, @Nullable R> {
  private List<D> domain = Values.retyped(List.of(0.5));

  /** The thresholds as numbers; null unless they are numbers or times. */
  private double @Nullable [] numbers = {0.5};

  ThresholdScale() {
    super(Values.boxed(0, 1), null);
  }

  /** Returns the output for a number; the unknown one for {@code NaN}. */
  public @Nullable R apply(double value) {
    if (numbers == null) {
      throw mismatch(value);
    }
    return Double.isNaN(value)
        ? unknownOutput()
        : output(Values.firstAbove(numbers, value, 0, usable()));
  }

  /** Returns the output for a value; the unknown one for null. */
  @Override
  public @Nullable R apply(@Nullable Object value) {
    if (value == null) {
      return unknownOutput();
    }
    if (numbers != null) {
      return apply(Values.number(value));
    }
    int passed = 0;
    try {
      while (passed < usable()
          && Values.<Comparable<Object>>retyped(domain.get(passed)).compareTo(value) <= 0) {
        passed++;
      }
    } catch (ClassCastException e) {
      throw mismatch(value);
    }
    return output(passed);
  }

  @Override
  public @Nullable R map(@Nullable D value) {
    return apply(value);
  }

  /** Returns the two thresholds around an output; null stands for an open end. */
  public List<@Nullable D> invertExtent(@Nullable Object output) {
    int index = indexInRange(output);
    return Collections.unmodifiableList(Arrays.asList(threshold(index - 1), threshold(index)));
  }

  /** Returns the thresholds. */
  public List<D> domain() {
    return domain;
  }

  /** Sets the thresholds, ascending: one fewer than the range has values. */
  public <T> ThresholdScale<T, R> domain(Iterable<? extends T> domain) {
    List<T> thresholds = Values.copy(domain);
    boolean numeric =
        thresholds.stream()
            .allMatch(t -> t instanceof Number || t instanceof Temporal || t instanceof Date);
    if (!numeric && !thresholds.stream().allMatch(t -> t instanceof Comparable)) {
      throw new IllegalArgumentException(
          "Invalid thresholds " + thresholds + ": each must be a number, a time or Comparable");
    }
    numbers = numeric ? Values.numbers(thresholds) : null;
    this.domain = Values.retyped(thresholds);
    return Values.retyped(this);
  }

  /** Sets the thresholds, ascending. */
  @SafeVarargs
  @SuppressWarnings("varargs")
  public final <T> ThresholdScale<T, R> domain(T... domain) {
    return domain(Arrays.asList(domain));
  }

  /** Sets numeric thresholds, ascending. */
  public ThresholdScale<Double, R> domain(Number... domain) {
    return domain(Values.numbers(Arrays.asList(domain)));
  }

  /** Sets numeric thresholds, ascending. */
  public ThresholdScale<Double, R> domain(double[] domain) {
    return domain(Values.boxed(domain));
  }

  /** Sets the range. */
  public <T> ThresholdScale<D, T> range(Iterable<? extends T> range) {
    setRange(range);
    return Values.retyped(this);
  }

  /** Sets the range. */
  @SafeVarargs
  @SuppressWarnings("varargs")
  public final <T> ThresholdScale<D, T> range(T... range) {
    return range(Arrays.asList(range));
  }

  /** Sets a range of numbers, which come out as doubles. */
  public ThresholdScale<D, Double> range(Number... range) {
    return range(Values.numbers(Arrays.asList(range)));
  }

  /** Sets a range of numbers. */
  public ThresholdScale<D, Double> range(double[] range) {
    return range(Values.boxed(range));
  }

  /** Returns the output for null and {@code NaN}. */
  public @Nullable R unknown() {
    return unknownOutput();
  }

  /** Sets the output for null and {@code NaN}. */
  public ThresholdScale<D, R> unknown(@Nullable R unknown) {
    setUnknown(unknown);
    return this;
  }

  /** Sets the output for null and {@code NaN}, where the range is of numbers. */
  public ThresholdScale<D, R> unknown(double unknown) {
    setUnknown(unknown);
    return this;
  }

  @Override
  public List<D> domainValues() {
    return domain;
  }

  @Override
  public List<D> thresholdValues() {
    return domain.subList(0, usable());
  }

  @Override
  public ThresholdScale<D, R> copy() {
    return new ThresholdScale<D, R>().<D>domain(domain).<R>range(range()).unknown(unknown());
  }

  private int usable() {
    return Math.max(0, Math.min(domain.size(), range().size() - 1));
  }

  private @Nullable D threshold(int index) {
    return index >= 0 && index < domain.size() ? domain.get(index) : null;
  }

  private IllegalArgumentException mismatch(Object value) {
    return new IllegalArgumentException(
        "Invalid value "
            + ValueText.of(value)
            + ": it cannot be compared with the thresholds "
            + domain);
  }
}
