package io.d3j.force;

/** Links as flat arrays: which slots each joins, and how it pulls on them. */
final class Springs {
  /** Slots of the ends; negative for a link that rests because a node has left. */
  final int[] sources;

  final int[] targets;
  private final int[] degrees;
  private final double[] targetShares;
  double[] lengths;
  double[] strengths;

  Springs(int nodeCount, int[] sources, int[] targets) {
    this.sources = sources;
    this.targets = targets;
    degrees = new int[nodeCount];
    targetShares = new double[sources.length];
    lengths = new double[sources.length];
    strengths = new double[sources.length];
    for (int i = 0; i < sources.length; i++) {
      if (isActive(i)) {
        degrees[sources[i]]++;
        degrees[targets[i]]++;
      }
    }
    for (int i = 0; i < sources.length; i++) {
      if (isActive(i)) {
        // The end with fewer links moves more.
        targetShares[i] =
            (double) degrees[sources[i]] / (degrees[sources[i]] + degrees[targets[i]]);
      }
    }
  }

  private boolean isActive(int link) {
    return (sources[link] | targets[link]) >= 0;
  }

  /** Weakens links between well-connected nodes, which would otherwise overshoot. */
  double defaultStrength(int link) {
    return isActive(link) ? 1.0 / Math.min(degrees[sources[link]], degrees[targets[link]]) : 0;
  }

  void pull(BuiltInForce<?> force, double alpha) {
    double[] x = force.bodies.x;
    double[] y = force.bodies.y;
    double[] vx = force.bodies.vx;
    double[] vy = force.bodies.vy;
    for (int i = 0; i < sources.length; i++) {
      if (!isActive(i)) {
        continue;
      }
      int source = sources[i];
      int target = targets[i];
      double dx = x[target] + vx[target] - x[source] - vx[source];
      double dy = y[target] + vy[target] - y[source] - vy[source];
      dx = Math.abs(dx) > 0 ? dx : force.jiggle();
      dy = Math.abs(dy) > 0 ? dy : force.jiggle();
      double length = Math.sqrt(dx * dx + dy * dy);
      double stretch = (length - lengths[i]) / length * alpha * strengths[i];
      double share = targetShares[i];
      vx[target] -= dx * stretch * share;
      vy[target] -= dy * stretch * share;
      vx[source] += dx * stretch * (1 - share);
      vy[source] += dy * stretch * (1 - share);
    }
  }
}
