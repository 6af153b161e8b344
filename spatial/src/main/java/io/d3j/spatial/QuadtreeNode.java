package io.d3j.spatial;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A square of a {@link Quadtree}: a leaf with a datum, or a branch with up to four children. Nodes
 * are equal only to themselves, so a map can hold values that you work out for them.
 */
public final class QuadtreeNode<T> {
  final double x;
  final double y;
  private final @Nullable T data;
  @Nullable QuadtreeNode<T> next;
  private @Nullable QuadtreeNode<T> topLeft;
  private @Nullable QuadtreeNode<T> topRight;
  private @Nullable QuadtreeNode<T> bottomLeft;
  private @Nullable QuadtreeNode<T> bottomRight;

  QuadtreeNode(@Nullable T data, double x, double y) {
    this.data = data;
    this.x = x;
    this.y = y;
  }

  static <T> QuadtreeNode<T> branch() {
    return new QuadtreeNode<>(null, Double.NaN, Double.NaN);
  }

  /** Returns whether this node has a datum rather than children. */
  public boolean isLeaf() {
    return data != null;
  }

  /** Returns 4 for a branch and 0 for a leaf. */
  public int length() {
    return isLeaf() ? 0 : 4;
  }

  /** Returns the datum of a leaf, or null for a branch. */
  public @Nullable T data() {
    return data;
  }

  /** Returns the leaf of the next datum in the same place, or null. */
  public @Nullable QuadtreeNode<T> next() {
    return next;
  }

  /**
   * Returns the top left (0), top right (1), bottom left (2) or bottom right (3) child, or null.
   */
  public @Nullable QuadtreeNode<T> get(int quadrant) {
    return switch (Objects.checkIndex(quadrant, 4)) {
      case 0 -> topLeft;
      case 1 -> topRight;
      case 2 -> bottomLeft;
      default -> bottomRight;
    };
  }

  void set(int quadrant, @Nullable QuadtreeNode<T> child) {
    switch (quadrant) {
      case 0 -> topLeft = child;
      case 1 -> topRight = child;
      case 2 -> bottomLeft = child;
      default -> bottomRight = child;
    }
  }

  /** Returns what can stand for this branch: null if it is empty, a lone leaf, or else itself. */
  @Nullable QuadtreeNode<T> collapsed() {
    QuadtreeNode<T> only = null;
    for (int quadrant = 0; quadrant < 4; quadrant++) {
      QuadtreeNode<T> child = get(quadrant);
      if (child != null) {
        if (only != null || !child.isLeaf()) {
          return this;
        }
        only = child;
      }
    }
    return only;
  }
}
