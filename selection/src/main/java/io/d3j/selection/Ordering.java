package io.d3j.selection;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Node;

/**
 * Puts a group's nodes into document order. From last to first, a node is moved only if it does not
 * already precede the next. Asking the DOM that would walk the siblings each time, so siblings are
 * numbered once instead.
 */
final class Ordering {
  private final IdentityHashMap<Node, Long> ranks = new IdentityHashMap<>();
  private final Set<Node> rankedParents = Collections.newSetFromMap(new IdentityHashMap<>());

  private Ordering() {}

  static void order(Groups groups) {
    for (@Nullable Node[] group : groups.nodes) {
      Ordering ordering = null;
      Node next = null;
      for (int i = group.length - 1; i >= 0; i--) {
        Node node = group[i];
        if (node == null) {
          continue;
        }
        if (next != null && node.getNextSibling() != next) {
          ordering = ordering == null ? new Ordering() : ordering;
          ordering.putBefore(node, next);
        }
        next = node;
      }
    }
  }

  private void putBefore(Node node, Node next) {
    Node parent = next.getParentNode();
    if (parent == null || node == next || precedes(node, next)) {
      return;
    }
    parent.insertBefore(node, next);
    if (rankedParents.contains(parent)) {
      ranks.put(node, rank(next) - 1);
    }
  }

  /** An ancestor counts as preceding, as it could not be moved into its own descendant. */
  private boolean precedes(Node a, Node b) {
    if (a.getParentNode() != b.getParentNode()) {
      int extraDepth = depth(a) - depth(b);
      for (int i = extraDepth; i > 0; i--) {
        a = a.getParentNode();
      }
      if (a == b) {
        return false;
      }
      for (int i = extraDepth; i < 0; i++) {
        b = b.getParentNode();
      }
      while (a.getParentNode() != b.getParentNode()) {
        a = a.getParentNode();
        b = b.getParentNode();
      }
    }
    return a == b || (a.getParentNode() != null && rank(a) < rank(b));
  }

  /** Ranks are far apart, to leave room before each for all the nodes that may be moved there. */
  private long rank(Node node) {
    Node parent = node.getParentNode();
    if (rankedParents.add(parent)) {
      long rank = 0;
      for (Node child = parent.getFirstChild(); child != null; child = child.getNextSibling()) {
        ranks.put(child, rank);
        rank += 1L << 32;
      }
    }
    return Objects.requireNonNull(ranks.get(node));
  }

  private static int depth(Node node) {
    int depth = 0;
    for (Node above = node.getParentNode(); above != null; above = above.getParentNode()) {
      depth++;
    }
    return depth;
  }
}
