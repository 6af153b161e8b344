package io.d3j.hierarchy;

/**
 * Bruls, Huizing and van Wijk, "Squarified Treemaps" (2000): a row along the shorter side grows for
 * as long as its worst aspect ratio does not get worse.
 */
final class Squarify implements RatioTiling {
  static final double GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

  private final double ratio;
  private final boolean keepsRows;

  Squarify(double ratio, boolean keepsRows) {
    this.ratio = ratio > 1 ? ratio : 1;
    this.keepsRows = keepsRows;
  }

  /** How a node's children were grouped, kept so that new values move nothing to another row. */
  static final class Rows {
    private final double ratio;
    private final Node<?>[] nodes;

    /** For the first node of each row, the index after its last. */
    private final int[] ends;

    private final boolean[] sideBySide;

    private Rows(double ratio, Node<?>[] children) {
      this.ratio = ratio;
      nodes = children.clone();
      ends = new int[nodes.length];
      sideBySide = new boolean[nodes.length];
    }
  }

  @Override
  public RatioTiling ratio(double ratio) {
    return new Squarify(ratio, keepsRows);
  }

  @Override
  public void apply(Node<?> parent, double x0, double y0, double x1, double y1) {
    if (parent.children == null) {
      return;
    }
    double remaining = Strips.valueOf(parent);
    Rows kept = keepsRows && parent.rows != null && parent.rows.ratio == ratio ? parent.rows : null;
    Rows fresh = keepsRows && kept == null ? new Rows(ratio, parent.children) : null;
    Node<?>[] nodes = kept == null ? parent.children : kept.nodes;
    double left = x0;
    double top = y0;
    int from = 0;
    while (from < nodes.length) {
      double width = x1 - left;
      double height = y1 - top;
      boolean sideBySide = kept == null ? width < height : kept.sideBySide[from];
      int to = kept == null ? rowEnd(nodes, from, width, height, remaining) : kept.ends[from];
      double total = 0;
      for (int i = from; i < to; i++) {
        total += nodes[i].value;
      }
      if (kept == null && to < nodes.length) {
        // D3 tries the next node and takes it out again, which rounds; ties further on hang on it.
        total = total + nodes[to].value - nodes[to].value;
      }
      if (sideBySide) {
        double bottom = remaining == 0 ? y1 : top + height * total / remaining;
        Strips.cut(true, nodes, from, to, total, left, top, x1, bottom);
        top = remaining == 0 ? top : bottom;
      } else {
        double right = remaining == 0 ? x1 : left + width * total / remaining;
        Strips.cut(false, nodes, from, to, total, left, top, right, y1);
        left = remaining == 0 ? left : right;
      }
      if (fresh != null) {
        fresh.ends[from] = to;
        fresh.sideBySide[from] = sideBySide;
      }
      remaining -= total;
      from = to;
    }
    if (fresh != null) {
      parent.rows = fresh;
    }
  }

  private int rowEnd(Node<?>[] nodes, int from, double width, double height, double remaining) {
    int first = from;
    while (first < nodes.length - 1 && nodes[first].value == 0) {
      first++;
    }
    double scale = Math.max(height / width, width / height) / (remaining * ratio);
    double total = nodes[first].value;
    double least = total;
    double most = total;
    double best = worstAspect(total, least, most, scale);
    for (int i = first + 1; i < nodes.length; i++) {
      double value = nodes[i].value;
      total += value;
      least = value < least ? value : least;
      most = value > most ? value : most;
      double worst = worstAspect(total, least, most, scale);
      if (worst > best) {
        return i;
      }
      best = worst;
    }
    return nodes.length;
  }

  private static double worstAspect(double total, double least, double most, double scale) {
    double ideal = total * total * scale;
    return Math.max(most / ideal, ideal / least);
  }
}
