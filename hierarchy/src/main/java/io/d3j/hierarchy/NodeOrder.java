package io.d3j.hierarchy;

import java.util.Comparator;

/**
 * A comparison that returns any number, so that {@code (a, b) -> b.value() - a.value()} needs no
 * cast. {@code NaN} means a tie.
 */
@FunctionalInterface
public interface NodeOrder<T> extends Comparator<Node<T>> {
  /** Returns a negative number if {@code a} goes first, and a positive one if {@code b} does. */
  double difference(Node<T> a, Node<T> b);

  @Override
  @SuppressWarnings("FunctionalInterfaceMethodChanged") // Both methods give the same order.
  default int compare(Node<T> a, Node<T> b) {
    return (int) Math.signum(difference(a, b));
  }
}
