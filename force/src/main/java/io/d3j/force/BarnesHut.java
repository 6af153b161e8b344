package io.d3j.force;

import java.util.Arrays;
import java.util.function.DoubleSupplier;

/**
 * Adds the pull of all charges to each node's velocity. A node's sum is taken by one thread in a
 * fixed order. Nodes that need random numbers wait for a last pass on the calling thread, by index.
 */
final class BarnesHut {
  /** Below this many nodes, waking a thread costs more than it saves. */
  private static final int PARALLEL_FROM = 1000;

  final Bodies<?> bodies;
  final double[] strengths;
  final CellTree tree;
  final Charges charges = new Charges();

  /** For a node that needs a jiggle, one more than its place in the tree's order; else zero. */
  final int[] waiting;

  double alpha;
  double minSquared;
  double maxSquared;
  private final DoubleSupplier jiggle;
  private final Convoy[] convoys;
  private final Chunks chunks;

  BarnesHut(Bodies<?> bodies, double[] strengths, DoubleSupplier jiggle) {
    this.bodies = bodies;
    this.strengths = strengths;
    this.jiggle = jiggle;
    tree = new CellTree(strengths.length);
    waiting = new int[strengths.length];
    convoys = new Convoy[(strengths.length + Convoy.LANES - 1) / Convoy.LANES];
    Arrays.setAll(convoys, i -> new Convoy(this, i * Convoy.LANES));
    chunks = new Chunks(i -> convoys[i].pushAll());
  }

  void apply(double alpha, double thetaSquared, double minSquared, double maxSquared) {
    this.alpha = alpha;
    this.minSquared = minSquared;
    this.maxSquared = maxSquared;
    tree.build(bodies, false);
    charges.gather(tree, strengths, thetaSquared);
    if (waiting.length >= PARALLEL_FROM) {
      chunks.run(convoys.length);
    } else {
      for (Convoy convoy : convoys) {
        convoy.pushAll();
      }
    }
    for (int place : waiting) {
      if (place > 0) {
        convoys[(place - 1) / Convoy.LANES].pushOne((place - 1) % Convoy.LANES, jiggle);
      }
    }
  }
}
