package io.d3j.hierarchy;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/** The orders in which a tree is walked. None recurses. */
final class Traversal {
  private Traversal() {}

  /** Reads a node's children after visiting it, and returns the nodes visited. */
  static <T> List<Node<T>> breadthFirst(Node<T> root, ObjIntConsumer<? super Node<T>> visitor) {
    List<Node<T>> queue = new ArrayList<>();
    queue.add(root);
    for (int i = 0; i < queue.size(); i++) {
      Node<T> node = queue.get(i);
      visitor.accept(node, i);
      if (node.children != null) {
        Collections.addAll(queue, node.children);
      }
    }
    return queue;
  }

  /** Reads a node's children after visiting it, so the visitor may prune or reorder them. */
  static <T> void preOrder(Node<T> root, ObjIntConsumer<? super Node<T>> visitor) {
    walk(root, visitor, true);
  }

  static <T> void postOrder(Node<T> root, ObjIntConsumer<? super Node<T>> visitor) {
    walk(root, visitor, false);
  }

  private static <T> void walk(
      Node<T> root, ObjIntConsumer<? super Node<T>> visitor, boolean parentsFirst) {
    Siblings<T> level = new Siblings<>(null);
    level.nodes = Node.array(1);
    level.nodes[0] = root;
    int visited = 0;
    while (true) {
      Node<T>[] nodes = level.nodes;
      if (level.next < nodes.length) {
        Node<T> node = nodes[level.next++];
        if (parentsFirst) {
          visitor.accept(node, visited++);
        }
        if (node.children != null) {
          level = level.descend(node.children);
        } else if (!parentsFirst) {
          visitor.accept(node, visited++);
        }
      } else if (level.above == null) {
        return;
      } else {
        level = level.above;
        if (!parentsFirst) {
          visitor.accept(level.nodes[level.next - 1], visited++);
        }
      }
    }
  }

  /** The walk's place at one depth, reused for every family at that depth. */
  private static final class Siblings<T> {
    final @Nullable Siblings<T> above;
    @Nullable Siblings<T> below;
    Node<T>[] nodes = Node.array(0);
    int next;

    Siblings(@Nullable Siblings<T> above) {
      this.above = above;
    }

    Siblings<T> descend(Node<T>[] children) {
      if (below == null) {
        below = new Siblings<>(this);
      }
      below.nodes = children;
      below.next = 0;
      return below;
    }
  }

  static <T> Iterator<Node<T>> iterator(Node<T> root) {
    ArrayDeque<Node<T>> queue = new ArrayDeque<>();
    queue.add(root);
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        return !queue.isEmpty();
      }

      @Override
      public Node<T> next() {
        Node<T> node = queue.remove();
        if (node.children != null) {
          Collections.addAll(queue, node.children);
        }
        return node;
      }
    };
  }
}
