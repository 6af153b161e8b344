package io.d3j.array;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * A comparator that returns any number, as in JavaScript, so that {@code (a, b) -> b.value() -
 * a.value()} needs no cast. {@code NaN} means a tie. As a subtype of {@link Comparator} it is the
 * overload that a lambda chooses.
 */
@FunctionalInterface
public interface NumberComparator<T extends @Nullable Object> extends Comparator<T> {
  /** Returns a negative number if {@code a} goes first, and a positive one if {@code b} does. */
  double difference(T a, T b);

  @Override
  @SuppressWarnings("FunctionalInterfaceMethodChanged") // Both methods give the same order.
  default int compare(T a, T b) {
    return (int) Math.signum(difference(a, b));
  }
}
