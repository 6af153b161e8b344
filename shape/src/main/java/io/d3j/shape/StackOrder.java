package io.d3j.shape;

import java.util.List;

/** Decides which series lies on which, such as {@link Shapes#stackOrderInsideOut}. */
@FunctionalInterface
public interface StackOrder {
  /**
   * Returns the positions of the series, bottom first. Each point's {@code y1} is still its own
   * value.
   */
  int[] apply(List<? extends Series<?, ?>> series);
}
