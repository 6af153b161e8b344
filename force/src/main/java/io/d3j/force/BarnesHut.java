package io.d3j.force;

import java.util.function.DoubleSupplier;

/**
 * Adds the pull of all charges to each node's velocity. A node's sum is taken by one thread in a
 * fixed order. Nodes that need random numbers wait for a last pass on the calling thread, by index.
 */
final class BarnesHut {
  private static final int CHUNK = 128;

  /** Below this many nodes, waking a thread costs more than it saves. */
  private static final int PARALLEL_FROM = 1000;

  private final Bodies<?> bodies;
  private final double[] strengths;
  private final DoubleSupplier jiggle;
  private final CellTree tree;
  private final Charges charges = new Charges();
  private final Chunks chunks = new Chunks(this::pushChunk);
  private final boolean[] waiting;
  private double alpha;
  private double minSquared;
  private double maxSquared;

  BarnesHut(Bodies<?> bodies, double[] strengths, DoubleSupplier jiggle) {
    this.bodies = bodies;
    this.strengths = strengths;
    this.jiggle = jiggle;
    tree = new CellTree(strengths.length);
    waiting = new boolean[strengths.length];
  }

  void apply(double alpha, double thetaSquared, double minSquared, double maxSquared) {
    this.alpha = alpha;
    this.minSquared = minSquared;
    this.maxSquared = maxSquared;
    tree.build(bodies, false);
    charges.gather(tree, strengths, thetaSquared);
    int chunkCount = (waiting.length + CHUNK - 1) / CHUNK;
    if (waiting.length >= PARALLEL_FROM) {
      chunks.run(chunkCount);
    } else {
      for (int chunk = 0; chunk < chunkCount; chunk++) {
        pushChunk(chunk);
      }
    }
    for (int node = 0; node < waiting.length; node++) {
      if (waiting[node]) {
        push(node, true);
      }
    }
  }

  /** Neighbours in space take nearly the same walk, which keeps branches predictable. */
  private void pushChunk(int chunk) {
    for (int i = chunk * CHUNK; i < Math.min((chunk + 1) * CHUNK, waiting.length); i++) {
      waiting[tree.order[i]] = !push(tree.order[i], false);
    }
  }

  /** Returns false, having changed nothing, if a jiggle is needed and not allowed. */
  private boolean push(int node, boolean mayJiggle) {
    double[] values = charges.values;
    int[] skip = charges.skip;
    int count = charges.count;
    double x = bodies.x[node];
    double y = bodies.y[node];
    double vx = bodies.vx[node];
    double vy = bodies.vy[node];
    int cell = 0;
    while (cell < count) {
      int at = Charges.STRIDE * cell;
      double dx = values[at + Charges.X] - x;
      double dy = values[at + Charges.Y] - y;
      double squared = dx * dx + dy * dy;
      boolean far = values[at + Charges.FAR] < squared;
      int leaf = charges.leaf[cell];
      if (!far && leaf < 0) {
        cell++;
        continue;
      }
      cell = skip[cell];
      if (squared >= maxSquared || (!far && holdsOnly(leaf, node))) {
        continue;
      }
      if (dx == 0 || dy == 0) {
        if (!mayJiggle) {
          return false;
        }
        dx = dx == 0 ? jiggle.getAsDouble() : dx;
        dy = dy == 0 ? jiggle.getAsDouble() : dy;
        squared = dx * dx + dy * dy;
      }
      if (squared < minSquared) {
        squared = Math.sqrt(minSquared * squared);
      }
      if (far) {
        vx += dx * values[at + Charges.CHARGE] * alpha / squared;
        vy += dy * values[at + Charges.CHARGE] * alpha / squared;
      } else {
        for (int i = tree.cells.from[leaf]; i < tree.cells.to[leaf]; i++) {
          if (tree.order[i] != node) {
            double pull = strengths[tree.order[i]] * alpha / squared;
            vx += dx * pull;
            vy += dy * pull;
          }
        }
      }
    }
    bodies.vx[node] = vx;
    bodies.vy[node] = vy;
    return true;
  }

  private boolean holdsOnly(int leaf, int node) {
    int from = tree.cells.from[leaf];
    return tree.order[from] == node && tree.cells.to[leaf] == from + 1;
  }
}
