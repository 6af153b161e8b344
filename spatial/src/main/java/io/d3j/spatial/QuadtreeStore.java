package io.d3j.spatial;

import io.d3j.path.Bounds;
import io.d3j.path.Point;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The nodes and extent of a quadtree, and the changes to them. */
final class QuadtreeStore<T> {
  /** Beyond this, doubling the extent could overflow. */
  private static final double LARGEST = 1e300;

  /** Enough halvings to part any two doubles. */
  private static final int DEEPEST = 2200;

  /** Holds the root as its first child, so that the root is replaced as any other node is. */
  private final QuadtreeNode<T> holder = QuadtreeNode.branch();

  @Nullable Bounds extent;
  int size;

  @Nullable Quad<T> top() {
    QuadtreeNode<T> root = holder.get(0);
    return root == null || extent == null
        ? null
        : new Quad<>(root, extent.x0(), extent.y0(), extent.x1(), extent.y1());
  }

  /**
   * Starts from a unit square on whole numbers and doubles it, so that old squares keep their
   * edges.
   */
  void cover(double x, double y) {
    if (Math.max(Math.abs(x), Math.abs(y)) > LARGEST) {
      throw new IllegalArgumentException(
          "Invalid point "
              + new Point(x, y)
              + ": a quadtree holds coordinates up to 1e300; scale them down");
    }
    Bounds box =
        extent != null
            ? extent
            : new Bounds(Math.floor(x), Math.floor(y), Math.floor(x) + 1, Math.floor(y) + 1);
    double side = Math.max(1, Math.max(box.width(), box.height()));
    boolean aligned = true;
    while (x < box.x0() || x >= box.x1() || y < box.y0() || y >= box.y1()) {
      boolean left = x < box.x0();
      boolean up = y < box.y0();
      side *= 2;
      var joint = new Point(left ? box.x0() : box.x1(), up ? box.y0() : box.y1());
      box =
          new Bounds(
              left ? box.x1() - side : box.x0(),
              up ? box.y1() - side : box.y0(),
              left ? box.x1() : box.x0() + side,
              up ? box.y1() : box.y0() + side);
      aligned &= (box.x0() + box.x1()) / 2 == joint.x() && (box.y0() + box.y1()) / 2 == joint.y();
      QuadtreeNode<T> root = holder.get(0);
      if (root != null && !root.isLeaf()) {
        QuadtreeNode<T> wrapper = QuadtreeNode.branch();
        wrapper.set((up ? 2 : 0) + (left ? 1 : 0), root);
        holder.set(0, wrapper);
      }
    }
    extent = box;
    if (!aligned) {
      // Past 2^53, rounding moves the old squares' edges, so the data are filed afresh.
      List<QuadtreeNode<T>> leaves = leaves();
      holder.set(0, null);
      size = 0;
      leaves.forEach(leaf -> add(new QuadtreeNode<>(leaf.data(), leaf.x, leaf.y)));
    }
  }

  List<QuadtreeNode<T>> leaves() {
    List<QuadtreeNode<T>> leaves = new ArrayList<>(size);
    Quad<T> top = top();
    if (top != null) {
      top.visit(
          (node, x0, y0, x1, y1) -> {
            for (var leaf = node; leaf != null && leaf.isLeaf(); leaf = leaf.next) {
              leaves.add(leaf);
            }
            return false;
          });
    }
    return leaves;
  }

  /** Adds a leaf that the extent covers. */
  void add(QuadtreeNode<T> leaf) {
    size++;
    Quad<T> quad = top();
    QuadtreeNode<T> parent = holder;
    int slot = 0;
    for (int depth = 0; quad != null; depth++) {
      QuadtreeNode<T> node = quad.node();
      if (node.isLeaf()) {
        if ((node.x == leaf.x && node.y == leaf.y) || depth > DEEPEST) {
          leaf.next = node;
          break;
        }
        QuadtreeNode<T> branch = QuadtreeNode.branch();
        branch.set(quad.quadrantOf(node.x, node.y), node);
        parent.set(slot, branch);
        node = branch;
      }
      parent = node;
      slot = quad.quadrantOf(leaf.x, leaf.y);
      QuadtreeNode<T> child = node.get(slot);
      quad = child == null ? null : quad.place(slot, child);
    }
    parent.set(slot, leaf);
  }

  void remove(T datum, double x, double y) {
    Deque<QuadtreeNode<T>> parents = new ArrayDeque<>(List.of(holder));
    var slots = new IntList();
    slots.add(0);
    Quad<T> quad = top();
    while (quad != null && !quad.node().isLeaf()) {
      int slot = quad.quadrantOf(x, y);
      parents.push(quad.node());
      slots.add(slot);
      QuadtreeNode<T> child = quad.node().get(slot);
      quad = child == null ? null : quad.place(slot, child);
    }
    if (quad != null) {
      QuadtreeNode<T> replacement = without(quad.node(), datum);
      for (QuadtreeNode<T> parent : parents) {
        parent.set(slots.pop(), replacement);
        replacement = parent.collapsed();
      }
    }
  }

  /** Unlinks the first equal datum from a chain of leaves, and returns the chain's head. */
  private @Nullable QuadtreeNode<T> without(QuadtreeNode<T> head, T datum) {
    QuadtreeNode<T> previous = null;
    for (QuadtreeNode<T> leaf = head; leaf != null; previous = leaf, leaf = leaf.next) {
      if (datum.equals(leaf.data())) {
        size--;
        if (previous == null) {
          return leaf.next;
        }
        previous.next = leaf.next;
        break;
      }
    }
    return head;
  }

  QuadtreeStore<T> copy() {
    var copy = new QuadtreeStore<T>();
    copy.extent = extent;
    copy.size = size;
    Deque<QuadtreeNode<T>> sources = new ArrayDeque<>(List.of(holder));
    Deque<QuadtreeNode<T>> targets = new ArrayDeque<>(List.of(copy.holder));
    while (!sources.isEmpty()) {
      QuadtreeNode<T> source = sources.pop();
      QuadtreeNode<T> target = targets.pop();
      for (int quadrant = 0; quadrant < 4; quadrant++) {
        QuadtreeNode<T> child = source.get(quadrant);
        if (child != null) {
          QuadtreeNode<T> twin = copyChain(child);
          target.set(quadrant, twin);
          sources.push(child);
          targets.push(twin);
        }
      }
    }
    return copy;
  }

  private static <T> QuadtreeNode<T> copyChain(QuadtreeNode<T> head) {
    var copy = new QuadtreeNode<T>(head.data(), head.x, head.y);
    QuadtreeNode<T> tail = copy;
    for (QuadtreeNode<T> leaf = head.next; leaf != null; leaf = leaf.next) {
      tail.next = new QuadtreeNode<>(leaf.data(), leaf.x, leaf.y);
      tail = tail.next;
    }
    return copy;
  }
}
