package io.d3j.spatial;

import io.d3j.path.Bounds;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Data filed by position in nested squares. A datum's position is read when it is added and when it
 * is removed, so remove it before it moves. While nothing changes it, it may be shared between
 * threads.
 *
 * @param <D> the type of a datum
 */
public final class Quadtree<D> {
  /** Sees a node and its square before its children. */
  @FunctionalInterface
  public interface Visitor<T> {
    /** Returns true to skip the node's children. */
    boolean visit(QuadtreeNode<T> node, double x0, double y0, double x1, double y1);
  }

  /** Sees a node and its square after its children. */
  @FunctionalInterface
  public interface AfterVisitor<T> {
    /** Visits one node. */
    void visit(QuadtreeNode<T> node, double x0, double y0, double x1, double y1);
  }

  private final QuadtreeStore<D> store;
  private ToDoubleFunction<D> x = Coordinates::x;
  private ToDoubleFunction<D> y = Coordinates::y;

  Quadtree(QuadtreeStore<D> store) {
    this.store = store;
  }

  /** Returns the accessor of x. */
  public ToDoubleFunction<D> x() {
    return x;
  }

  /** Sets the accessor of x, before data are added. A typed one sets the type of the data. */
  public <T extends D> Quadtree<T> x(ToDoubleFunction<? super T> x) {
    this.x = Coordinates.narrow(x);
    return Coordinates.narrow(this);
  }

  /** Returns the accessor of y. */
  public ToDoubleFunction<D> y() {
    return y;
  }

  /** Sets the accessor of y, before data are added. */
  public <T extends D> Quadtree<T> y(ToDoubleFunction<? super T> y) {
    this.y = Coordinates.narrow(y);
    return Coordinates.narrow(this);
  }

  /** Returns the root's square, or null if nothing has been covered. */
  public @Nullable Bounds extent() {
    return store.extent;
  }

  /** Grows the extent to cover two corners. */
  public Quadtree<D> extent(double x0, double y0, double x1, double y1) {
    return cover(x0, y0).cover(x1, y1);
  }

  /** Grows the extent to cover a box. */
  public Quadtree<D> extent(Bounds box) {
    return extent(box.x0(), box.y0(), box.x1(), box.y1());
  }

  /**
   * Doubles the extent until it covers a position, if that is finite.
   *
   * @throws IllegalArgumentException if a coordinate is beyond ±1e300
   */
  public Quadtree<D> cover(double x, double y) {
    if (Coordinates.areFinite(x, y)) {
      store.cover(x, y);
    }
    return this;
  }

  /** Adds a datum, if its position is finite, growing the extent as needed. */
  public Quadtree<D> add(D datum) {
    return addAll(List.of(datum));
  }

  /** Adds data, covering them all first, which makes a more compact tree than adding each. */
  public Quadtree<D> addAll(Iterable<? extends D> data) {
    List<QuadtreeNode<D>> leaves = new ArrayList<>();
    var positions = new PointList();
    for (D datum : data) {
      var leaf = new QuadtreeNode<D>(datum, x.applyAsDouble(datum), y.applyAsDouble(datum));
      if (leaf.isLeaf() && Coordinates.areFinite(leaf.x, leaf.y)) {
        leaves.add(leaf);
        positions.add(leaf.x, leaf.y);
      }
    }
    if (!leaves.isEmpty()) {
      extent(Triangulation.boundsOf(positions.toArray()));
      leaves.forEach(store::add);
    }
    return this;
  }

  /** Adds an array of data. */
  public Quadtree<D> addAll(D[] data) {
    return addAll(Arrays.asList(data));
  }

  /** Removes one datum equal to this one, if there is any at its position. */
  public Quadtree<D> remove(D datum) {
    store.remove(datum, x.applyAsDouble(datum), y.applyAsDouble(datum));
    return this;
  }

  /** Removes each of the data. */
  public Quadtree<D> removeAll(Iterable<? extends D> data) {
    data.forEach(this::remove);
    return this;
  }

  /** Removes each datum of an array. */
  public Quadtree<D> removeAll(D[] data) {
    return removeAll(Arrays.asList(data));
  }

  /** Returns a tree with its own nodes and the same data. */
  public Quadtree<D> copy() {
    return new Quadtree<>(store.copy()).<D>x(x).y(y);
  }

  /** Returns the root, or null if there are no data. */
  public @Nullable QuadtreeNode<D> root() {
    Quad<D> top = store.top();
    return top == null ? null : top.node();
  }

  /** Returns the data, in the order in which {@link #visit} meets them. */
  public List<D> data() {
    return store.leaves().stream().map(leaf -> Objects.requireNonNull(leaf.data())).toList();
  }

  /** Returns the number of data. */
  public int size() {
    return store.size;
  }

  /** Returns the datum nearest a position, or null if there is none. */
  public @Nullable D find(double x, double y) {
    return find(x, y, Double.POSITIVE_INFINITY);
  }

  /** Returns the nearest datum that is less than a radius away, or null. */
  public @Nullable D find(double x, double y, double radius) {
    Quad<D> top = store.top();
    return top == null ? null : top.nearest(x, y, radius);
  }

  /** Visits each node and then, unless the visitor returns true, its children in order. */
  public Quadtree<D> visit(Visitor<D> visitor) {
    Quad<D> top = store.top();
    if (top != null) {
      top.visit(visitor);
    }
    return this;
  }

  /** Visits each node after its children. */
  public Quadtree<D> visitAfter(AfterVisitor<D> visitor) {
    Quad<D> top = store.top();
    if (top != null) {
      top.visitAfter(visitor);
    }
    return this;
  }
}
