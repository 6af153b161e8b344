package io.d3j.shape;

/**
 * Chooses a node's column, such as {@link Shapes#sankeyJustify}.
 *
 * @param <N> the type of the nodes' data
 */
@FunctionalInterface
public interface SankeyAlign<N> {
  /** Returns a column from 0 to {@code columns - 1}; others are clamped. */
  int apply(SankeyNode<? extends N, ?> node, int columns);
}
