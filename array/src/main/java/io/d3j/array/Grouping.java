package io.d3j.array;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One level of grouping. Deeper levels are the reducer of the level above. */
final class Grouping {
  private Grouping() {}

  static <T extends @Nullable Object, K extends @Nullable Object> InternMap<K, List<T>> group(
      Iterable<T> data, IndexedFunction<? super T, ? extends K> key) {
    var groups = new InternMap<K, List<T>>();
    int index = 0;
    for (T datum : data) {
      groups.computeIfAbsent(key.apply(datum, index++), absent -> new ArrayList<>()).add(datum);
    }
    return groups;
  }

  static <T extends @Nullable Object, K extends @Nullable Object, V extends @Nullable Object>
      InternMap<K, V> rollup(
          Iterable<T> data,
          Function<? super List<T>, ? extends V> reduce,
          IndexedFunction<? super T, ? extends K> key) {
    var reduced = new InternMap<K, V>();
    Grouping.<T, K>group(data, key)
        .forEach((name, members) -> reduced.put(name, reduce.apply(members)));
    return reduced;
  }

  static <T extends @Nullable Object, K extends @Nullable Object> InternMap<K, T> index(
      Iterable<T> data, IndexedFunction<? super T, ? extends K> key) {
    var index = new InternMap<K, T>();
    int position = 0;
    for (T datum : data) {
      K name = key.apply(datum, position++);
      if (index.containsKey(name)) {
        throw new IllegalArgumentException(
            "Duplicate key \"" + name + "\": an index needs unique keys; add a key, or use group");
      }
      index.put(name, datum);
    }
    return index;
  }

  static <K1 extends @Nullable Object, K2 extends @Nullable Object, V extends @Nullable Object>
      List<TwoKeyEntry<K1, K2, V>> flattenTwo(Map<K1, Map<K2, V>> nested) {
    List<TwoKeyEntry<K1, K2, V>> flat = new ArrayList<>();
    nested.forEach(
        (key1, inner) ->
            inner.forEach((key2, value) -> flat.add(new TwoKeyEntry<>(key1, key2, value))));
    return flat;
  }

  static <
          K1 extends @Nullable Object,
          K2 extends @Nullable Object,
          K3 extends @Nullable Object,
          V extends @Nullable Object>
      List<ThreeKeyEntry<K1, K2, K3, V>> flattenThree(Map<K1, Map<K2, Map<K3, V>>> nested) {
    List<ThreeKeyEntry<K1, K2, K3, V>> flat = new ArrayList<>();
    for (var outer : flattenTwo(nested)) {
      outer
          .value()
          .forEach(
              (key3, value) ->
                  flat.add(new ThreeKeyEntry<>(outer.key1(), outer.key2(), key3, value)));
    }
    return flat;
  }
}
