package io.d3j.interpolate;

import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Makes an interpolator from its two ends. Any lambda {@code (a, b) -> t -> ...} is one.
 *
 * @param <A> the type of the ends
 * @param <T> the type of the values in between
 */
@FunctionalInterface
public interface InterpolatorFactory<A extends @Nullable Object, T extends @Nullable Object>
    extends BiFunction<A, A, Interpolator<T>> {
  /** Returns an interpolator from {@code a} to {@code b}. */
  @Override
  Interpolator<T> apply(A a, A b);
}
