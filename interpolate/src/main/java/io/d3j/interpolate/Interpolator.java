package io.d3j.interpolate;

import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Gives a value for each {@code t}: the start at 0 and the end at 1. Any lambda {@code t -> ...} is
 * one.
 *
 * @param <T> the type of the values
 */
@FunctionalInterface
public interface Interpolator<T extends @Nullable Object>
    extends DoubleFunction<T>, Function<Number, T> {
  /** Returns the value at {@code t}, which most interpolators let run beyond 0 and 1. */
  @Override
  T apply(double t);

  @Override
  default T apply(Number t) {
    return apply(t.doubleValue());
  }
}
