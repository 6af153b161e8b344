package io.d3j.hierarchy;

/**
 * Divides a rectangle among a node's children, by setting their {@code x0}, {@code y0}, {@code x1}
 * and {@code y1}. The built-in tilings are stateless, and refuse a node that has no value.
 *
 * @param <T> the type of data that the tiling needs; {@code Object} for the built-in ones
 */
@FunctionalInterface
public interface Tiling<T> {
  /** Places the children of a node inside a rectangle. */
  void apply(Node<? extends T> node, double x0, double y0, double x1, double y1);
}
