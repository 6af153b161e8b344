package io.d3j.shape;

import java.util.List;

/** Piles series up from a baseline, such as {@link Shapes#stackOffsetWiggle}. */
@FunctionalInterface
public interface StackOffset {
  /**
   * Moves each point, with {@link Series#place}, from 0 and its own value to its place in the
   * stack.
   *
   * @param order the positions of the series, bottom first
   */
  void apply(List<? extends Series<?, ?>> series, int[] order);
}
