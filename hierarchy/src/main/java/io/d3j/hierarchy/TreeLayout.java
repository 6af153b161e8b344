package io.d3j.hierarchy;

import io.d3j.path.Size;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToDoubleBiFunction;
import org.jspecify.annotations.Nullable;

/**
 * The tidy tree of Reingold and Tilford: sets each node's {@code x} and {@code y}, with a row for
 * each depth. May be shared between threads once configured.
 *
 * @param <T> the type of data that the accessor takes
 */
public final class TreeLayout<T> implements Consumer<Node<? extends T>> {
  private Size size = new Size(1, 1);
  private boolean sizeIsPerNode;
  private ToDoubleBiFunction<Node<T>, Node<T>> separation = TidyTree::defaultSeparation;

  TreeLayout() {}

  /** Lays out a hierarchy in place and returns its root. */
  public <U extends T> Node<U> apply(Node<U> root) {
    Node<T> top = Node.widen(root);
    List<Node<T>> nodes = top.descendants();
    new TidyTree<>(nodes, separation).setX();
    if (sizeIsPerNode) {
      for (Node<T> node : nodes) {
        node.x *= size.width();
        node.y = node.depth * size.height();
      }
    } else {
      fit(top, nodes);
    }
    return root;
  }

  /** The same as {@link #apply}, for where a {@code Consumer} is wanted. */
  @Override
  public void accept(Node<? extends T> root) {
    apply(root);
  }

  private void fit(Node<T> root, List<Node<T>> nodes) {
    // Of nodes that tie for an edge, the first in pre-order decides the margin.
    List<Node<T>> edges = Arrays.asList(root, root);
    root.eachBefore(
        node -> {
          if (node.x < edges.get(0).x) {
            edges.set(0, node);
          }
          if (node.x > edges.get(1).x) {
            edges.set(1, node);
          }
        });
    Node<T> left = edges.get(0);
    Node<T> right = edges.get(1);
    double margin = left == right ? 1 : separation.applyAsDouble(left, right) / 2;
    double offset = margin - left.x;
    double scaleX = size.width() / (right.x + margin + offset);
    double scaleY = size.height() / Math.max(1, nodes.get(nodes.size() - 1).depth);
    for (Node<T> node : nodes) {
      node.x = (node.x + offset) * scaleX;
      node.y = node.depth * scaleY;
    }
  }

  /** Returns the size of the whole layout, or null if a node size is set. */
  public @Nullable Size size() {
    return sizeIsPerNode ? null : size;
  }

  /** Fits the layout to a size, 1 by 1 by default: an angle and a radius for a radial one. */
  public TreeLayout<T> size(double width, double height) {
    size = new Size(width, height);
    sizeIsPerNode = false;
    return this;
  }

  /** Returns the spacing of nodes, or null if the layout is fitted to a size. */
  public @Nullable Size nodeSize() {
    return sizeIsPerNode ? size : null;
  }

  /** Spaces nodes by a fixed step instead of fitting them, with the root at the origin. */
  public TreeLayout<T> nodeSize(double width, double height) {
    size = new Size(width, height);
    sizeIsPerNode = true;
    return this;
  }

  /** Returns the accessor of the distance between neighbours. */
  public ToDoubleBiFunction<Node<T>, Node<T>> separation() {
    return separation;
  }

  /** Sets the distance between neighbours; by default 1 for siblings and 2 for others. */
  public <U extends T> TreeLayout<U> separation(ToDoubleBiFunction<Node<U>, Node<U>> separation) {
    @SuppressWarnings("unchecked") // The only accessor is being replaced.
    TreeLayout<U> narrowed = (TreeLayout<U>) this;
    narrowed.separation = separation;
    return narrowed;
  }

  /** Returns an independent layout with the same settings. */
  public TreeLayout<T> copy() {
    TreeLayout<T> copy = new TreeLayout<>();
    copy.size = size;
    copy.sizeIsPerNode = sizeIsPerNode;
    return copy.separation(separation);
  }
}
