package io.d3j.array;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Cartesian products, with the last factor varying fastest. */
final class Products {
  private Products() {}

  static <A extends @Nullable Object, B extends @Nullable Object, R extends @Nullable Object>
      List<R> cross(
          Iterable<A> first,
          Iterable<B> second,
          BiFunction<? super A, ? super B, ? extends R> reducer,
          Limits limits) {
    List<A> outer = Sequences.view(first);
    List<B> inner = Sequences.view(second);
    return Sequences.generate(
        length((double) outer.size() * inner.size(), limits),
        i -> reducer.apply(outer.get(i / inner.size()), inner.get(i % inner.size())));
  }

  static <T extends @Nullable Object> List<List<T>> cross(
      List<? extends Iterable<? extends T>> iterables) {
    List<List<T>> factors = Sequences.map(iterables, factor -> Sequences.<T>copy(factor));
    double size = factors.isEmpty() ? 0 : 1;
    for (List<T> factor : factors) {
      size *= factor.size();
    }
    int length = length(size, Limits.DEFAULT);
    return Sequences.generate(length, index -> tuple(factors, index, length));
  }

  private static <T extends @Nullable Object> List<T> tuple(
      List<List<T>> factors, int index, int length) {
    List<T> tuple = new ArrayList<>(factors.size());
    int stride = length;
    for (List<T> factor : factors) {
      stride /= factor.size();
      tuple.add(factor.get(index / stride % factor.size()));
    }
    return tuple;
  }

  private static int length(double size, Limits limits) {
    return Ranges.checkedLength(size, Limit.RANGE, limits, "The size of a cross product");
  }
}
