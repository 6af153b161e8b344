package io.d3j.hierarchy;

import io.d3j.path.Size;
import java.util.function.Consumer;

/**
 * An icicle or, in polar coordinates, a sunburst: sets each node's {@code x0}, {@code y0}, {@code
 * x1} and {@code y1}. May be shared between threads once configured.
 */
public final class PartitionLayout implements Consumer<Node<?>> {
  private Size size = new Size(1, 1);
  private boolean round;
  private double padding;

  PartitionLayout() {}

  /**
   * Lays out a hierarchy in place and returns its root.
   *
   * @throws IllegalArgumentException if the nodes have no values: call {@link Node#sum} first
   */
  public <T> Node<T> apply(Node<T> root) {
    int rows = root.height + 1;
    double height = size.height();
    root.place(padding, padding, size.width(), height / rows);
    root.eachBefore(
        node -> {
          int row = node.depth - root.depth;
          Strips.dice(node, node.x0, height * (row + 1) / rows, node.x1, height * (row + 2) / rows);
          Rectangles.placeCollapsing(node, node.x0, node.y0, node.x1 - padding, node.y1 - padding);
        });
    return round ? root.eachBefore(Rectangles::round) : root;
  }

  /** The same as {@link #apply}, for where a {@code Consumer} is wanted. */
  @Override
  public void accept(Node<?> root) {
    apply(root);
  }

  /** Returns the size of the whole layout. */
  public Size size() {
    return size;
  }

  /** Sets the size of the whole layout; 1 by 1 by default. */
  public PartitionLayout size(double width, double height) {
    size = new Size(width, height);
    return this;
  }

  /** Returns whether edges are rounded. */
  public boolean round() {
    return round;
  }

  /** Sets whether edges are rounded to whole numbers; false by default. */
  public PartitionLayout round(boolean round) {
    this.round = round;
    return this;
  }

  /** Returns the gap between adjacent rectangles. */
  public double padding() {
    return padding;
  }

  /** Sets the gap between adjacent rectangles; zero by default. */
  public PartitionLayout padding(double padding) {
    this.padding = padding;
    return this;
  }

  /** Returns an independent layout with the same settings. */
  public PartitionLayout copy() {
    return new PartitionLayout().size(size.width(), size.height()).round(round).padding(padding);
  }
}
