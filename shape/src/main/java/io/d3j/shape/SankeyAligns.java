package io.d3j.shape;

/** The alignments of d3-sankey. */
enum SankeyAligns implements SankeyAlign<Object> {
  CENTER,
  JUSTIFY,
  LEFT,
  RIGHT;

  @Override
  public int apply(SankeyNode<?, ?> node, int columns) {
    return switch (this) {
      case CENTER -> node.incoming.isEmpty() ? beforeNearestTarget(node) : node.depth;
      case JUSTIFY -> node.outgoing.isEmpty() ? columns - 1 : node.depth;
      case LEFT -> node.depth;
      case RIGHT -> columns - 1 - node.height;
    };
  }

  private static int beforeNearestTarget(SankeyNode<?, ?> node) {
    return node.outgoing.stream().mapToInt(link -> link.target().depth - 1).min().orElse(0);
  }
}
