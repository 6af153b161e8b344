package io.d3j.force;

import java.util.stream.DoubleStream;

/** The whole state of a simulation, in the order in which it is recorded. */
final class States {
  private States() {}

  static double[] of(Simulation<?> simulation) {
    return simulation.nodes().stream()
        .flatMapToDouble(d -> DoubleStream.of(d.x(), d.y(), d.vx(), d.vy()))
        .toArray();
  }
}
