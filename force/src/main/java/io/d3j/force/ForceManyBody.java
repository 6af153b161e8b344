package io.d3j.force;

import io.d3j.array.IndexedToDoubleFunction;
import java.util.function.ToDoubleFunction;

/**
 * Makes every node repel every other or, with positive strength, attract it. Distant groups act as
 * one body (Barnes and Hut, 1986). Large graphs use the calling thread's fork-join pool, or else
 * the common one; the result does not depend on the number of threads.
 *
 * @param <T> the type of data that the accessor takes
 */
public final class ForceManyBody<T> extends BuiltInForce<T> {
  private IndexedToDoubleFunction<? super T> strength = (d, i) -> -30;
  private double thetaSquared = 0.81;
  private double minSquared = 1;
  private double maxSquared = Double.POSITIVE_INFINITY;
  private BarnesHut field = new BarnesHut(bodies, new double[0], this::jiggle);

  ForceManyBody() {}

  @Override
  void prepare() {
    field = new BarnesHut(bodies, bodies.evaluate(strength), this::jiggle);
  }

  @Override
  void act(double alpha) {
    field.apply(alpha, thetaSquared, minSquared, maxSquared);
  }

  /** Returns the accessor of the charge of a node, negative to repel. */
  public IndexedToDoubleFunction<? super T> strength() {
    return strength;
  }

  /** Sets the charge of a node, negative to repel; -30 by default. */
  public ForceManyBody<T> strength(double strength) {
    return strength((T d, int i) -> strength);
  }

  /** Sets the charge of a node, negative to repel, read once for each datum. */
  public <U extends T> ForceManyBody<U> strength(ToDoubleFunction<? super U> strength) {
    return strength((U d, int i) -> strength.applyAsDouble(d));
  }

  /** Sets the charge of a node, negative to repel, from its datum and index. */
  public <U extends T> ForceManyBody<U> strength(IndexedToDoubleFunction<? super U> strength) {
    ForceManyBody<U> narrowed = narrow();
    narrowed.strength = strength;
    prepare();
    return narrowed;
  }

  /** Returns the ratio of size to distance below which a group acts as one. */
  public double theta() {
    return Math.sqrt(thetaSquared);
  }

  /** Sets the ratio of size to distance below which a group acts as one; 0.9 by default. */
  public ForceManyBody<T> theta(double theta) {
    thetaSquared = theta * theta;
    return this;
  }

  /** Returns the distance below which the force stops growing. */
  public double distanceMin() {
    return Math.sqrt(minSquared);
  }

  /** Sets the distance below which the force stops growing; 1 by default. */
  public ForceManyBody<T> distanceMin(double distanceMin) {
    minSquared = distanceMin * distanceMin;
    return this;
  }

  /** Returns the distance beyond which there is no force. */
  public double distanceMax() {
    return Math.sqrt(maxSquared);
  }

  /** Sets the distance beyond which there is no force; infinite by default. */
  public ForceManyBody<T> distanceMax(double distanceMax) {
    maxSquared = distanceMax * distanceMax;
    return this;
  }

  @SuppressWarnings("unchecked") // Accessors of T take any U.
  private <U extends T> ForceManyBody<U> narrow() {
    return (ForceManyBody<U>) this;
  }
}
