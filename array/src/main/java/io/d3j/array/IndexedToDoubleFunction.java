package io.d3j.array;

import org.jspecify.annotations.Nullable;

/** A numeric accessor written {@code (d, i) -> number}. */
@FunctionalInterface
public interface IndexedToDoubleFunction<T extends @Nullable Object> {
  /** Returns the number for the datum at a zero-based index, or {@code NaN} if it has none. */
  double applyAsDouble(T datum, int index);
}
