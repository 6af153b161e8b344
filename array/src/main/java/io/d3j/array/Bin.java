package io.d3j.array;

import java.time.Instant;
import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** The data whose values lie from {@link #x0} up to {@link #x1}, in input order. Unmodifiable. */
public final class Bin<T extends @Nullable Object> extends AbstractList<T> implements RandomAccess {
  private final double x0;
  private final double x1;
  private final List<T> members;

  Bin(double x0, double x1, List<T> members) {
    this.x0 = x0;
    this.x1 = x1;
    this.members = members;
  }

  /** Returns the lower bound, which is included; NaN if there was no data. */
  public double x0() {
    return x0;
  }

  /** Returns the upper bound, which only the last bin includes; NaN if there was no data. */
  public double x1() {
    return x1;
  }

  /** Returns the lower bound of a bin of dates. */
  public Instant x0Instant() {
    return instant(x0);
  }

  /** Returns the upper bound of a bin of dates. */
  public Instant x1Instant() {
    return instant(x1);
  }

  /** The same as {@link #size}. */
  public int length() {
    return size();
  }

  @Override
  public int size() {
    return members.size();
  }

  @Override
  public T get(int index) {
    return members.get(index);
  }

  private static Instant instant(double millis) {
    if (!Double.isFinite(millis)) {
      throw new IllegalStateException(
          "The bound " + millis + " is no date: bin some data, or set a domain");
    }
    return Instant.ofEpochMilli((long) millis);
  }
}
