package io.d3j.force;

import io.d3j.array.IndexedToDoubleFunction;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.RandomAccess;

/** The state of nodes in flat arrays, and the unmodifiable list of views onto them. */
final class Bodies<T> extends AbstractList<SimulationNode<T>> implements RandomAccess {
  /** The same for all the bodies that one simulation has had. */
  final Object owner;

  final double[] x;
  final double[] y;
  final double[] vx;
  final double[] vy;
  final double[] fx;
  final double[] fy;
  private final List<SimulationNode<T>> views;

  Bodies(List<SimulationNode<T>> views, Object owner) {
    this.views = views;
    this.owner = owner;
    int n = views.size();
    x = new double[n];
    y = new double[n];
    vx = new double[n];
    vy = new double[n];
    fx = new double[n];
    fy = new double[n];
  }

  @Override
  public SimulationNode<T> get(int index) {
    return views.get(index);
  }

  @Override
  public int size() {
    return views.size();
  }

  /** Copies in the state that the views have, wherever they keep it. */
  void gather() {
    for (int i = 0; i < x.length; i++) {
      SimulationNode<T> view = views.get(i);
      x[i] = view.x();
      y[i] = view.y();
      vx[i] = view.vx();
      vy[i] = view.vy();
      fx[i] = view.fx();
      fy[i] = view.fy();
    }
  }

  /** Copies positions and velocities back out. */
  void scatter() {
    for (int i = 0; i < x.length; i++) {
      views.get(i).x(x[i]).y(y[i]).vx(vx[i]).vy(vy[i]);
    }
  }

  /** Moves the views' state here for good. */
  void adoptViews() {
    gather();
    for (int i = 0; i < x.length; i++) {
      views.get(i).rebind(this, i);
    }
  }

  double[] evaluate(IndexedToDoubleFunction<? super T> accessor) {
    double[] values = new double[x.length];
    Arrays.setAll(values, i -> accessor.applyAsDouble(views.get(i).data(), views.get(i).index()));
    return values;
  }
}
