package io.d3j.array;

import io.d3j.array.internal.StableSort;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Stable sorts and ranks, with missing values last. */
final class Sorting {
  private record Keyed<T extends @Nullable Object>(T datum, @Nullable Object key) {}

  private Sorting() {}

  static double[] sort(double[] values) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    return sorted;
  }

  static <T extends @Nullable Object> List<T> sort(
      Iterable<T> values, Comparator<? super T> order) {
    List<T> sorted = Sequences.copy(values);
    StableSort.<T>sort(sorted, Sorting.<T>missingLast(order));
    return sorted;
  }

  /** One stable pass for each accessor, the weakest first; each is called once a datum. */
  static <T extends @Nullable Object> List<T> sortBy(
      Iterable<T> data, List<? extends Function<? super T, ?>> accessors) {
    List<T> sorted = Sequences.copy(data);
    for (Function<? super T, ?> accessor : Sequences.reverse(accessors)) {
      List<Keyed<T>> keyed =
          Sequences.map(sorted, datum -> new Keyed<>(datum, accessor.apply(datum)));
      keyed.sort((a, b) -> NaturalOrder.ASCENDING.compare(a.key, b.key));
      sorted = Sequences.map(keyed, Keyed::datum);
    }
    return sorted;
  }

  static <T extends @Nullable Object> double[] rank(
      Iterable<T> values, Comparator<? super T> order) {
    List<T> list = Sequences.view(values);
    List<Integer> indexes = Sequences.generate(list.size(), i -> i);
    indexes.removeIf(i -> NaturalOrder.isMissing(list.get(i)));
    Comparator<Integer> byValue = (i, j) -> order.compare(list.get(i), list.get(j));
    StableSort.sort(indexes, byValue);
    double[] ranks = new double[list.size()];
    Arrays.fill(ranks, Double.NaN);
    int rank = 0;
    for (int place = 0; place < indexes.size(); place++) {
      rank = byValue.compare(indexes.get(place), indexes.get(rank)) > 0 ? place : rank;
      ranks[indexes.get(place)] = rank;
    }
    return ranks;
  }

  /** Returns the keys in the order of their values, and in their own where those tie. */
  static <K extends @Nullable Object, V extends @Nullable Object> List<K> keysByValue(
      Map<K, V> groups, Comparator<? super V> order) {
    List<Map.Entry<K, V>> entries = new ArrayList<>(groups.entrySet());
    StableSort.sort(
        entries,
        (a, b) -> {
          int byValue = order.compare(a.getValue(), b.getValue());
          // Keys such as records have no order of their own, and stay as they came.
          boolean byKey =
              byValue == 0
                  && a.getKey() instanceof Comparable<?>
                  && b.getKey() instanceof Comparable<?>;
          return byKey ? NaturalOrder.ASCENDING.compare(a.getKey(), b.getKey()) : byValue;
        });
    return Sequences.map(entries, Map.Entry::getKey);
  }

  /** Shields a comparator from null and NaN. */
  static <T extends @Nullable Object> Comparator<T> missingLast(Comparator<? super T> order) {
    return (a, b) ->
        NaturalOrder.isMissing(a) || NaturalOrder.isMissing(b)
            ? NaturalOrder.ASCENDING.compare(a, b)
            : order.compare(a, b);
  }
}
