package io.d3j.shape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Piles values up: one {@link Series} for each key, with one point for each row. By default a value
 * is {@code d[key]}: an entry of a map, a component of a record, or an item of an array or a list.
 * A configured layout may be shared between threads.
 *
 * @param <D> the type of a row
 * @param <K> the type of a key
 */
public final class StackLayout<D, K> implements Function<Iterable<? extends D>, Stacked<D, K>> {
  /** A value accessor written {@code (d, key, i) -> number}. */
  @FunctionalInterface
  public interface Value<D, K> {
    /**
     * Returns the value under a key of the row at a zero-based index, or {@code NaN} if it has
     * none.
     */
    double applyAsDouble(D row, K key, int index);
  }

  private Function<List<D>, List<K>> keys = rows -> List.of();
  private Value<D, K> value = (d, key, i) -> Defaults.keyed(d, key);
  private StackOrder order = StackOrders.NONE;
  private StackOffset offset = StackOffsets.NONE;

  StackLayout() {}

  /**
   * Returns a series for each key.
   *
   * @throws IllegalArgumentException if the order does not name each series once
   */
  @Override
  public Stacked<D, K> apply(Iterable<? extends D> data) {
    List<D> rows = Accessors.list(data);
    List<Series<D, K>> layers = new ArrayList<>();
    for (K key : keys.apply(rows)) {
      var layer = new Series<>(key, rows);
      Arrays.setAll(layer.upper, i -> value.applyAsDouble(rows.get(i), key, i));
      layers.add(layer);
    }
    var series = new Stacked<>(layers);
    int[] positions = order.apply(series);
    checkOrder(positions, layers.size());
    for (int place = 0; place < positions.length; place++) {
      layers.get(positions[place]).index = place;
    }
    offset.apply(series, positions);
    return series;
  }

  /** Returns a series for each key, typed as the rows are. */
  public <T extends D> Stacked<T, K> apply(Collection<T> data) {
    Iterable<? extends D> rows = data;
    return Accessors.retype(apply(rows));
  }

  /** Returns a series for each key, from an array of rows. */
  public <T extends D> Stacked<T, K> apply(T[] data) {
    return apply(Arrays.asList(data));
  }

  /** Stacks a map, such as {@code index} returns; the value accessor must take its entries. */
  public <A, B> Stacked<Map.Entry<A, B>, K> apply(Map<A, B> data) {
    return Accessors.<StackLayout<Map.Entry<A, B>, K>>retype(this).apply(data.entrySet());
  }

  /** Stacks with a value accessor for this call alone; the rows give it its type. */
  public <T extends D> Stacked<T, K> apply(
      Iterable<T> data, ToDoubleBiFunction<? super T, ? super K> value) {
    return copy().<T, K>value(value).apply(data);
  }

  /** Stacks a map's entries with a value accessor for this call alone. */
  public <A, B> Stacked<Map.Entry<A, B>, K> apply(
      Map<A, B> data, ToDoubleBiFunction<? super Map.Entry<A, B>, ? super K> value) {
    return Accessors.<StackLayout<Map.Entry<A, B>, K>>retype(this).apply(data.entrySet(), value);
  }

  /** Returns the accessor of the keys. */
  public Function<List<D>, List<K>> keys() {
    return keys;
  }

  /** Sets the keys. */
  public <J extends K> StackLayout<D, J> keys(Iterable<J> keys) {
    List<K> copy = Accessors.list(keys);
    this.keys = rows -> copy;
    return Accessors.retype(this);
  }

  /** Sets the keys to names. */
  public StackLayout<D, String> keys(String... keys) {
    return Accessors.<StackLayout<D, String>>retype(this).keys(Arrays.asList(keys));
  }

  /** Sets the keys from all the rows. */
  public <T extends D, J extends K> StackLayout<T, J> keys(
      Function<? super List<T>, ? extends Iterable<J>> keys) {
    StackLayout<T, J> narrowed = Accessors.retype(this);
    narrowed.keys = rows -> Accessors.list(keys.apply(rows));
    return narrowed;
  }

  /** Returns the accessor of values. */
  public Value<D, K> value() {
    return value;
  }

  /** Sets every value to a constant. */
  public StackLayout<D, K> value(double value) {
    this.value = (d, key, i) -> value;
    return this;
  }

  /** Sets the value from the row and the key. */
  public <T extends D, J extends K> StackLayout<T, J> value(
      ToDoubleBiFunction<? super T, ? super J> value) {
    return value((T d, J key, int i) -> value.applyAsDouble(d, key));
  }

  /** Sets the value from the row, the key and the row's index. */
  public <T extends D, J extends K> StackLayout<T, J> value(Value<? super T, ? super J> value) {
    this.value = Accessors.retype(value);
    return Accessors.retype(this);
  }

  /** Returns the order. */
  public StackOrder order() {
    return order;
  }

  /** Sets the order; null restores the default, {@link Shapes#stackOrderNone}. */
  public StackLayout<D, K> order(@Nullable StackOrder order) {
    this.order = order == null ? StackOrders.NONE : order;
    return this;
  }

  /** Sets the order to these positions among the keys, bottom first. */
  public StackLayout<D, K> order(int bottom, int... above) {
    int[] positions = IntStream.concat(IntStream.of(bottom), IntStream.of(above)).toArray();
    return order(series -> positions.clone());
  }

  /** Returns the offset. */
  public StackOffset offset() {
    return offset;
  }

  /** Sets the offset; null restores the default, {@link Shapes#stackOffsetNone}. */
  public StackLayout<D, K> offset(@Nullable StackOffset offset) {
    this.offset = offset == null ? StackOffsets.NONE : offset;
    return this;
  }

  /** Returns an independent layout with the same settings. */
  public StackLayout<D, K> copy() {
    var copy = new StackLayout<D, K>();
    copy.keys = keys;
    copy.value = value;
    copy.order = order;
    copy.offset = offset;
    return copy;
  }

  private static void checkOrder(int[] positions, int count) {
    int[] sorted = positions.clone();
    Arrays.sort(sorted);
    if (!Arrays.equals(sorted, Ordering.identity(count))) {
      throw new IllegalArgumentException(
          "Invalid stack order "
              + Arrays.toString(positions)
              + ": it must name each of the "
              + count
              + " series once, by its zero-based position");
    }
  }
}
