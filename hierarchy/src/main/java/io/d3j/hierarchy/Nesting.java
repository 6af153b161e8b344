package io.d3j.hierarchy;

import io.d3j.array.Limit;
import io.d3j.array.Limits;
import io.d3j.format.internal.ValueText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Builds nodes from nested data. */
final class Nesting {
  // With its datum and its share of the lists. A small heap fills long before the limit is met.
  private static final int BYTES_PER_NODE = 192;

  private Nesting() {}

  static <T> Node<T> build(
      T data,
      Function<? super T, ? extends @Nullable Iterable<? extends T>> childrenOf,
      Limits limits) {
    Node<T> root = new Node<>(data);
    Object[] landmarks = new Object[Integer.SIZE + 1];
    List<Node<T>> parents = new ArrayList<>();
    long[] count = {1};
    long room = Runtime.getRuntime().maxMemory() / BYTES_PER_NODE;
    Traversal.preOrder(
        root,
        (node, i) -> {
          Iterable<? extends T> items = childrenOf.apply(node.data);
          if (items == null || (items instanceof Collection<?> known && known.isEmpty())) {
            return;
          }
          refuseCycle(node, landmarks);
          Node<T>[] children = adopt(node, items, count[0], room, limits);
          if (children.length > 0) {
            node.children = children;
            count[0] += children.length;
            parents.add(node);
          }
        });
    measureHeights(parents);
    return root;
  }

  private static <T> Node<T>[] adopt(
      Node<T> parent, Iterable<? extends T> items, long before, long room, Limits limits) {
    Node<T>[] children = Node.array(items instanceof Collection<?> known ? known.size() : 8);
    int n = 0;
    for (T item : items) {
      limits.check(Limit.RANGE, (double) (before + n + 1), "The number of nodes in the hierarchy");
      if (before + n > room) {
        throw new IllegalArgumentException(
            "A hierarchy of over "
                + room
                + " nodes is too large to hold in memory: raise -Xmx, unless the data is endless");
      }
      if (n == children.length) {
        children = Arrays.copyOf(children, 2 * n + 1);
      }
      Node<T> child = new Node<>(item);
      child.parent = parent;
      child.depth = parent.depth + 1;
      children[n++] = child;
    }
    return n == children.length ? children : Arrays.copyOf(children, n);
  }

  /**
   * Brent's cycle detection along the way down: each datum is compared with its ancestor at the
   * last depth that was one short of a power of two. Only identity counts, since equals might
   * itself recurse.
   */
  private static void refuseCycle(Node<?> node, Object[] landmarks) {
    Object datum = node.data;
    if (node.depth > 0) {
      Object landmark = landmarks[bitLength(node.depth) - 1];
      boolean plain = datum instanceof String || datum instanceof Number;
      if (datum == landmark || (plain && datum.equals(landmark))) {
        String name =
            plain || datum == null
                ? '"' + ValueText.of(datum) + '"'
                : "a " + datum.getClass().getSimpleName();
        throw new IllegalArgumentException(
            "Cycle in the hierarchy: "
                + name
                + " is among its own descendants; remove it from them");
      }
    }
    if (Integer.bitCount(node.depth + 1) == 1) {
      landmarks[bitLength(node.depth + 1) - 1] = datum;
    }
  }

  private static int bitLength(int value) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(value);
  }

  /** Takes nodes in any order that has parents before their children. */
  static <T> void measureHeights(List<Node<T>> nodes) {
    for (int i = nodes.size() - 1; i >= 0; i--) {
      Node<T> node = nodes.get(i);
      if (node.children != null) {
        node.height = Math.max(node.height, 1);
      }
      if (node.parent != null) {
        node.parent.height = Math.max(node.parent.height, node.height + 1);
      }
    }
  }

  static <T> Node<T> copy(Node<T> root) {
    List<Node<T>> copies = new ArrayList<>();
    copies.add(new Node<>(root.data));
    Traversal.breadthFirst(
        root,
        (original, index) -> {
          Node<T> copy = copies.get(index);
          copy.id = original.id;
          copy.value = original.value;
          if (original.children != null) {
            copy.children = Node.array(original.children.length);
            for (int i = 0; i < copy.children.length; i++) {
              Node<T> child = new Node<>(original.children[i].data);
              child.parent = copy;
              child.depth = copy.depth + 1;
              copy.children[i] = child;
              copies.add(child);
            }
          }
        });
    measureHeights(copies);
    return copies.get(0);
  }
}
