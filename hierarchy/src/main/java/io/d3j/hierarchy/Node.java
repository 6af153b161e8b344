package io.d3j.hierarchy;

import io.d3j.array.NumberComparator;
import io.d3j.array.internal.StableSort;
import io.d3j.data.internal.Fields;
import io.d3j.format.internal.ValueText;
import io.d3j.path.Positioned;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A node of a hierarchy, with the coordinates that layouts give it. A number that nothing has set
 * yet is {@code NaN}. Iteration is breadth-first. Not safe for use by several threads.
 *
 * <p>Setters have names of their own, so that {@code Node::x} is an unambiguous accessor.
 *
 * @param <T> the type of the data
 */
public final class Node<T> implements Iterable<Node<T>>, Positioned {
  final T data;
  @Nullable Node<T> parent;

  /** Null for a leaf, and never empty. */
  Node<T> @Nullable [] children;

  @Nullable String id;
  Squarify.@Nullable Rows rows;
  int depth;
  int height;
  double value = Double.NaN;
  double x = Double.NaN;
  double y = Double.NaN;
  double r = Double.NaN;
  double x0 = Double.NaN;
  double y0 = Double.NaN;
  double x1 = Double.NaN;
  double y1 = Double.NaN;

  /** Creates a root with no children. */
  public Node(T data) {
    this.data = data;
  }

  @SuppressWarnings("unchecked") // Such arrays never leave the package.
  static <T> Node<T>[] array(int length) {
    return (Node<T>[]) new Node<?>[length];
  }

  @SuppressWarnings("unchecked") // Data is only ever read, and no node can move to another tree.
  static <T> Node<T> widen(Node<? extends T> node) {
    return (Node<T>) node;
  }

  /** Returns the datum. It is null for an ancestor that {@link Stratify#path} had to supply. */
  public T data() {
    return data;
  }

  /** Returns the parent, or null for the root. */
  public @Nullable Node<T> parent() {
    return parent;
  }

  /** Returns the children, unmodifiable, or <b>null for a leaf</b>, as in D3. */
  public @Nullable List<Node<T>> children() {
    return children == null ? null : Collections.unmodifiableList(Arrays.asList(children));
  }

  /**
   * Hides, restores or reorders this node's children, as a collapsible tree does. Null or none
   * makes it a leaf. Heights and values stay as they were.
   *
   * @throws IllegalArgumentException if one of the nodes has another parent
   */
  public Node<T> setChildren(@Nullable Iterable<Node<T>> children) {
    List<Node<T>> shown = new ArrayList<>();
    if (children != null) {
      children.forEach(shown::add);
    }
    for (Node<T> child : shown) {
      if (child.parent != this) {
        throw new IllegalArgumentException(
            child + " is not a child of " + this + ": to move a node, build a new hierarchy");
      }
    }
    this.children = shown.isEmpty() ? null : shown.toArray(Node.<T>array(0));
    rows = null;
    return this;
  }

  /** Returns whether this node has no children. */
  public boolean isLeaf() {
    return children == null;
  }

  /** Returns the id that {@link Stratify} or {@link #setId} gave, or null. */
  public @Nullable String id() {
    return id;
  }

  /** Sets the id to the text of a value. */
  public Node<T> setId(@Nullable Object id) {
    this.id = id == null ? null : ValueText.of(id);
    return this;
  }

  /** Returns the number of ancestors: zero for the root. */
  public int depth() {
    return depth;
  }

  /** Returns the greatest distance down to a leaf: zero for a leaf. */
  public int height() {
    return height;
  }

  /** Returns the total that {@link #sum} or {@link #count} gave. */
  public double value() {
    return value;
  }

  /** Sets the value of this node alone. */
  public Node<T> setValue(double value) {
    this.value = value;
    return this;
  }

  /** Returns the x of a tree, cluster or pack layout. */
  @Override
  public double x() {
    return x;
  }

  /** Sets the x of a tree, cluster or pack layout. */
  public Node<T> setX(double x) {
    this.x = x;
    return this;
  }

  /** Returns the y of a tree, cluster or pack layout. */
  @Override
  public double y() {
    return y;
  }

  /** Sets the y of a tree, cluster or pack layout. */
  public Node<T> setY(double y) {
    this.y = y;
    return this;
  }

  /** Returns the radius in a pack layout. */
  public double r() {
    return r;
  }

  /** Sets the radius in a pack layout. */
  public Node<T> setR(double r) {
    this.r = r;
    return this;
  }

  /** Returns the left edge in a treemap or partition. */
  public double x0() {
    return x0;
  }

  /** Sets the left edge in a treemap or partition. */
  public Node<T> setX0(double x0) {
    this.x0 = x0;
    return this;
  }

  /** Returns the top edge in a treemap or partition. */
  public double y0() {
    return y0;
  }

  /** Sets the top edge in a treemap or partition. */
  public Node<T> setY0(double y0) {
    this.y0 = y0;
    return this;
  }

  /** Returns the right edge in a treemap or partition. */
  public double x1() {
    return x1;
  }

  /** Sets the right edge in a treemap or partition. */
  public Node<T> setX1(double x1) {
    this.x1 = x1;
    return this;
  }

  /** Returns the bottom edge in a treemap or partition. */
  public double y1() {
    return y1;
  }

  /** Sets the bottom edge in a treemap or partition. */
  public Node<T> setY1(double y1) {
    this.y1 = y1;
    return this;
  }

