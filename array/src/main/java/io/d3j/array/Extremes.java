package io.d3j.array;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The least, greatest and commonest of any values. All pass over null and NaN. */
final class Extremes {
  private Extremes() {}

  /** Returns the index of the value that a stable sort would put first, or -1. */
  static <T extends @Nullable Object> int firstIndex(
      Iterable<T> values, Comparator<? super T> order) {
    List<T> list = Sequences.view(values);
    int best = -1;
    for (int i = 0; i < list.size(); i++) {
      T value = list.get(i);
      if (!NaturalOrder.isMissing(value)
          && (best < 0 || order.compare(value, list.get(best)) < 0)) {
        best = i;
      }
    }
    return best;
  }

  static <T extends @Nullable Object> @Nullable T first(
      Iterable<? extends T> values, Comparator<? super T> order) {
    List<? extends T> list = Sequences.view(values);
    int index = firstIndex(list, order);
    return index < 0 ? null : list.get(index);
  }

  static <T extends @Nullable Object> @Nullable T firstBy(
      Iterable<T> data, Function<? super T, ?> accessor, NaturalOrder order) {
    List<T> list = Sequences.view(data);
    int index = firstIndex(Sequences.map(list, accessor), order);
    return index < 0 ? null : list.get(index);
  }

  static <T extends @Nullable Object> List<T> extent(Iterable<? extends T> values) {
    List<? extends T> list = Sequences.view(values);
    List<T> extent = new ArrayList<>(2);
    for (NaturalOrder order : NaturalOrder.values()) {
      T end = first(list, order);
      // Numbers that are all NaN give NaN, which unboxes where null would not.
      extent.add(end == null && !list.isEmpty() ? list.get(0) : end);
    }
    return extent;
  }

  static <T extends @Nullable Object> @Nullable T mode(Iterable<? extends T> values) {
    var counts = new InternMap<T, int[]>();
    for (T value : values) {
      if (!NaturalOrder.isMissing(value)) {
        counts.computeIfAbsent(value, key -> new int[1])[0]++;
      }
    }
    var commonest =
        firstBy(counts.entrySet(), entry -> entry.getValue()[0], NaturalOrder.DESCENDING);
    return commonest == null ? null : commonest.getKey();
  }
}
