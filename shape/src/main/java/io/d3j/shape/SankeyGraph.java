package io.d3j.shape;

import java.util.List;

/**
 * A laid-out Sankey diagram.
 *
 * @param <N> the type of the nodes' data
 * @param <L> the type of the links' data
 * @param nodes the nodes, in the order given
 * @param links the links, in the order given
 */
public record SankeyGraph<N, L>(List<SankeyNode<N, L>> nodes, List<SankeyLink<N, L>> links) {
  /** Copies both lists. */
  public SankeyGraph {
    nodes = List.copyOf(nodes);
    links = List.copyOf(links);
  }
}
