package io.d3j.array;

import java.util.Arrays;

/**
 * A maximum for each {@link Limit}. Immutable. There is no global setting: whatever enforces a
 * limit takes an instance, as a last argument or through a {@code limits} method.
 *
 * <pre>{@code
 * Limits roomy = Limits.DEFAULT.with(Limit.RANGE, 50_000_000);
 * }</pre>
 */
public final class Limits {
  /** The maxima that apply unless others are given. */
  public static final Limits DEFAULT = new Limits(defaultMaxima());

  private final long[] maxima;

  private Limits(long[] maxima) {
    this.maxima = maxima;
  }

  private static long[] defaultMaxima() {
    long[] maxima = new long[Limit.values().length];
    for (Limit limit : Limit.values()) {
      maxima[limit.ordinal()] = limit.defaultMaximum;
    }
    return maxima;
  }

  /** Returns the largest amount allowed. */
  public long get(Limit limit) {
    return maxima[limit.ordinal()];
  }

  /**
   * Returns a copy with one maximum changed.
   *
   * @throws IllegalArgumentException if the maximum is negative
   */
  public Limits with(Limit limit, long maximum) {
    if (maximum < 0) {
      throw new IllegalArgumentException(
          "Invalid maximum " + maximum + " for " + limit + ": it must not be negative");
    }
    long[] changed = maxima.clone();
    changed[limit.ordinal()] = maximum;
    return new Limits(changed);
  }

  /**
   * Refuses an amount above the maximum.
   *
   * @param subject what is counted, to open the message with, such as {@code "The number of bins"}
   * @throws LimitExceededException if the amount is above the maximum
   */
  public void check(Limit limit, double amount, String subject) {
    if (amount > (double) get(limit)) {
      throw new LimitExceededException(limit, get(limit), amount, subject);
    }
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Limits limits && Arrays.equals(maxima, limits.maxima);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(maxima);
  }

  @Override
  public String toString() {
    return Arrays.stream(Limit.values()).map(limit -> limit + "=" + get(limit)).toList().toString();
  }
}
