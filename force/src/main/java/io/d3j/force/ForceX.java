package io.d3j.force;

import io.d3j.array.IndexedToDoubleFunction;
import java.util.function.ToDoubleFunction;

/**
 * Pulls each node toward an x. A node whose x is {@code NaN} is left alone.
 *
 * @param <T> the type of data that the accessors take
 */
public final class ForceX<T> extends BuiltInForce<T> {
  private IndexedToDoubleFunction<? super T> x = (d, i) -> 0;
  private IndexedToDoubleFunction<? super T> strength = (d, i) -> 0.1;
  private AxisPull pull = new AxisPull(bodies, x, strength);

  ForceX() {}

  @Override
  void prepare() {
    pull = new AxisPull(bodies, x, strength);
  }

  @Override
  void act(double alpha) {
    pull.apply(bodies.x, bodies.vx, alpha);
  }

  /** Returns the accessor of the x that a node is pulled toward. */
  public IndexedToDoubleFunction<? super T> x() {
    return x;
  }

  /** Sets the x that a node is pulled toward; zero by default. */
  public ForceX<T> x(double x) {
    return x((T d, int i) -> x);
  }

  /** Sets the x that a node is pulled toward, read once for each datum. */
  public <U extends T> ForceX<U> x(ToDoubleFunction<? super U> x) {
    return x((U d, int i) -> x.applyAsDouble(d));
  }

  /** Sets the x that a node is pulled toward, from its datum and index. */
  public <U extends T> ForceX<U> x(IndexedToDoubleFunction<? super U> x) {
    ForceX<U> narrowed = narrow();
    narrowed.x = x;
    prepare();
    return narrowed;
  }

  /** Returns the accessor of the share of the distance added to a node's velocity. */
  public IndexedToDoubleFunction<? super T> strength() {
    return strength;
  }

  /** Sets the share of the distance added to a node's velocity; 0.1 by default. */
  public ForceX<T> strength(double strength) {
    return strength((T d, int i) -> strength);
  }

  /** Sets the share of the distance added to a node's velocity, read once for each datum. */
  public <U extends T> ForceX<U> strength(ToDoubleFunction<? super U> strength) {
    return strength((U d, int i) -> strength.applyAsDouble(d));
  }

  /** Sets the share of the distance added to a node's velocity, from its datum and index. */
  public <U extends T> ForceX<U> strength(IndexedToDoubleFunction<? super U> strength) {
    ForceX<U> narrowed = narrow();
    narrowed.strength = strength;
    prepare();
    return narrowed;
  }

  @SuppressWarnings("unchecked") // Accessors of T take any U.
  private <U extends T> ForceX<U> narrow() {
    return (ForceX<U>) this;
  }
}
