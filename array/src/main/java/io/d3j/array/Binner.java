package io.d3j.array;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Sorts data into consecutive intervals, as for a histogram. Values are numbers or dates, which
 * count as epoch milliseconds; null, NaN and values outside the domain are left out. Mutable and
 * chainable; once configured, it can be shared between threads.
 */
public final class Binner<T extends @Nullable Object>
    implements Function<Iterable<? extends T>, List<Bin<T>>> {
  private static final IndexedFunction<@Nullable Object, ?> ITSELF = (datum, i) -> datum;

  private IndexedFunction<? super T, ?> value = ITSELF;
  private @Nullable Function<double[], double[]> domain;
  private ThresholdGenerator thresholds = BinCount.STURGES;
  private Limits limits = Limits.DEFAULT;

  Binner() {}

  /** Returns the bins of the data, in order. */
  @Override
  public List<Bin<T>> apply(Iterable<? extends T> data) {
    List<T> items = Sequences.copy(data);
    return fill(items, Columns.indexed(items, value));
  }

  /** Returns the bins of the data, which keep its type. */
  public <D extends T> List<Bin<D>> apply(Collection<D> data) {
    List<D> items = Sequences.copy(data);
    return fill(items, Columns.<D>indexed(items, value));
  }

  /** Returns the bins of an array of data. */
  public <D extends T> List<Bin<D>> apply(D[] data) {
    return this.<D>apply(Arrays.asList(data));
  }

  /** Returns the bins by this accessor, which takes its type from the data and is not kept. */
  public <D extends T> List<Bin<D>> apply(Iterable<D> data, Function<? super D, ?> accessor) {
    return copy().<D>value(accessor).apply(data);
  }

  /** Returns the bins of numbers, which a value accessor gets as {@code Double}. */
  public List<Bin<Double>> apply(double[] values) {
    List<Double> items = Columns.boxed(values);
    return value == ITSELF ? fill(items, values.clone()) : fillNumbers(items);
  }

  /** Returns the bins of whole numbers, which a value accessor gets as {@code Integer}. */
  public List<Bin<Integer>> apply(int[] values) {
    return fillNumbers(Arrays.stream(values).boxed().toList());
  }

  /** Returns the value accessor. */
  public IndexedFunction<? super T, ?> value() {
    return value;
  }

  /** Sets the value accessor, and returns this binner, typed by the accessor's data. */
  public <D extends T> Binner<D> value(Function<? super D, ?> accessor) {
    return this.<D>value((datum, i) -> accessor.apply(datum));
  }

  /** Sets the value accessor, and returns this binner, typed by the accessor's data. */
  public <D extends T> Binner<D> value(IndexedFunction<? super D, ?> accessor) {
    @SuppressWarnings("unchecked") // The accessor is all that depends on the type.
    var typed = (Binner<D>) this;
    typed.value = accessor;
    return typed;
  }

  /** Returns the function from the values to the domain. */
  public Function<double[], double[]> domain() {
    return domain == null ? Statistics::extent : domain;
  }

  /** Sets the interval to cover, in place of the values' extent. */
  public Binner<T> domain(double... ends) {
    double[] kept = checkDomain(ends).clone();
    return domain(values -> kept.clone());
  }

  /** Sets the interval to cover, as two numbers or dates. */
  public Binner<T> domain(Iterable<?> ends) {
    return domain(Columns.of(ends));
  }

  /** Sets the interval of dates to cover. */
  public Binner<T> domain(Instant start, Instant stop) {
    return domain(List.of(start, stop));
  }

  /** Sets a function from the values to the interval to cover. */
  public Binner<T> domain(Function<double[], double[]> domain) {
    this.domain = domain;
    return this;
  }

  /** Returns what chooses the thresholds; by default, Sturges's rule. */
  public ThresholdGenerator thresholds() {
    return thresholds;
  }

  /** Asks for about this many bins, cut at round numbers. */
  public Binner<T> thresholds(double count) {
    return thresholds((values, min, max) -> count);
  }

  /** Sets where to cut. A value equal to a threshold goes in the bin above it. */
  public Binner<T> thresholds(double... cuts) {
    double[] kept = cuts.clone();
    return thresholds((values, min, max) -> kept.clone());
  }

  /** Sets where to cut, as numbers or dates. */
  public Binner<T> thresholds(Iterable<?> cuts) {
    return thresholds(Columns.of(cuts));
  }

  /** Sets what chooses the thresholds, such as {@code thresholdScott}. */
  public Binner<T> thresholds(ThresholdGenerator generator) {
    thresholds = generator;
    return this;
  }

  /** Returns the limits. */
  public Limits limits() {
    return limits;
  }

  /** Sets the limits, of which {@link Limit#TICKS} caps the number of thresholds. */
  public Binner<T> limits(Limits limits) {
    this.limits = limits;
    return this;
  }

  /** Returns an independent copy. */
  public Binner<T> copy() {
    var copy = new Binner<T>().thresholds(thresholds).limits(limits);
    copy.value = value;
    copy.domain = domain;
    return copy;
  }

  private <D extends @Nullable Object> List<Bin<D>> fill(List<D> items, double[] values) {
    double[] edges = edges(values);
    int count = edges.length - 1;
    List<List<D>> members = Sequences.generate(count, i -> new ArrayList<>());
    for (int i = 0; i < values.length; i++) {
      if (values[i] >= edges[0] && values[i] <= edges[count]) {
        members.get(Bisection.right(edges, values[i], 1, count) - 1).add(items.get(i));
      }
    }
    return Sequences.generate(count, i -> new Bin<>(edges[i], edges[i + 1], members.get(i)));
  }

  @SuppressWarnings("unchecked") // An accessor that is given numbers must take them.
  private <N extends Number> List<Bin<N>> fillNumbers(List<N> items) {
    return ((Binner<N>) this).apply(items);
  }

  private double[] edges(double[] values) {
    double[] ends = checkDomain(domain().apply(values));
    Object chosen = thresholds.apply(values, ends[0], ends[1]);
    if (chosen instanceof Number count) {
      return BinEdges.ofCount(ends[0], ends[1], count.doubleValue(), domain == null, limits);
    }
    if (chosen instanceof double[] cuts) {
      return BinEdges.between(ends[0], ends[1], cuts, limits);
    }
    if (chosen instanceof Iterable<?> cuts) {
      return BinEdges.between(ends[0], ends[1], Columns.of(cuts), limits);
    }
    throw new IllegalArgumentException(
        "Invalid thresholds \"" + chosen + "\": return a count, a double[] or an Iterable");
  }

  private static double[] checkDomain(double[] ends) {
    if (ends.length != 2) {
      throw new IllegalArgumentException(
          "Invalid domain " + Arrays.toString(ends) + ": expected a minimum and a maximum");
    }
    return ends;
  }
}
