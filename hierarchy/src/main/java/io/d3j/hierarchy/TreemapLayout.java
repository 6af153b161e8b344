package io.d3j.hierarchy;

import io.d3j.path.Size;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;

/**
 * Nested rectangles whose areas follow the values: sets each node's {@code x0}, {@code y0}, {@code
 * x1} and {@code y1}. May be shared between threads once configured.
 *
 * @param <T> the type of data that the accessors take
 */
public final class TreemapLayout<T> implements Consumer<Node<? extends T>> {
  private Size size = new Size(1, 1);
  private boolean round;
  private Tiling<? super T> tile = new Squarify(Squarify.GOLDEN_RATIO, false);
  private ToDoubleFunction<Node<T>> paddingInner = node -> 0;
  private ToDoubleFunction<Node<T>> paddingTop = paddingInner;
  private ToDoubleFunction<Node<T>> paddingRight = paddingInner;
  private ToDoubleFunction<Node<T>> paddingBottom = paddingInner;
  private ToDoubleFunction<Node<T>> paddingLeft = paddingInner;

  TreemapLayout() {}

  /**
   * Lays out a hierarchy in place and returns its root.
   *
   * @throws IllegalArgumentException if the nodes have no values: call {@link Node#sum} first
   */
  public <U extends T> Node<U> apply(Node<U> root) {
    root.place(0, 0, size.width(), size.height());
    Rectangles.placeCollapsing(root, root.x0, root.y0, root.x1, root.y1);
    Traversal.preOrder(
        Node.<T>widen(root),
        (node, i) -> {
          if (node.children != null) {
            divide(node, node.children);
          }
        });
    return round ? root.eachBefore(Rectangles::round) : root;
  }

  /** The same as {@link #apply}, for where a {@code Consumer} is wanted. */
  @Override
  public void accept(Node<? extends T> root) {
    apply(root);
  }

  /** Tiles an area that is half a gap too large all round, then takes half a gap off each tile. */
  private void divide(Node<T> node, Node<T>[] children) {
    double halfGap = paddingInner.applyAsDouble(node) / 2;
    double x0 = node.x0 + (paddingLeft.applyAsDouble(node) - halfGap);
    double y0 = node.y0 + (paddingTop.applyAsDouble(node) - halfGap);
    double x1 = node.x1 - (paddingRight.applyAsDouble(node) - halfGap);
    double y1 = node.y1 - (paddingBottom.applyAsDouble(node) - halfGap);
    tile.apply(
        node,
        Rectangles.start(x0, x1),
        Rectangles.start(y0, y1),
        Rectangles.end(x0, x1),
        Rectangles.end(y0, y1));
    for (Node<T> child : children) {
      Rectangles.placeCollapsing(
          child, child.x0 + halfGap, child.y0 + halfGap, child.x1 - halfGap, child.y1 - halfGap);
    }
  }

  /** Returns the size of the whole layout. */
  public Size size() {
    return size;
  }

  /** Sets the size of the whole layout; 1 by 1 by default. */
  public TreemapLayout<T> size(double width, double height) {
    size = new Size(width, height);
    return this;
  }

  /** Returns whether edges are rounded. */
  public boolean round() {
    return round;
  }

  /** Sets whether edges are rounded to whole numbers; false by default. */
  public TreemapLayout<T> round(boolean round) {
    this.round = round;
    return this;
  }

  /** Returns the tiling. */
  public Tiling<? super T> tile() {
    return tile;
  }

  /** Sets the tiling; {@link Hierarchies#treemapSquarify} by default. */
  public <U extends T> TreemapLayout<U> tile(Tiling<? super U> tile) {
    TreemapLayout<U> narrowed = narrow();
    narrowed.tile = tile;
    return narrowed;
  }

  /** Returns the inner padding. */
  public ToDoubleFunction<Node<T>> padding() {
    return paddingInner;
  }

  /** Sets the inner and outer padding; zero by default. */
  public TreemapLayout<T> padding(double padding) {
    return paddingInner(padding).paddingOuter(padding);
  }

  /** Sets the inner and outer padding of each parent. */
  public <U extends T> TreemapLayout<U> padding(ToDoubleFunction<Node<U>> padding) {
    return paddingInner(padding).paddingOuter(padding);
  }

  /** Returns the top padding. */
  public ToDoubleFunction<Node<T>> paddingOuter() {
    return paddingTop;
  }

