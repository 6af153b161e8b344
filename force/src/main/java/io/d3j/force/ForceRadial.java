package io.d3j.force;

import io.d3j.array.IndexedToDoubleFunction;
import java.util.function.ToDoubleFunction;

/**
 * Pulls each node toward a circle. A node whose radius is {@code NaN} is left alone.
 *
 * @param <T> the type of data that the accessors take
 */
public final class ForceRadial<T> extends BuiltInForce<T> {
  /** Stands in for no offset, so that a node at the centre has a direction to leave in. */
  private static final double TINY = 1e-6;

  private IndexedToDoubleFunction<? super T> radius = (d, i) -> 0;
  private IndexedToDoubleFunction<? super T> strength = (d, i) -> 0.1;
  private AxisPull pull = new AxisPull(bodies, radius, strength);
  private IndexedToDoubleFunction<? super T> x = (d, i) -> 0;
  private IndexedToDoubleFunction<? super T> y = (d, i) -> 0;
  private double[] centresX = new double[0];
  private double[] centresY = new double[0];

  ForceRadial() {}

  @Override
  void prepare() {
    pull = new AxisPull(bodies, radius, strength);
    centresX = finite(bodies.evaluate(x), "centre x of node");
    centresY = finite(bodies.evaluate(y), "centre y of node");
  }

  @Override
  void act(double alpha) {
    for (int i = 0; i < bodies.size(); i++) {
      double dx = bodies.x[i] == centresX[i] ? TINY : bodies.x[i] - centresX[i];
      double dy = bodies.y[i] == centresY[i] ? TINY : bodies.y[i] - centresY[i];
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

  /** Returns the accessor of the x of the centre of a node's circle. */
  public IndexedToDoubleFunction<? super T> x() {
    return x;
  }

  /** Sets the x of the centre of a node's circle; zero by default. */
  public ForceRadial<T> x(double x) {
    return x((T d, int i) -> x);
  }

  /** Sets the x of the centre of a node's circle, read once for each datum. */
  public <U extends T> ForceRadial<U> x(ToDoubleFunction<? super U> x) {
    return x((U d, int i) -> x.applyAsDouble(d));
  }

  /** Sets the x of the centre of a node's circle, from its datum and index. */
  public <U extends T> ForceRadial<U> x(IndexedToDoubleFunction<? super U> x) {
    ForceRadial<U> narrowed = narrow();
    narrowed.x = x;
    prepare();
    return narrowed;
  }

  /** Returns the accessor of the y of the centre of a node's circle. */
  public IndexedToDoubleFunction<? super T> y() {
    return y;
  }

  /** Sets the y of the centre of a node's circle; zero by default. */
  public ForceRadial<T> y(double y) {
    return y((T d, int i) -> y);
  }

  /** Sets the y of the centre of a node's circle, read once for each datum. */
  public <U extends T> ForceRadial<U> y(ToDoubleFunction<? super U> y) {
    return y((U d, int i) -> y.applyAsDouble(d));
  }

  /** Sets the y of the centre of a node's circle, from its datum and index. */
  public <U extends T> ForceRadial<U> y(IndexedToDoubleFunction<? super U> y) {
    ForceRadial<U> narrowed = narrow();
    narrowed.y = y;
    prepare();
    return narrowed;
  }

  @SuppressWarnings("unchecked") // Accessors of T take any U.
  private <U extends T> ForceRadial<U> narrow() {
    return (ForceRadial<U>) this;
  }
}