  /** Returns this node, then its parent, and so on up to the root. */
  public List<Node<T>> ancestors() {
    List<Node<T>> ancestors = new ArrayList<>();
    for (Node<T> node = this; node != null; node = node.parent) {
      ancestors.add(node);
    }
    return ancestors;
  }

  /** Returns this node and all below it, breadth-first. */
  public List<Node<T>> descendants() {
    return Traversal.breadthFirst(this, (node, i) -> {});
  }

  /** Returns the nodes without children, from left to right. */
  public List<Node<T>> leaves() {
    List<Node<T>> leaves = new ArrayList<>();
    Traversal.preOrder(
        this,
        (node, i) -> {
          if (node.children == null) {
            leaves.add(node);
          }
        });
    return leaves;
  }

  /** Returns a link from parent to child for each node below this one, breadth-first. */
  public List<HierarchyLink<T>> links() {
    List<HierarchyLink<T>> links = new ArrayList<>();
    for (Node<T> node : this) {
      if (node.children != null) {
        for (Node<T> child : node.children) {
          links.add(new HierarchyLink<>(node, child));
        }
      }
    }
    return links;
  }

  /** Returns the first node, breadth-first, that passes a test, or null. */
  public @Nullable Node<T> find(Predicate<? super Node<T>> test) {
    for (Node<T> node : this) {
      if (test.test(node)) {
        return node;
      }
    }
    return null;
  }

  /**
   * Returns the shortest path to another node: up to their nearest common ancestor, then down.
   *
   * @throws IllegalArgumentException if the target is in another hierarchy
   */
  public List<Node<T>> path(Node<T> target) {
    List<Node<T>> up = ancestors();
    List<Node<T>> down = target.ancestors();
    Collections.reverse(down);
    int shared = 0;
    while (shared < Math.min(up.size(), down.size())
        && up.get(up.size() - 1 - shared) == down.get(shared)) {
      shared++;
    }
    if (shared == 0) {
      throw new IllegalArgumentException(
          "No path from " + this + " to " + target + ": they are in different hierarchies");
    }
    up.subList(up.size() - shared + 1, up.size()).clear();
    up.addAll(down.subList(shared, down.size()));
    return up;
  }

  /**
   * Gives each node the total of its own value and its descendants'. The accessor may return a
   * number or numeric text. Null, {@code NaN} and all else count as zero, so inner nodes need no
   * special case.
   */
  public Node<T> sum(Function<? super T, ? extends @Nullable Object> value) {
    Traversal.postOrder(
        this,
        (node, i) -> {
          double own = Fields.toNumber(value.apply(node.data));
          node.total(Double.isNaN(own) ? 0 : own + 0.0);
        });
    return this;
  }

  /** Gives each node the number of leaves under it as its value; a leaf counts itself. */
  public Node<T> count() {
    Traversal.postOrder(this, (node, i) -> node.total(node.children == null ? 1 : 0));
    return this;
  }

  private void total(double own) {
    double total = own;
    if (children != null) {
      // From the last child, which rounds as D3 does.
      for (int i = children.length - 1; i >= 0; i--) {
        total += children[i].value;
      }
    }
    value = total;
  }

  /** Sorts the children of every node, stably. */
  public Node<T> sort(Comparator<? super Node<T>> order) {
    Traversal.preOrder(
        this,
        (node, i) -> {
          if (node.children != null) {
            StableSort.sort(node.children, order);
          }
        });
    return this;
  }

  /** Sorts the children of every node, stably: {@code sort((a, b) -> b.value() - a.value())}. */
  public Node<T> sort(NumberComparator<? super Node<T>> order) {
    return sort((Comparator<? super Node<T>>) order);
  }

  /** Visits this node and all below it, breadth-first. */
  public Node<T> each(Consumer<? super Node<T>> visitor) {
    return each((node, i) -> visitor.accept(node));
  }

  /** Visits the nodes, breadth-first, counting from zero. */
  public Node<T> each(ObjIntConsumer<? super Node<T>> visitor) {
    Traversal.breadthFirst(this, visitor);
    return this;
  }

  /** Visits this node and all below it, parents before their children. */
  public Node<T> eachBefore(Consumer<? super Node<T>> visitor) {
    return eachBefore((node, i) -> visitor.accept(node));
  }

  /** Visits the nodes, parents before their children, counting from zero. */
  public Node<T> eachBefore(ObjIntConsumer<? super Node<T>> visitor) {
    Traversal.preOrder(this, visitor);
    return this;
  }

  /** Visits this node and all below it, children before their parents. */
  public Node<T> eachAfter(Consumer<? super Node<T>> visitor) {
    return eachAfter((node, i) -> visitor.accept(node));
  }

  /** Visits the nodes, children before their parents, counting from zero. */
  public Node<T> eachAfter(ObjIntConsumer<? super Node<T>> visitor) {
    Traversal.postOrder(this, visitor);
    return this;
  }

  /** Returns a new hierarchy rooted at a copy of this node: same data, ids and values. */
  public Node<T> copy() {
    return Nesting.copy(this);
  }

  @Override
  public Iterator<Node<T>> iterator() {
    return Traversal.iterator(this);
  }

  /** Returns a short description, with the id or else the depth. */
  @Override
  public String toString() {
    return id == null ? "Node[depth " + depth + "]" : "Node[" + id + "]";
  }

  void place(double left, double top, double right, double bottom) {
    x0 = left;
    y0 = top;
    x1 = right;
    y1 = bottom;
  }
}
