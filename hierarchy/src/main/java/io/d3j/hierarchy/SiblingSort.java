package io.d3j.hierarchy;

/** A stable merge sort. Unlike the JDK's, it tolerates the inconsistent order that NaN gives. */
final class SiblingSort {
  private static final int RUN = 16;

  private SiblingSort() {}

  static <T> void sort(Node<T>[] nodes, NodeOrder<T> order) {
    int n = nodes.length;
    for (int from = 0; from < n; from += RUN) {
      insertionSort(nodes, from, Math.min(from + RUN, n), order);
    }
    for (int run = RUN; run < n; run *= 2) {
      for (int from = 0; from + run < n; from += 2 * run) {
        merge(nodes, from, from + run, Math.min(from + 2 * run, n), order);
      }
    }
  }

  private static <T> void insertionSort(Node<T>[] nodes, int from, int to, NodeOrder<T> order) {
    for (int i = from + 1; i < to; i++) {
      Node<T> node = nodes[i];
      int slot = i;
      try {
        for (; slot > from && order.difference(node, nodes[slot - 1]) < 0; slot--) {
          nodes[slot] = nodes[slot - 1];
        }
      } finally {
        // Even a comparison that throws must not lose a node.
        nodes[slot] = node;
      }
    }
  }

  private static <T> void merge(Node<T>[] nodes, int from, int middle, int to, NodeOrder<T> order) {
    Node<T>[] merged = Node.array(to - from);
    int left = from;
    int right = middle;
    for (int i = 0; i < merged.length; i++) {
      boolean takeRight =
          left == middle || (right < to && order.difference(nodes[right], nodes[left]) < 0);
      merged[i] = takeRight ? nodes[right++] : nodes[left++];
    }
    System.arraycopy(merged, 0, nodes, from, merged.length);
  }
}
