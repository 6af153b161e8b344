package io.d3j.shape;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A node of a Sankey diagram: one of your records, with its place.
 *
 * @param <N> the type of the nodes' data
 * @param <L> the type of the links' data
 */
public final class SankeyNode<N, L> {
  final List<SankeyLink<N, L>> outgoing = new ArrayList<>();
  final List<SankeyLink<N, L>> incoming = new ArrayList<>();
  double value;
  int depth;
  int height;
  int layer;
  double x0;
  double x1;
  double y0;
  double y1;
  private final N data;
  private final int index;

  SankeyNode(N data, int index) {
    this.data = data;
    this.index = index;
  }

  /** Returns the record that this node was made from. */
  public N data() {
    return data;
  }

  /** Returns the zero-based position among the nodes. */
  public int index() {
    return index;
  }

  /** Returns the links that leave this node, top first. */
  public List<SankeyLink<N, L>> sourceLinks() {
    return Collections.unmodifiableList(outgoing);
  }

  /** Returns the links that reach this node, top first. */
  public List<SankeyLink<N, L>> targetLinks() {
    return Collections.unmodifiableList(incoming);
  }

  /** Returns the fixed value if there is one, or else the larger of the flows in and out. */
  public double value() {
    return value;
  }

  /** Returns the number of links on the longest path to this node. */
  public int depth() {
    return depth;
  }

  /** Returns the number of links on the longest path from this node. */
  public int height() {
    return height;
  }

  /** Returns the zero-based column. */
  public int layer() {
    return layer;
  }

  /** Returns the left edge. */
  public double x0() {
    return x0;
  }

  /** Returns the right edge. */
  public double x1() {
    return x1;
  }

  /** Returns the top edge. */
  public double y0() {
    return y0;
  }

  /** Returns the bottom edge. */
  public double y1() {
    return y1;
  }

  /** Moves the node, as when it is dragged; {@link Sankey#update} then brings the links along. */
  public SankeyNode<N, L> moveBy(double dx, double dy) {
    x0 += dx;
    x1 += dx;
    y0 += dy;
    y1 += dy;
    return this;
  }

  @Override
  public String toString() {
    return "SankeyNode[" + data + "]";
  }
}
