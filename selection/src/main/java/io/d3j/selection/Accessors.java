package io.d3j.selection;

import io.d3j.array.IndexedFunction;
import io.d3j.path.PathGenerator;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Widens every kind of callback to the one that takes datum, index and node. */
final class Accessors {
  private Accessors() {}

  @SuppressWarnings("unchecked") // A generator takes what it takes as a function.
  static <D> NodeFunction<D, ?> of(Function<? super D, ?> function) {
    Objects.requireNonNull(function, "function");
    if (function instanceof PathGenerator<?> any) {
      var generator = (PathGenerator<D>) any;
      return (d, i, node) -> generator.apply(d, i);
    }
    return (d, i, node) -> function.apply(d);
  }

  static <D> NodeFunction<D, ?> indexed(IndexedFunction<? super D, ?> function) {
    Objects.requireNonNull(function, "function");
    return (d, i, node) -> function.apply(d, i);
  }

  /** Returns whether a value that came as a constant is in truth to be called for each element. */
  static boolean isFunction(@Nullable Object value) {
    return value instanceof Function<?, ?>
        || value instanceof IndexedFunction<?, ?>
        || value instanceof NodeFunction<?, ?>;
  }

  // A function gets here from a map, or when the selection's datum type is unknown to the compiler.
  // One of the wrong type fails at its first call, with both classes named.
  @SuppressWarnings("unchecked")
  static <D> NodeFunction<D, ?> ofAny(@Nullable Object value) {
    if (value instanceof Function<?, ?> function) {
      return of((Function<D, ?>) function);
    }
    if (value instanceof IndexedFunction<?, ?> function) {
      return indexed((IndexedFunction<D, ?>) function);
    }
    if (value instanceof NodeFunction<?, ?> function) {
      return (NodeFunction<D, ?>) function;
    }
    return (d, i, node) -> value;
  }
}
