package io.d3j.force;

import java.util.List;
import java.util.function.DoubleSupplier;

/**
 * Changes nodes' velocities or positions once per tick. A lambda {@code alpha -> ...} is a force.
 *
 * @param <T> the type of data that the force needs
 */
@FunctionalInterface
public interface Force<T> {
  /** Acts on the nodes. Most forces scale by alpha, which falls from 1 as the layout settles. */
  void apply(double alpha);

  /**
   * Receives the nodes and the random source when the force is added, and whenever either is
   * replaced. The built-in forces may be given a subset of the nodes, to act on those alone.
   */
  default void initialize(List<SimulationNode<T>> nodes, DoubleSupplier random) {}
}
