package io.d3j.array;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.RandomAccess;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Maps, combines and reshapes iterables. Results are new mutable lists. */
final class Sequences {
  private Sequences() {}

  static <T extends @Nullable Object> List<T> copy(Iterable<? extends T> values) {
    return values instanceof Collection<? extends T> sized
        ? new ArrayList<>(sized)
        : map(values, value -> value);
  }

  /** Returns a list to read by index, copying only if need be. */
  static <T extends @Nullable Object> List<T> view(Iterable<T> values) {
    return values instanceof List<T> list && values instanceof RandomAccess ? list : copy(values);
  }

  static <T extends @Nullable Object> List<T> generate(int length, IntFunction<? extends T> item) {
    List<T> list = new ArrayList<>(length);
    for (int i = 0; i < length; i++) {
      list.add(item.apply(i));
    }
    return list;
  }

  static <T extends @Nullable Object, R extends @Nullable Object> List<R> map(
      Iterable<T> data, Function<? super T, ? extends R> mapper) {
    return mapIndexed(data, (datum, i) -> mapper.apply(datum));
  }

  static <T extends @Nullable Object, R extends @Nullable Object> List<R> mapIndexed(
      Iterable<T> data, IndexedFunction<? super T, ? extends R> mapper) {
    List<R> mapped = new ArrayList<>(data instanceof Collection<?> sized ? sized.size() : 10);
    for (T datum : data) {
      mapped.add(mapper.apply(datum, mapped.size()));
    }
    return mapped;
  }

  static <T extends @Nullable Object> List<T> filter(
      Iterable<T> data, IndexedPredicate<? super T> test) {
    List<T> kept = new ArrayList<>();
    int index = 0;
    for (T datum : data) {
      if (test.test(datum, index++)) {
        kept.add(datum);
      }
    }
    return kept;
  }

  static <T extends @Nullable Object> boolean some(
      Iterable<T> data, IndexedPredicate<? super T> test) {
    int index = 0;
    for (T datum : data) {
      if (test.test(datum, index++)) {
        return true;
      }
    }
    return false;
  }

  static <T extends @Nullable Object, R extends @Nullable Object> R reduce(
      Iterable<T> data, IndexedReducer<R, ? super T> reducer, R initial) {
    R result = initial;
    int index = 0;
    for (T datum : data) {
      result = reducer.apply(result, datum, index++);
    }
    return result;
  }

  static <T extends @Nullable Object> @Nullable T reduce(
      Iterable<T> data, IndexedReducer<T, T> reducer) {
    List<T> list = view(data);
    return list.isEmpty()
        ? null
        : Sequences.<T, T>reduce(
            list.subList(1, list.size()),
            (result, datum, i) -> reducer.apply(result, datum, i + 1),
            list.get(0));
  }

  static <T extends @Nullable Object> List<T> reverse(Iterable<T> values) {
    List<T> reversed = copy(values);
    Collections.reverse(reversed);
    return reversed;
  }

  static double[] reverse(double[] values) {
    double[] reversed = new double[values.length];
    Arrays.setAll(reversed, i -> values[values.length - 1 - i]);
    return reversed;
  }

  static <T extends @Nullable Object> List<T> merge(
      Iterable<? extends Iterable<? extends T>> iterables) {
    List<T> merged = new ArrayList<>();
    for (Iterable<? extends T> values : iterables) {
      values.forEach(merged::add);
    }
    return merged;
  }

  static double[] merge(double[][] rows) {
    return Arrays.stream(rows).flatMapToDouble(Arrays::stream).toArray();
  }

  static <T extends @Nullable Object, R extends @Nullable Object> List<R> pairs(
      Iterable<T> values, BiFunction<? super T, ? super T, ? extends R> reducer) {
    List<T> list = view(values);
    return generate(Math.max(0, list.size() - 1), i -> reducer.apply(list.get(i), list.get(i + 1)));
  }

  static <T extends @Nullable Object> List<T> pair(T first, T second) {
    return generate(2, i -> i == 0 ? first : second);
  }

  static <T extends @Nullable Object> List<T> permute(List<T> source, double[] indexes) {
    return generate(indexes.length, i -> source.get((int) indexes[i]));
  }

  static <T extends @Nullable Object> List<List<T>> transpose(
      Iterable<? extends Iterable<? extends T>> matrix) {
    List<List<T>> rows = map(matrix, row -> Sequences.<T>copy(row));
    int width = rows.stream().mapToInt(List::size).min().orElse(0);
    return generate(width, column -> map(rows, row -> row.get(column)));
  }

  static double[][] transpose(double[][] rows) {
    int width = Arrays.stream(rows).mapToInt(row -> row.length).min().orElse(0);
    double[][] columns = new double[width][rows.length];
    for (int row = 0; row < rows.length; row++) {
      for (int column = 0; column < width; column++) {
        columns[column][row] = rows[row][column];
      }
    }
    return columns;
  }
}
