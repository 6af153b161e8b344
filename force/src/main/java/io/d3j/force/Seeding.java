package io.d3j.force;

import io.d3j.data.internal.Fields;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Gives nodes their first state: the one they had, the one in their data, or one on a spiral. */
record Seeding<T>(
    ToDoubleFunction<? super T> x, ToDoubleFunction<? super T> y, boolean readsMembers) {
  private static final double SPACING = 10;
  private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

  static <T> Seeding<T> fromMembers() {
    return new Seeding<T>(d -> Fields.number(d, "x"), d -> Fields.number(d, "y"), true);
  }

  Bodies<T> bodies(Iterable<? extends T> data, Bodies<T> previous) {
    IdentityHashMap<T, SimulationNode<T>> kept = new IdentityHashMap<>(previous.size());
    previous.forEach(view -> kept.putIfAbsent(view.data(), view));
    List<T> items = new ArrayList<>();
    data.forEach(items::add);
    List<SimulationNode<T>> views = new ArrayList<>(Collections.nCopies(items.size(), null));
    Bodies<T> bodies = new Bodies<>(views, previous.owner);
    for (int i = 0; i < items.size(); i++) {
      SimulationNode<T> view = kept.remove(items.get(i));
      views.set(i, view != null ? view : read(new SimulationNode<>(items.get(i), bodies, i)));
    }
    bodies.adoptViews();
    bodies.forEach(Seeding::complete);
    return bodies;
  }

  private SimulationNode<T> read(SimulationNode<T> node) {
    T datum = node.data();
    Object members = readsMembers ? datum : null;
    return node.x(x.applyAsDouble(datum))
        .y(y.applyAsDouble(datum))
        .vx(Fields.number(members, "vx"))
        .vy(Fields.number(members, "vy"))
        .fx(Fields.number(members, "fx"))
        .fy(Fields.number(members, "fy"));
  }

  private static void complete(SimulationNode<?> node) {
    if (!Double.isNaN(node.fx())) {
      node.x(node.fx());
    }
    if (!Double.isNaN(node.fy())) {
      node.y(node.fy());
    }
    if (Double.isNaN(node.x()) || Double.isNaN(node.y())) {
      // Vogel's sunflower spreads any number of nodes evenly.
      double radius = SPACING * Math.sqrt(0.5 + node.index());
      double angle = node.index() * GOLDEN_ANGLE;
      node.x(radius * StrictMath.cos(angle)).y(radius * StrictMath.sin(angle));
    }
    if (Double.isNaN(node.vx()) || Double.isNaN(node.vy())) {
      node.vx(0).vy(0);
    }
  }
}
