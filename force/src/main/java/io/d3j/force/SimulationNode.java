package io.d3j.force;

import io.d3j.format.internal.NumberText;
import io.d3j.path.Positioned;
import org.jspecify.annotations.Nullable;

/**
 * A live view of one node. It stays the same object for as long as its datum is in the simulation,
 * so it can be bound to an element once and read at every tick.
 *
 * @param <T> the type of the data
 */
public final class SimulationNode<T> implements Positioned {
  private final T data;
  private Bodies<T> bodies;
  private int index;

  SimulationNode(T data, Bodies<T> bodies, int index) {
    this.data = data;
    this.bodies = bodies;
    this.index = index;
  }

  void rebind(Bodies<T> bodies, int index) {
    this.bodies = bodies;
    this.index = index;
  }

  Object owner() {
    return bodies.owner;
  }

  /** Returns the datum. */
  public T data() {
    return data;
  }

  /** Returns the place among the simulation's nodes, from zero. */
  public int index() {
    return index;
  }

  /** Returns the horizontal position. */
  @Override
  public double x() {
    return bodies.x[index];
  }

  /** Sets the horizontal position. */
  public SimulationNode<T> x(double x) {
    bodies.x[index] = x;
    return this;
  }

  /** Returns the vertical position. */
  @Override
  public double y() {
    return bodies.y[index];
  }

  /** Sets the vertical position. */
  public SimulationNode<T> y(double y) {
    bodies.y[index] = y;
    return this;
  }

  /** Returns the horizontal velocity. */
  public double vx() {
    return bodies.vx[index];
  }

  /** Sets the horizontal velocity. */
  public SimulationNode<T> vx(double vx) {
    bodies.vx[index] = vx;
    return this;
  }

  /** Returns the vertical velocity. */
  public double vy() {
    return bodies.vy[index];
  }

  /** Sets the vertical velocity. */
  public SimulationNode<T> vy(double vy) {
    bodies.vy[index] = vy;
    return this;
  }

  /** Returns the x that the node is fixed at, or {@code NaN} if it is free. */
  public double fx() {
    return bodies.fx[index];
  }

  /** Fixes x from the next step on; {@code NaN} frees it. */
  public SimulationNode<T> fx(double fx) {
    bodies.fx[index] = fx;
    return this;
  }

  /** Fixes x from the next step on; null frees it. */
  public SimulationNode<T> fx(@Nullable Double fx) {
    return fx(fx == null ? Double.NaN : fx.doubleValue());
  }

  /** Returns the y that the node is fixed at, or {@code NaN} if it is free. */
  public double fy() {
    return bodies.fy[index];
  }

  /** Fixes y from the next step on; {@code NaN} frees it. */
  public SimulationNode<T> fy(double fy) {
    bodies.fy[index] = fy;
    return this;
  }

  /** Fixes y from the next step on; null frees it. */
  public SimulationNode<T> fy(@Nullable Double fy) {
    return fy(fy == null ? Double.NaN : fy.doubleValue());
  }

  @Override
  public String toString() {
    return "SimulationNode[" + index + " at " + NumberText.of(x()) + "," + NumberText.of(y()) + "]";
  }
}
