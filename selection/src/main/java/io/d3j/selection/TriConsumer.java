package io.d3j.selection;

import org.jspecify.annotations.Nullable;

/** An action on three values: what {@code call} takes with two further arguments. */
@FunctionalInterface
public interface TriConsumer<A, B extends @Nullable Object, C extends @Nullable Object> {
  /** Performs the action. */
  void accept(A first, B second, C third);
}
