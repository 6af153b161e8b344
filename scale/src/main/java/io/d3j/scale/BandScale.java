package io.d3j.scale;

import java.util.Arrays;

/**
 * Divides a range into equal bands, one for each key. Safe to share once configured.
 *
 * @param <K> the keys
 */
public final class BandScale<K> extends SpacedScale<K, BandScale<K>> {
  BandScale() {
    super(0);
  }

  /** Sets the keys; repeats are dropped. */
  public <T> BandScale<T> domain(Iterable<? extends T> domain) {
    setDomain(domain);
    return Values.retyped(this);
  }

  /** Sets the keys; repeats are dropped. */
  @SafeVarargs
  @SuppressWarnings("varargs")
  public final <T> BandScale<T> domain(T... domain) {
    return domain(Arrays.asList(domain));
  }

  /** Sets numbers as the keys. */
  public BandScale<Double> domain(double[] domain) {
    return domain(Values.boxed(domain));
  }

  /** Sets whole numbers as the keys. */
  public BandScale<Integer> domain(int[] domain) {
    return domain(Arrays.stream(domain).boxed().toList());
  }

  /** Returns the inner padding. */
  public double padding() {
    return inner;
  }

  /** Sets both the inner and the outer padding. */
  public BandScale<K> padding(double padding) {
    outer = padding;
    return paddingInner(padding);
  }

  /** Returns the share of a step that is left between bands. */
  public double paddingInner() {
    return inner;
  }

  /** Sets the share of a step that is left between bands, at most 1. */
  public BandScale<K> paddingInner(double padding) {
    inner = Math.min(1, padding);
    return laidOut();
  }

  /** Returns the space at each end, in steps. */
  public double paddingOuter() {
    return outer;
  }

  /** Sets the space at each end, in steps. */
  public BandScale<K> paddingOuter(double padding) {
    outer = padding;
    return laidOut();
  }

  @Override
  public BandScale<K> copy() {
    return copyInto(new BandScale<>());
  }
}
