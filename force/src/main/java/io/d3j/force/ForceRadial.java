package io.d3j.force;

import io.d3j.array.IndexedToDoubleFunction;
import java.util.function.ToDoubleFunction;

/**
 * Pulls each node toward a circle. A node whose radius is {@code NaN} is left alone.
 *
 * @param <T> the type of data that the accessors take
 */
public final class ForceRadial<T> extends BodyForce<T> {
  /** Stands in for no offset, so that a node at the centre has a direction to leave in. */
  private static final double TINY = 1e-6;

  private IndexedToDoubleFunction<? super T> radius = (d, i) -> 0;
  private IndexedToDoubleFunction<? super T> strength = (d, i) -> 0.1;
  private AxisPull pull = new AxisPull(bodies, radius, strength);
  private double x;
  private double y;

  ForceRadial() {}

  @Override
  void prepare() {
    pull = new AxisPull(bodies, radius, strength);
  }

  @Override
  void act(double alpha) {
    for (int i = 0; i < bodies.size(); i++) {
      double dx = bodies.x[i] == x ? TINY : bodies.x[i] - x;
      double dy = bodies.y[i] == y ? TINY : bodies.y[i] - y;
      double distance = Math.sqrt(dx * dx + dy * dy);
      double scale = pull.on(i, distance, alpha) / distance;
      bodies.vx[i] += dx * scale;
      bodies.vy[i] += dy * scale;
    }
  }

  /** Returns the accessor of the radius of a node's circle. */
  public IndexedToDoubleFunction<? super T> radius() {
    return radius;
  }

  /** Sets the radius of a node's circle. */
  public ForceRadial<T> radius(double radius) {
    return radius((T d, int i) -> radius);
  }

  /** Sets the radius of a node's circle, read once for each datum. */
  public <U extends T> ForceRadial<U> radius(ToDoubleFunction<? super U> radius) {
    return radius((U d, int i) -> radius.applyAsDouble(d));
  }

  /** Sets the radius of a node's circle, from its datum and index. */
  public <U extends T> ForceRadial<U> radius(IndexedToDoubleFunction<? super U> radius) {
    ForceRadial<U> narrowed = narrow();
    narrowed.radius = radius;
    prepare();
    return narrowed;
  }

  /** Returns the accessor of the share of the distance added to a node's velocity. */
  public IndexedToDoubleFunction<? super T> strength() {
    return strength;
  }

  /** Sets the share of the distance added to a node's velocity; 0.1 by default. */
  public ForceRadial<T> strength(double strength) {
    return strength((T d, int i) -> strength);
  }

  /** Sets the share of the distance added to a node's velocity, read once for each datum. */
  public <U extends T> ForceRadial<U> strength(ToDoubleFunction<? super U> strength) {
    return strength((U d, int i) -> strength.applyAsDouble(d));
  }

  /** Sets the share of the distance added to a node's velocity, from its datum and index. */
  public <U extends T> ForceRadial<U> strength(IndexedToDoubleFunction<? super U> strength) {
    ForceRadial<U> narrowed = narrow();
    narrowed.strength = strength;
    prepare();
    return narrowed;
  }

  /** Returns the x of the centre. */
  public double x() {
    return x;
  }

  /** Sets the x of the centre; zero by default. */
  public ForceRadial<T> x(double x) {
    this.x = x;
    return this;
  }

  /** Returns the y of the centre. */
  public double y() {
    return y;
  }

  /** Sets the y of the centre; zero by default. */
  public ForceRadial<T> y(double y) {
    this.y = y;
    return this;
  }

  @SuppressWarnings("unchecked") // Accessors of T take any U.
  private <U extends T> ForceRadial<U> narrow() {
    return (ForceRadial<U>) this;
  }
}
