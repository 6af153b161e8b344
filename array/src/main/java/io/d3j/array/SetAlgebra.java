package io.d3j.array;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Operations on iterables taken as sets. Results keep the order of first appearance. */
final class SetAlgebra {
  private SetAlgebra() {}

  static <T extends @Nullable Object> InternSet<T> union(
      List<? extends Iterable<? extends T>> iterables) {
    var union = new InternSet<T>();
    iterables.forEach(values -> values.forEach(union::add));
    return union;
  }

  static <T extends @Nullable Object> InternSet<T> difference(
      Iterable<? extends T> values, List<? extends Iterable<?>> others) {
    var difference = new InternSet<T>(values);
    others.forEach(other -> other.forEach(difference::remove));
    return difference;
  }

  static <T extends @Nullable Object> InternSet<T> intersection(
      Iterable<? extends T> values, List<? extends Iterable<?>> others) {
    var intersection = new InternSet<T>(values);
    others.forEach(other -> intersection.retainAll(Sequences.view(other)));
    return intersection;
  }

  static boolean superset(Iterable<?> whole, Iterable<?> part) {
    var members = new InternSet<@Nullable Object>(whole);
    return !Sequences.some(part, (value, i) -> !members.contains(value));
  }

  static boolean disjoint(Iterable<?> a, Iterable<?> b) {
    var members = new InternSet<@Nullable Object>(a);
    return !Sequences.some(b, (value, i) -> members.contains(value));
  }
}
