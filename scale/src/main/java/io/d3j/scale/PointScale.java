package io.d3j.scale;

import java.util.Arrays;

/**
 * Spaces points evenly along a range, one for each key. Safe to share once configured.
 *
 * @param <K> the keys
 */
public final class PointScale<K> extends SpacedScale<K, PointScale<K>> {
  PointScale() {
    super(1);
  }

  /** Sets the keys; repeats are dropped. */
  public <T> PointScale<T> domain(Iterable<? extends T> domain) {
    setDomain(domain);
    return Values.retyped(this);
  }

  /** Sets the keys; repeats are dropped. */
  @SafeVarargs
  @SuppressWarnings("varargs")
  public final <T> PointScale<T> domain(T... domain) {
    return domain(Arrays.asList(domain));
  }

  /** Sets numbers as the keys. */
  public PointScale<Double> domain(double[] domain) {
    return domain(Values.boxed(domain));
  }

  /** Sets whole numbers as the keys. */
  public PointScale<Integer> domain(int[] domain) {
    return domain(Arrays.stream(domain).boxed().toList());
  }

  /** Returns the space at each end, in steps. */
  public double padding() {
    return outer;
  }

  /** Sets the space at each end, in steps. */
  public PointScale<K> padding(double padding) {
    outer = padding;
    return laidOut();
  }

  @Override
  public PointScale<K> copy() {
    return copyInto(new PointScale<>());
  }
}
