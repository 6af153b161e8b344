package io.d3j.shape;

import io.d3j.array.IndexedToDoubleFunction;
import io.d3j.array.NumberComparator;
import io.d3j.array.internal.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Shares an angle out among data. Slices come back in the order of the data, though by default the
 * largest is first around the pie. Values that are not positive get no angle. A configured layout
 * may be shared between threads.
 *
 * @param <D> the type of a datum, by default a number
 */
public final class Pie<D> implements Function<Iterable<? extends D>, List<PieSlice<D>>> {
  private IndexedToDoubleFunction<D> value = (d, i) -> Numbers.of(d);
  private @Nullable Comparator<? super D> sort;
  private @Nullable Comparator<? super Double> sortValues = Ordering.DESCENDING;
  private ToDoubleFunction<List<D>> startAngle = data -> 0;
  private ToDoubleFunction<List<D>> endAngle = data -> Angles.TAU;
  private ToDoubleFunction<List<D>> padAngle = data -> 0;

  Pie() {}

  /** Returns a slice for each datum. */
  @Override
  public List<PieSlice<D>> apply(Iterable<? extends D> data) {
    List<D> rows = Accessors.list(data);
    int count = rows.size();
    double[] values = new double[count];
    double total = 0;
    for (int i = 0; i < count; i++) {
      values[i] = value.applyAsDouble(rows.get(i), i);
      total += values[i] > 0 ? values[i] : 0;
    }
    int[] order =
        sort == null
            ? Ordering.sorted(Ordering.identity(count), i -> values[i], sortValues)
            : Ordering.sorted(Ordering.identity(count), rows::get, sort);

    double angle = startAngle.applyAsDouble(rows);
    double sweep =
        Math.min(Angles.TAU, Math.max(-Angles.TAU, endAngle.applyAsDouble(rows) - angle));
    double pad = Math.min(Math.abs(sweep) / count, padAngle.applyAsDouble(rows));
    double signedPad = sweep < 0 ? -pad : pad;
    double perUnit = total == 0 ? 0 : (sweep - count * signedPad) / total;
    List<PieSlice<D>> slices = new ArrayList<>(Collections.nCopies(count, null));
    for (int place = 0; place < count; place++) {
      int i = order[place];
      double end = angle + (values[i] > 0 ? values[i] * perUnit : 0) + signedPad;
      slices.set(i, new PieSlice<>(rows.get(i), place, values[i], angle, end, pad));
      angle = end;
    }
    return slices;
  }

  /** Returns a slice for each datum, typed as the data are. */
  public <T extends D> List<PieSlice<T>> apply(Collection<T> data) {
    Iterable<? extends D> rows = data;
    return Accessors.retype(apply(rows));
  }

  /** Returns a slice for each item of an array. */
  public <T extends D> List<PieSlice<T>> apply(T[] data) {
    return apply(Arrays.asList(data));
  }

  /** Returns a slice for each number. */
  public List<PieSlice<Double>> apply(double... values) {
    return Accessors.<Pie<Double>>retype(this).apply(Accessors.boxed(values));
  }

  /** Returns a slice for each integer. */
  public List<PieSlice<Integer>> apply(int[] values) {
    return Accessors.<Pie<Integer>>retype(this).apply(Arrays.stream(values).boxed().toList());
  }

  /** Returns the slices with a value accessor for this call alone; the data give it its type. */
  public <T extends D> List<PieSlice<T>> apply(
      Iterable<T> data, ToDoubleFunction<? super T> value) {
    return copy().<T>value(value).apply(data);
  }

  /** Returns the accessor of the value. */
  public IndexedToDoubleFunction<D> value() {
    return value;
  }

  /** Sets the value to a constant. */
  public Pie<D> value(double value) {
    return value((D d, int i) -> value);
  }

  /** Sets the value from the datum. */
  public <T extends D> Pie<T> value(ToDoubleFunction<? super T> value) {
    return value(Accessors.<T>indexed(value));
  }

  /** Sets the value from the datum and its index. */
  public <T extends D> Pie<T> value(IndexedToDoubleFunction<? super T> value) {
    this.value = Accessors.retype(value);
    return Accessors.retype(this);
  }

  /** Returns the order of data around the pie, or null. */
  public @Nullable Comparator<? super D> sort() {
    return sort;
  }

  /** Orders slices by their data instead of their values; null keeps the order given. */
  public <T extends D> Pie<T> sort(@Nullable Comparator<? super T> order) {
    sort = order == null ? null : Accessors.retype(order);
    sortValues = null;
    return Accessors.retype(this);
  }

  /**
   * Orders slices by their data instead of their values; null keeps the order given. The comparator
   * may return any number.
   */
  public <T extends D> Pie<T> sort(@Nullable NumberComparator<? super T> order) {
    return sort((Comparator<? super T>) order);
  }

  /** Returns the order of values around the pie, or null. */
  public @Nullable Comparator<? super Double> sortValues() {
    return sortValues;
  }

  /** Orders slices by their values instead of their data; null keeps the order given. */
  public Pie<D> sortValues(@Nullable Comparator<? super Double> order) {
    sortValues = order;
    sort = null;
    return this;
  }

  /**
   * Orders slices by their values instead of their data; null keeps the order given. The comparator
   * may return any number.
   */
  public Pie<D> sortValues(@Nullable NumberComparator<? super Double> order) {
    return sortValues((Comparator<? super Double>) order);
  }

  /** Returns the accessor of where the pie starts. */
  public ToDoubleFunction<List<D>> startAngle() {
    return startAngle;
  }

  /** Sets where the pie starts, in radians. */
  public Pie<D> startAngle(double startAngle) {
    this.startAngle = data -> startAngle;
    return this;
  }

  /** Sets where the pie starts from all the data. */
  public Pie<D> startAngle(ToDoubleFunction<? super List<D>> startAngle) {
    this.startAngle = startAngle::applyAsDouble;
    return this;
  }

  /** Returns the accessor of where the pie ends. */
  public ToDoubleFunction<List<D>> endAngle() {
    return endAngle;
  }

  /** Sets where the pie ends, in radians. */
  public Pie<D> endAngle(double endAngle) {
    this.endAngle = data -> endAngle;
    return this;
  }

  /** Sets where the pie ends from all the data. */
  public Pie<D> endAngle(ToDoubleFunction<? super List<D>> endAngle) {
    this.endAngle = endAngle::applyAsDouble;
    return this;
  }

  /** Returns the accessor of the angle between slices. */
  public ToDoubleFunction<List<D>> padAngle() {
    return padAngle;
  }

  /** Sets the angle between slices, in radians. */
  public Pie<D> padAngle(double padAngle) {
    this.padAngle = data -> padAngle;
    return this;
  }

  /** Sets the angle between slices from all the data. */
  public Pie<D> padAngle(ToDoubleFunction<? super List<D>> padAngle) {
    this.padAngle = padAngle::applyAsDouble;
    return this;
  }

  /** Returns an independent layout with the same settings. */
  public Pie<D> copy() {
    var copy = new Pie<D>();
    copy.value = value;
    copy.sort = sort;
    copy.sortValues = sortValues;
    copy.startAngle = startAngle;
    copy.endAngle = endAngle;
    copy.padAngle = padAngle;
    return copy;
  }
}
