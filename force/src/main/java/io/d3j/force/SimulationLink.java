package io.d3j.force;

import io.d3j.path.Linked;
import org.jspecify.annotations.Nullable;

/**
 * A live view of one link.
 *
 * @param <T> the type of the nodes' data
 * @param <L> the type of the link's datum
 */
public final class SimulationLink<T, L> implements Linked<SimulationNode<T>> {
  private final L data;
  private final int index;
  @Nullable SimulationNode<T> source;
  @Nullable SimulationNode<T> target;

  SimulationLink(L data, int index) {
    this.data = data;
    this.index = index;
  }

  /** Returns the datum. */
  public L data() {
    return data;
  }

  /** Returns the place among the force's links, from zero. */
  public int index() {
    return index;
  }

  /** Returns the node at the start. The link's force must be in a simulation. */
  @Override
  public SimulationNode<T> source() {
    return resolved(source);
  }

  /** Returns the node at the end. The link's force must be in a simulation. */
  @Override
  public SimulationNode<T> target() {
    return resolved(target);
  }

  private SimulationNode<T> resolved(@Nullable SimulationNode<T> end) {
    if (end == null) {
      throw new IllegalStateException(
          "Link " + index + " has no nodes yet: add its force to a simulation first");
    }
    return end;
  }

  @Override
  public String toString() {
    return "SimulationLink[" + index + " from " + source + " to " + target + "]";
  }
}
