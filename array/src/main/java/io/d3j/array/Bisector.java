package io.d3j.array;

import io.d3j.array.internal.Numbers;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Searches sorted lists of {@code T} for values of {@code V}. Bounds, where given, run from {@code
 * low} up to but not including {@code high}. Immutable and thread-safe.
 */
public final class Bisector<T extends @Nullable Object, V extends @Nullable Object> {
  static final Bisector<@Nullable Object, @Nullable Object> NATURAL = by(value -> value);

  private final ToDoubleBiFunction<? super T, ? super V> order;
  private final ToDoubleBiFunction<? super T, ? super V> offset;

  Bisector(
      ToDoubleBiFunction<? super T, ? super V> order,
      ToDoubleBiFunction<? super T, ? super V> offset) {
    this.order = order;
    this.offset = offset;
  }

  static <T extends @Nullable Object> Bisector<T, @Nullable Object> by(
      Function<? super T, ?> accessor) {
    return new Bisector<T, @Nullable Object>(
        (datum, value) -> NaturalOrder.ASCENDING.compare(accessor.apply(datum), value),
        (datum, value) -> difference(accessor.apply(datum), value));
  }

  static Bisector<@Nullable Object, @Nullable Object> inOrder(NaturalOrder order) {
    double direction = order == NaturalOrder.ASCENDING ? 1 : -1;
    return new Bisector<@Nullable Object, @Nullable Object>(
        order::compare, (a, b) -> direction * difference(a, b));
  }

  /** Returns the insertion point before any equal items. */
  public int left(List<? extends T> sorted, V value) {
    return left(sorted, value, 0);
  }

  /** Returns the insertion point before any equal items, searching from low on. */
  public int left(List<? extends T> sorted, V value, int low) {
    return left(sorted, value, low, sorted.size());
  }

  /** Returns the insertion point before any equal items, within bounds. */
  public int left(List<? extends T> sorted, V value, int low, int high) {
    return search(sorted, value, low, high, false);
  }

  /** Returns the insertion point after any equal items. */
  public int right(List<? extends T> sorted, V value) {
    return right(sorted, value, 0);
  }

  /** Returns the insertion point after any equal items, searching from low on. */
  public int right(List<? extends T> sorted, V value, int low) {
    return right(sorted, value, low, sorted.size());
  }

  /** Returns the insertion point after any equal items, within bounds. */
  public int right(List<? extends T> sorted, V value, int low, int high) {
    return search(sorted, value, low, high, true);
  }

  /** Returns the index of the nearest item. */
  public int center(List<? extends T> sorted, V value) {
    return center(sorted, value, 0);
  }

  /** Returns the index of the nearest item, searching from low on. */
  public int center(List<? extends T> sorted, V value, int low) {
    return center(sorted, value, low, sorted.size());
  }

  /** Returns the index of the nearest item, within bounds. */
  public int center(List<? extends T> sorted, V value, int low, int high) {
    int next = left(sorted, value, low, high - 1);
    boolean earlierIsNearer =
        next > low
            && offset.applyAsDouble(sorted.get(next - 1), value)
                > -offset.applyAsDouble(sorted.get(next), value);
    return earlierIsNearer ? next - 1 : next;
  }

  private int search(List<? extends T> sorted, V value, int low, int high, boolean afterEqual) {
    if (NaturalOrder.isMissing(value)) {
      return Math.max(low, high);
    }
    while (low < high) {
      int middle = (low + high) >>> 1;
      double side = order.applyAsDouble(sorted.get(middle), value);
      if (side < 0 || (afterEqual && side == 0)) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Text and the like have an order but no distance. */
  private static double difference(@Nullable Object a, @Nullable Object b) {
    boolean measurable = a instanceof Number || (a != null && Numbers.moment(a) != null);
    return measurable ? Numbers.of(a) - Numbers.of(b) : Double.NaN;
  }
}
