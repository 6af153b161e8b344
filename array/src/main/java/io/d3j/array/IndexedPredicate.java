package io.d3j.array;

import org.jspecify.annotations.Nullable;

/** A test written {@code (d, i) -> condition}. */
@FunctionalInterface
public interface IndexedPredicate<T extends @Nullable Object> {
  /** Returns whether the datum at a zero-based index passes. */
  boolean test(T datum, int index);
}
