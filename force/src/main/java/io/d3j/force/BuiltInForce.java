package io.d3j.force;

import io.d3j.array.ArrayOps;
import io.d3j.format.internal.NumberText;
import java.util.List;
import java.util.function.DoubleSupplier;

/**
 * What the forces of this package share: they work on flat arrays. For a force of your own,
 * implement {@link Force}.
 *
 * @param <T> the type of the nodes' data
 */
public abstract sealed class BuiltInForce<T> implements Force<T>
    permits ForceCenter,
        ForceCollide,
        ForceCollideRect,
        ForceLink,
        ForceManyBody,
        ForceRadial,
        ForceX,
        ForceY {
  Bodies<T> bodies = new Bodies<>(List.of(), this);
  private DoubleSupplier random = ArrayOps.randomLcg(1);

  /** Whether the bodies are a working copy of a subset of the nodes. */
  private boolean copied;

  BuiltInForce() {}

  @Override
  public final void initialize(List<SimulationNode<T>> nodes, DoubleSupplier random) {
    this.random = random;
    copied = !(nodes instanceof Bodies<T>);
    if (nodes instanceof Bodies<T> all) {
      bodies = all;
    } else {
      bodies =
          new Bodies<>(List.copyOf(nodes), nodes.isEmpty() ? bodies.owner : nodes.get(0).owner());
    }
    prepare();
  }

  @Override
  public final void apply(double alpha) {
    if (copied) {
      bodies.gather();
    }
    act(alpha);
    if (copied) {
      bodies.scatter();
    }
  }

  /** Evaluates the accessors, whenever one of them or the nodes have changed. */
  abstract void prepare();

  abstract void act(double alpha);

  final boolean isInitialized() {
    return bodies.owner != this;
  }

  /** Returns a tiny offset, which gives coincident nodes a direction to part in. */
  final double jiggle() {
    return (random.getAsDouble() - 0.5) * 1e-6;
  }

  /** Refuses values that would silently turn every position into NaN. */
  static double[] finite(double[] values, String what) {
    for (int i = 0; i < values.length; i++) {
      if (!Double.isFinite(values[i])) {
        throw new IllegalArgumentException(
            "Invalid "
                + what
                + " "
                + i
                + ": "
                + NumberText.of(values[i])
                + " is not a finite number");
      }
    }
    return values;
  }
}
