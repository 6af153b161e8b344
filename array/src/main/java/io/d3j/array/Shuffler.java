package io.d3j.array;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Shuffles in place by Fisher and Yates's method, and returns what it was given. As thread-safe as
 * its source of random numbers.
 */
public final class Shuffler {
  static final Shuffler UNSEEDED = new Shuffler(Sampler::unseeded);

  private interface Swap {
    void apply(int i, int j);
  }

  private final DoubleSupplier source;

  Shuffler(DoubleSupplier source) {
    this.source = source;
  }

  /** Shuffles everything. */
  public <T extends @Nullable Object> List<T> apply(List<T> values) {
    return apply(values, 0);
  }

  /** Shuffles from start on. */
  public <T extends @Nullable Object> List<T> apply(List<T> values, int start) {
    return apply(values, start, values.size());
  }

  /** Shuffles from start up to stop. */
  public <T extends @Nullable Object> List<T> apply(List<T> values, int start, int stop) {
    shuffle(start, stop, values.size(), (i, j) -> Collections.swap(values, i, j));
    return values;
  }

  /** Shuffles everything. */
  public <T extends @Nullable Object> T[] apply(T[] values) {
    return apply(values, 0);
  }

  /** Shuffles from start on. */
  public <T extends @Nullable Object> T[] apply(T[] values, int start) {
    return apply(values, start, values.length);
  }

  /** Shuffles from start up to stop. */
  public <T extends @Nullable Object> T[] apply(T[] values, int start, int stop) {
    shuffle(start, stop, values.length, (i, j) -> Collections.swap(Arrays.asList(values), i, j));
    return values;
  }

  /** Shuffles everything. */
  public double[] apply(double[] values) {
    return apply(values, 0);
  }

  /** Shuffles from start on. */
  public double[] apply(double[] values, int start) {
    return apply(values, start, values.length);
  }

  /** Shuffles from start up to stop. */
  public double[] apply(double[] values, int start, int stop) {
    shuffle(start, stop, values.length, (i, j) -> Quickselect.swap(values, i, j));
    return values;
  }

  private void shuffle(int start, int stop, int length, Swap swap) {
    Objects.checkFromToIndex(start, stop, length);
    for (int left = stop - start; left > 0; left--) {
      swap.apply(start + left - 1, start + (int) (source.getAsDouble() * left));
    }
  }
}
