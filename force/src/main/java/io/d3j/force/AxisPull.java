package io.d3j.force;

import io.d3j.array.IndexedToDoubleFunction;

/** The pull of each node toward a target along one axis, straight or radial. */
final class AxisPull {
  private final double[] targets;
  private final double[] strengths;

  <T> AxisPull(
      Bodies<T> bodies,
      IndexedToDoubleFunction<? super T> target,
      IndexedToDoubleFunction<? super T> strength) {
    targets = bodies.evaluate(target);
    strengths = new double[targets.length];
    for (int i = 0; i < targets.length; i++) {
      if (Double.isNaN(targets[i])) {
        targets[i] = 0;
      } else {
        strengths[i] = strength.applyAsDouble(bodies.get(i).data(), bodies.get(i).index());
      }
    }
    BuiltInForce.finite(targets, "target of node");
    BuiltInForce.finite(strengths, "strength of node");
  }

  double on(int node, double position, double alpha) {
    return (targets[node] - position) * strengths[node] * alpha;
  }

  void apply(double[] positions, double[] velocities, double alpha) {
    for (int i = 0; i < positions.length; i++) {
      velocities[i] += on(i, positions[i], alpha);
    }
  }
}
