package io.d3j.hierarchy;

import io.d3j.path.Size;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Nested circles whose leaves' areas follow the values: sets each node's {@code x}, {@code y} and
 * {@code r}. May be shared between threads once configured.
 *
 * @param <T> the type of data that the accessors take
 */
public final class PackLayout<T> implements Consumer<Node<? extends T>> {
  private Size size = new Size(1, 1);
  private @Nullable ToDoubleFunction<Node<T>> radius;
  private ToDoubleFunction<Node<T>> padding = node -> 0;

  PackLayout() {}

  /**
   * Lays out a hierarchy in place and returns its root.
   *
   * @throws IllegalArgumentException if a radius is infinite, or if there is neither a radius
   *     accessor nor values: call {@link Node#sum} first
   */
  public <U extends T> Node<U> apply(Node<U> root) {
    List<Node<T>> parents = new ArrayList<>();
    Traversal.postOrder(
        Node.<T>widen(root),
        (node, i) -> {
          if (node.children == null) {
            node.r = leafRadius(node);
          } else {
            parents.add(node);
          }
        });
    FrontChain chain = new FrontChain();
    double scale = 1;
    if (radius != null) {
      packFamilies(parents, chain, 0.5);
    } else {
      // Padding is in pixels, so a first packing without it estimates the scale.
      double side = Math.min(size.width(), size.height());
      packFamilies(parents, chain, 0);
      packFamilies(parents, chain, root.r / side);
      scale = root.r == 0 ? 0 : side / (2 * root.r);
    }
    root.x = size.width() / 2;
    root.y = size.height() / 2;
    root.r *= scale;
    for (int i = parents.size() - 1; i >= 0; i--) {
      Node<T> parent = parents.get(i);
      for (Node<T> child : Objects.requireNonNull(parent.children)) {
        child.x = parent.x + scale * child.x;
        child.y = parent.y + scale * child.y;
        child.r *= scale;
      }
    }
    return root;
  }

  /** The same as {@link #apply}, for where a {@code Consumer} is wanted. */
  @Override
  public void accept(Node<? extends T> root) {
    apply(root);
  }

  private double leafRadius(Node<T> leaf) {
    double r = radius == null ? Math.sqrt(Strips.valueOf(leaf)) : radius.applyAsDouble(leaf);
    if (r == Double.POSITIVE_INFINITY) {
      throw new IllegalArgumentException(
          "Cannot pack " + leaf + ": its value or radius must be finite");
    }
    return r > 0 ? r : 0;
  }

  private void packFamilies(List<Node<T>> parents, FrontChain chain, double paddingScale) {
    for (Node<T> parent : parents) {
      Node<T>[] children = Objects.requireNonNull(parent.children);
      double wanted = paddingScale == 0 ? 0 : padding.applyAsDouble(parent) * paddingScale;
      double margin = Double.isNaN(wanted) ? 0 : wanted;
      inflate(children, margin);
      parent.r = chain.pack(children) + margin;
      inflate(children, -margin);
    }
  }

  private static void inflate(Node<?>[] nodes, double margin) {
    if (margin != 0) {
      for (Node<?> node : nodes) {
        node.r += margin;
      }
    }
  }

  /** Returns the size of the whole layout. */
  public Size size() {
    return size;
  }

  /** Sets the size of the whole layout; 1 by 1 by default. */
  public PackLayout<T> size(double width, double height) {
    size = new Size(width, height);
    return this;
  }

  /** Returns the accessor of leaves' radii, or null if they follow from the values. */
  public @Nullable ToDoubleFunction<Node<T>> radius() {
    return radius;
  }

  /**
   * Sets the exact radius of each leaf, so that the result is not scaled to fit. With null, the
   * default, radii follow from the values.
   */
  public <U extends T> PackLayout<U> radius(@Nullable ToDoubleFunction<Node<U>> radius) {
    PackLayout<U> narrowed = narrow();
    narrowed.radius = radius;
    return narrowed;
  }

  /** Gives every leaf the same exact radius. */
  public PackLayout<T> radius(double radius) {
    this.radius = node -> radius;
    return this;
  }

  /** Returns the accessor of the gap, roughly, around each child. */
  public ToDoubleFunction<Node<T>> padding() {
    return padding;
  }

  /** Sets the gap, roughly, around each child; zero by default. */
  public PackLayout<T> padding(double padding) {
    this.padding = node -> padding;
    return this;
  }

  /** Sets, for each parent, the gap, roughly, around each child. */
  public <U extends T> PackLayout<U> padding(ToDoubleFunction<Node<U>> padding) {
    PackLayout<U> narrowed = narrow();
    narrowed.padding = padding;
    return narrowed;
  }

  /** Returns an independent layout with the same settings. */
  public PackLayout<T> copy() {
    return new PackLayout<T>().size(size.width(), size.height()).radius(radius).padding(padding);
  }

  @SuppressWarnings("unchecked") // Accessors of T take any U.
  private <U extends T> PackLayout<U> narrow() {
    return (PackLayout<U>) this;
  }
}
