package io.d3j.array;

import org.jspecify.annotations.Nullable;

/** An accessor written {@code (d, i) -> value}. */
@FunctionalInterface
public interface IndexedFunction<T extends @Nullable Object, R extends @Nullable Object> {
  /** Returns the value for the datum at a zero-based index. */
  R apply(T datum, int index);
}
