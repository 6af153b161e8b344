package io.d3j.hierarchy;

/** Tilings that cut a rectangle into parallel strips, in proportion to the values. */
enum Strips implements Tiling<Object> {
  DICE,
  SLICE,
  ALTERNATING;

  @Override
  public void apply(Node<?> node, double x0, double y0, double x1, double y1) {
    if (node.children != null) {
      boolean sideBySide = this == DICE || (this == ALTERNATING && node.depth % 2 == 0);
      cut(sideBySide, node.children, 0, node.children.length, valueOf(node), x0, y0, x1, y1);
    }
  }

  static void dice(Node<?> node, double x0, double y0, double x1, double y1) {
    DICE.apply(node, x0, y0, x1, y1);
  }

  /** Places a range of nodes whose values are shares of a total. */
  static void cut(
      boolean sideBySide,
      Node<?>[] nodes,
      int from,
      int to,
      double total,
      double x0,
      double y0,
      double x1,
      double y1) {
    double edge = sideBySide ? x0 : y0;
    double scale = total == 0 ? 0 : ((sideBySide ? x1 : y1) - edge) / total;
    for (int i = from; i < to; i++) {
      double next = edge + nodes[i].value * scale;
      if (sideBySide) {
        nodes[i].place(edge, y0, next, y1);
      } else {
        nodes[i].place(x0, edge, x1, next);
      }
      edge = next;
    }
  }

  static double valueOf(Node<?> node) {
    if (Double.isNaN(node.value)) {
      throw new IllegalArgumentException(
          node + " has no value: call sum or count on the root before this layout");
    }
    return node.value;
  }
}
