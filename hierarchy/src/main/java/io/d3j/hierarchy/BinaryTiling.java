package io.d3j.hierarchy;

import java.util.ArrayDeque;

/** Halves the children by value, cutting across the longer side, until each stands alone. */
final class BinaryTiling implements Tiling<Object> {
  private record Part(int from, int to, double value, double x0, double y0, double x1, double y1) {}

  @Override
  public void apply(Node<?> parent, double x0, double y0, double x1, double y1) {
    Node<?>[] nodes = parent.children;
    if (nodes == null) {
      return;
    }
    double[] before = new double[nodes.length + 1];
    for (int i = 0; i < nodes.length; i++) {
      before[i + 1] = before[i] + nodes[i].value;
    }
    ArrayDeque<Part> parts = new ArrayDeque<>();
    parts.push(new Part(0, nodes.length, Strips.valueOf(parent), x0, y0, x1, y1));
    while (!parts.isEmpty()) {
      Part part = parts.pop();
      if (part.to - part.from == 1) {
        nodes[part.from].place(part.x0, part.y0, part.x1, part.y1);
      } else {
        halve(part, before, parts);
      }
    }
  }

  private static void halve(Part part, double[] before, ArrayDeque<Part> parts) {
    int middle =
        nearestBoundary(before, part.from + 1, part.to - 1, before[part.from] + part.value / 2);
    double first = before[middle] - before[part.from];
    double second = part.value - first;
    boolean wide = part.x1 - part.x0 > part.y1 - part.y0;
    double start = wide ? part.x0 : part.y0;
    double end = wide ? part.x1 : part.y1;
    double cut = part.value == 0 ? end : (start * second + end * first) / part.value;
    parts.push(
        new Part(
            part.from,
            middle,
            first,
            part.x0,
            part.y0,
            wide ? cut : part.x1,
            wide ? part.y1 : cut));
    parts.push(
        new Part(
            middle, part.to, second, wide ? cut : part.x0, wide ? part.y0 : cut, part.x1, part.y1));
  }

  private static int nearestBoundary(double[] before, int least, int most, double target) {
    int low = least;
    int high = most;
    while (low < high) {
      int probe = (low + high) >>> 1;
      if (before[probe] < target) {
        low = probe + 1;
      } else {
        high = probe;
      }
    }
    return low > least && target - before[low - 1] < before[low] - target ? low - 1 : low;
  }
}
