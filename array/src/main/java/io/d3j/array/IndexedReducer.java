package io.d3j.array;

import org.jspecify.annotations.Nullable;

/** A reducer written {@code (result, d, i) -> next}. */
@FunctionalInterface
public interface IndexedReducer<R extends @Nullable Object, T extends @Nullable Object> {
  /** Returns the result so far, combined with the datum at a zero-based index. */
  R apply(R result, T datum, int index);
}
