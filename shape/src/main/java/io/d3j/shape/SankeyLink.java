package io.d3j.shape;

import io.d3j.path.Linked;

/**
 * A link of a Sankey diagram: one of your records, with its place.
 *
 * @param <N> the type of the nodes' data
 * @param <L> the type of the links' data
 */
public final class SankeyLink<N, L> implements Linked<SankeyNode<N, L>> {
  double width;
  double y0;
  double y1;
  private final L data;
  private final int index;
  private final SankeyNode<N, L> source;
  private final SankeyNode<N, L> target;
  private final double value;

  SankeyLink(L data, int index, SankeyNode<N, L> source, SankeyNode<N, L> target, double value) {
    this.data = data;
    this.index = index;
    this.source = source;
    this.target = target;
    this.value = value;
  }

  @Override
  public SankeyNode<N, L> source() {
    return source;
  }

  @Override
  public SankeyNode<N, L> target() {
    return target;
  }

  /** Returns the record that this link was made from. */
  public L data() {
    return data;
  }

  /** Returns the zero-based position among the links. */
  public int index() {
    return index;
  }

  /** Returns the flow. */
  public double value() {
    return value;
  }

  /** Returns the thickness, to stroke the link with. */
  public double width() {
    return width;
  }

  /** Returns y of the middle of the link at its source. */
  public double y0() {
    return y0;
  }

  /** Returns y of the middle of the link at its target. */
  public double y1() {
    return y1;
  }

  @Override
  public String toString() {
    return "SankeyLink[" + data + "]";
  }
}
