package io.d3j.hierarchy;

import io.d3j.path.Size;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToDoubleBiFunction;
import org.jspecify.annotations.Nullable;

/**
 * A dendrogram: sets each node's {@code x} and {@code y}, with all leaves in one row. May be shared
 * between threads once configured.
 *
 * @param <T> the type of data that the accessor takes
 */
public final class ClusterLayout<T> implements Consumer<Node<? extends T>> {
  private Size size = new Size(1, 1);
  private boolean sizeIsPerNode;
  private ToDoubleBiFunction<Node<T>, Node<T>> separation = TidyTree::defaultSeparation;

  ClusterLayout() {}

  /** Lays out a hierarchy in place and returns its root. */
  public <U extends T> Node<U> apply(Node<U> root) {
    Node<T> top = Node.widen(root);
    List<Node<T>> leaves = top.leaves();
    for (int i = 0; i < leaves.size(); i++) {
      Node<T> leaf = leaves.get(i);
      leaf.x = i == 0 ? 0 : leaves.get(i - 1).x + separation.applyAsDouble(leaf, leaves.get(i - 1));
      leaf.y = 0;
    }
    top.eachAfter(ClusterLayout::centreOverChildren);
    double rootX = top.x;
    double levels = top.y;
    if (sizeIsPerNode) {
      return root.eachBefore(
          node -> {
            node.x = (node.x - rootX) * size.width();
            node.y = (levels - node.y) * size.height();
          });
    }
    Node<T> first = leaves.get(0);
    Node<T> last = leaves.get(leaves.size() - 1);
    double left = first.x - separation.applyAsDouble(first, last) / 2;
    double right = last.x + separation.applyAsDouble(last, first) / 2;
    return root.eachBefore(
        node -> {
          node.x = (node.x - left) / (right - left) * size.width();
          node.y = (levels == 0 ? 0 : 1 - node.y / levels) * size.height();
        });
  }

  /** The same as {@link #apply}, for where a {@code Consumer} is wanted. */
  @Override
  public void accept(Node<? extends T> root) {
    apply(root);
  }

  private static void centreOverChildren(Node<?> node) {
    if (node.children != null) {
      double sum = 0;
      double highest = 0;
      for (Node<?> child : node.children) {
        sum += child.x;
        highest = Math.max(highest, child.y);
      }
      node.x = sum / node.children.length;
      node.y = highest + 1;
    }
  }

  /** Returns the size of the whole layout, or null if a node size is set. */
  public @Nullable Size size() {
    return sizeIsPerNode ? null : size;
  }

  /** Fits the layout to a size, 1 by 1 by default: an angle and a radius for a radial one. */
  public ClusterLayout<T> size(double width, double height) {
    size = new Size(width, height);
    sizeIsPerNode = false;
    return this;
  }

  /** Returns the spacing of nodes, or null if the layout is fitted to a size. */
  public @Nullable Size nodeSize() {
    return sizeIsPerNode ? size : null;
  }

  /** Spaces nodes by a fixed step instead of fitting them, with the root at the origin. */
  public ClusterLayout<T> nodeSize(double width, double height) {
    size = new Size(width, height);
    sizeIsPerNode = true;
    return this;
  }

  /** Returns the accessor of the distance between neighbours. */
  public ToDoubleBiFunction<Node<T>, Node<T>> separation() {
    return separation;
  }

  /** Sets the distance between neighbours; by default 1 for siblings and 2 for others. */
  public <U extends T> ClusterLayout<U> separation(
      ToDoubleBiFunction<Node<U>, Node<U>> separation) {
    @SuppressWarnings("unchecked") // The only accessor is being replaced.
    ClusterLayout<U> narrowed = (ClusterLayout<U>) this;
    narrowed.separation = separation;
    return narrowed;
  }

  /** Returns an independent layout with the same settings. */
  public ClusterLayout<T> copy() {
    ClusterLayout<T> copy = new ClusterLayout<>();
    copy.size = size;
    copy.sizeIsPerNode = sizeIsPerNode;
    return copy.separation(separation);
  }
}
