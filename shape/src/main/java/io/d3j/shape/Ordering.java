package io.d3j.shape;

import io.d3j.array.internal.StableSort;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Stable sorts of positions. */
final class Ordering {
  /** Smallest first and {@code NaN} last; unlike {@link Double#compare}, the two zeros tie. */
  static final Comparator<Double> ASCENDING = (a, b) -> Double.compare(a + 0.0, b + 0.0);

  /** Largest first and {@code NaN} last. */
  static final Comparator<Double> DESCENDING = (a, b) -> ASCENDING.compare(-a, -b);

  private Ordering() {}

  static int[] identity(int count) {
    int[] positions = new int[count];
    Arrays.setAll(positions, i -> i);
    return positions;
  }

  /** Returns the positions in the order of their keys, or as they are if there is no order. */
  static <K> int[] sorted(
      int[] positions, IntFunction<K> key, @Nullable Comparator<? super K> order) {
    if (order == null) {
      return positions;
    }
    Integer[] boxed = new Integer[positions.length];
    Arrays.setAll(boxed, i -> positions[i]);
    StableSort.sort(boxed, (a, b) -> order.compare(key.apply(a), key.apply(b)));
    int[] sorted = new int[boxed.length];
    Arrays.setAll(sorted, i -> boxed[i]);
    return sorted;
  }

  static int[] ascending(double[] keys) {
    return sorted(identity(keys.length), i -> keys[i], ASCENDING);
  }

  static int[] reversed(int[] positions) {
    int[] reversed = new int[positions.length];
    Arrays.setAll(reversed, i -> positions[positions.length - 1 - i]);
    return reversed;
  }
}
