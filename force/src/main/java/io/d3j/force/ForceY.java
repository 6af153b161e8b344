package io.d3j.force;

import io.d3j.array.IndexedToDoubleFunction;
import java.util.function.ToDoubleFunction;

/**
 * Pulls each node toward a y. A node whose y is {@code NaN} is left alone.
 *
 * @param <T> the type of data that the accessors take
 */
public final class ForceY<T> extends BuiltInForce<T> {
  private IndexedToDoubleFunction<? super T> y = (d, i) -> 0;
  private IndexedToDoubleFunction<? super T> strength = (d, i) -> 0.1;
  private AxisPull pull = new AxisPull(bodies, y, strength);

  ForceY() {}

  @Override
  void prepare() {
    pull = new AxisPull(bodies, y, strength);
  }

  @Override
  void act(double alpha) {
    pull.apply(bodies.y, bodies.vy, alpha);
  }

  /** Returns the accessor of the y that a node is pulled toward. */
  public IndexedToDoubleFunction<? super T> y() {
    return y;
  }

  /** Sets the y that a node is pulled toward; zero by default. */
  public ForceY<T> y(double y) {
    return y((T d, int i) -> y);
  }

  /** Sets the y that a node is pulled toward, read once for each datum. */
  public <U extends T> ForceY<U> y(ToDoubleFunction<? super U> y) {
    return y((U d, int i) -> y.applyAsDouble(d));
  }

  /** Sets the y that a node is pulled toward, from its datum and index. */
  public <U extends T> ForceY<U> y(IndexedToDoubleFunction<? super U> y) {
    ForceY<U> narrowed = narrow();
    narrowed.y = y;
    prepare();
    return narrowed;
  }

  /** Returns the accessor of the share of the distance added to a node's velocity. */
  public IndexedToDoubleFunction<? super T> strength() {
    return strength;
  }

  /** Sets the share of the distance added to a node's velocity; 0.1 by default. */
  public ForceY<T> strength(double strength) {
    return strength((T d, int i) -> strength);
  }

  /** Sets the share of the distance added to a node's velocity, read once for each datum. */
  public <U extends T> ForceY<U> strength(ToDoubleFunction<? super U> strength) {
    return strength((U d, int i) -> strength.applyAsDouble(d));
  }

  /** Sets the share of the distance added to a node's velocity, from its datum and index. */
  public <U extends T> ForceY<U> strength(IndexedToDoubleFunction<? super U> strength) {
    ForceY<U> narrowed = narrow();
    narrowed.strength = strength;
    prepare();
    return narrowed;
  }

  @SuppressWarnings("unchecked") // Accessors of T take any U.
  private <U extends T> ForceY<U> narrow() {
    return (ForceY<U>) this;
  }
}
