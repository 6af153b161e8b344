package io.d3j.path;

/**
 * Whatever has a position: a point, or a node that a layout has placed. Shapes read it by default.
 */
public interface Positioned {
  /** Returns the first coordinate. */
  double x();

  /** Returns the second coordinate. */
  double y();
}