  /** Sets the gap between all four edges of a parent and its children. */
  public TreemapLayout<T> paddingOuter(double padding) {
    return paddingTop(padding).paddingRight(padding).paddingBottom(padding).paddingLeft(padding);
  }

  /** Sets, for each parent, the gap between all four of its edges and its children. */
  public <U extends T> TreemapLayout<U> paddingOuter(ToDoubleFunction<Node<U>> padding) {
    return paddingTop(padding).paddingRight(padding).paddingBottom(padding).paddingLeft(padding);
  }

  /** Returns the accessor of the gap between adjacent children. */
  public ToDoubleFunction<Node<T>> paddingInner() {
    return paddingInner;
  }

  /** Sets the gap between adjacent children; zero by default. */
  public TreemapLayout<T> paddingInner(double padding) {
    this.paddingInner = node -> padding;
    return this;
  }

  /** Sets, for each parent, the gap between adjacent children. */
  public <U extends T> TreemapLayout<U> paddingInner(ToDoubleFunction<Node<U>> padding) {
    TreemapLayout<U> narrowed = narrow();
    narrowed.paddingInner = padding;
    return narrowed;
  }

  /** Returns the accessor of the gap inside the top edge. */
  public ToDoubleFunction<Node<T>> paddingTop() {
    return paddingTop;
  }

  /** Sets the gap inside the top edge; zero by default. */
  public TreemapLayout<T> paddingTop(double padding) {
    this.paddingTop = node -> padding;
    return this;
  }

  /** Sets, for each parent, the gap inside the top edge. */
  public <U extends T> TreemapLayout<U> paddingTop(ToDoubleFunction<Node<U>> padding) {
    TreemapLayout<U> narrowed = narrow();
    narrowed.paddingTop = padding;
    return narrowed;
  }

  /** Returns the accessor of the gap inside the right edge. */
  public ToDoubleFunction<Node<T>> paddingRight() {
    return paddingRight;
  }

  /** Sets the gap inside the right edge; zero by default. */
  public TreemapLayout<T> paddingRight(double padding) {
    this.paddingRight = node -> padding;
    return this;
  }

  /** Sets, for each parent, the gap inside the right edge. */
  public <U extends T> TreemapLayout<U> paddingRight(ToDoubleFunction<Node<U>> padding) {
    TreemapLayout<U> narrowed = narrow();
    narrowed.paddingRight = padding;
    return narrowed;
  }

  /** Returns the accessor of the gap inside the bottom edge. */
  public ToDoubleFunction<Node<T>> paddingBottom() {
    return paddingBottom;
  }

  /** Sets the gap inside the bottom edge; zero by default. */
  public TreemapLayout<T> paddingBottom(double padding) {
    this.paddingBottom = node -> padding;
    return this;
  }

  /** Sets, for each parent, the gap inside the bottom edge. */
  public <U extends T> TreemapLayout<U> paddingBottom(ToDoubleFunction<Node<U>> padding) {
    TreemapLayout<U> narrowed = narrow();
    narrowed.paddingBottom = padding;
    return narrowed;
  }

  /** Returns the accessor of the gap inside the left edge. */
  public ToDoubleFunction<Node<T>> paddingLeft() {
    return paddingLeft;
  }

  /** Sets the gap inside the left edge; zero by default. */
  public TreemapLayout<T> paddingLeft(double padding) {
    this.paddingLeft = node -> padding;
    return this;
  }

  /** Sets, for each parent, the gap inside the left edge. */
  public <U extends T> TreemapLayout<U> paddingLeft(ToDoubleFunction<Node<U>> padding) {
    TreemapLayout<U> narrowed = narrow();
    narrowed.paddingLeft = padding;
    return narrowed;
  }

  /** Returns an independent layout with the same settings. */
  public TreemapLayout<T> copy() {
    TreemapLayout<T> copy = new TreemapLayout<T>().size(size.width(), size.height()).round(round);
    copy.tile = tile;
    return copy.paddingInner(paddingInner)
        .paddingTop(paddingTop)
        .paddingRight(paddingRight)
        .paddingBottom(paddingBottom)
        .paddingLeft(paddingLeft);
  }

  @SuppressWarnings("unchecked") // Accessors of T take any U.
  private <U extends T> TreemapLayout<U> narrow() {
    return (TreemapLayout<U>) this;
  }
}
