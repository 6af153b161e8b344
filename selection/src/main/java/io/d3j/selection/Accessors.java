package io.d3j.selection;

import io.d3j.array.IndexedFunction;
import io.d3j.array.IndexedPredicate;
import io.d3j.array.IndexedToDoubleFunction;
import io.d3j.array.internal.Numbers;
import io.d3j.path.PathGenerator;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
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

  /** Returns a function for a value that came as a constant, whether it is one or a callback. */
  static <D> NodeFunction<D, ?> ofAny(@Nullable Object value) {
    NodeFunction<D, ?> callback = callbackIn(value);
    return callback != null ? callback : (d, i, node) -> value;
  }

  /**
   * Returns the callback that a supposed constant is in truth, or null. One gets here from a map,
   * when the compiler does not know the datum's type, or when it is of a kind with no overload,
   * such as {@code line.x()}. One for another type of datum fails at its first call.
   */
  @SuppressWarnings("unchecked")
  static <D> @Nullable NodeFunction<D, ?> callbackIn(@Nullable Object value) {
    if (value == null || value instanceof String || value instanceof Number) {
      return null;
    }
    if (value instanceof Function<?, ?> function) {
      return of((Function<D, ?>) function);
    }
    if (value instanceof IndexedFunction<?, ?> function) {
      return indexed((IndexedFunction<D, ?>) function);
    }
    if (value instanceof NodeFunction<?, ?> function) {
      return (NodeFunction<D, ?>) function;
    }
    if (value instanceof BiFunction<?, ?, ?> function) {
      return (d, i, node) -> ((BiFunction<D, Integer, ?>) function).apply(d, i);
    }
    if (value instanceof IndexedToDoubleFunction<?> function) {
      return (d, i, node) -> ((IndexedToDoubleFunction<D>) function).applyAsDouble(d, i);
    }
    if (value instanceof ToDoubleFunction<?> function) {
      return (d, i, node) -> ((ToDoubleFunction<D>) function).applyAsDouble(d);
    }
    if (value instanceof ToIntFunction<?> function) {
      return (d, i, node) -> ((ToIntFunction<D>) function).applyAsInt(d);
    }
    if (value instanceof ToLongFunction<?> function) {
      return (d, i, node) -> ((ToLongFunction<D>) function).applyAsLong(d);
    }
    if (value instanceof IndexedPredicate<?> function) {
      return (d, i, node) -> ((IndexedPredicate<D>) function).test(d, i);
    }
    if (value instanceof Predicate<?> function) {
      return (d, i, node) -> ((Predicate<D>) function).test(d);
    }
    if (value instanceof DoubleFunction<?> function) {
      return (d, i, node) -> function.apply(Numbers.of(d));
    }
    if (value instanceof DoubleUnaryOperator function) {
      return (d, i, node) -> function.applyAsDouble(Numbers.of(d));
    }
    if (value instanceof IntFunction<?> function) {
      return (d, i, node) -> function.apply((int) Numbers.of(d));
    }
    if (value instanceof Supplier<?> function) {
      return (d, i, node) -> function.get();
    }
    if (value instanceof DoubleSupplier function) {
      return (d, i, node) -> function.getAsDouble();
    }
    if (value instanceof IntSupplier function) {
      return (d, i, node) -> function.getAsInt();
    }
    return null;
  }
}
