package io.d3j.array;

import io.d3j.array.internal.Keys;
import io.d3j.array.internal.Numbers;
import java.time.Instant;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * The orders behind {@code ascending} and {@code descending}. Numbers compare by value whatever
 * their class, dates by their instant, and other values by {@link Comparable}. Null and NaN come
 * last in both directions.
 */
public enum NaturalOrder implements Comparator<@Nullable Object> {
  /** Least first. */
  ASCENDING,
  /** Greatest first. */
  DESCENDING;

  /**
   * Returns -1, 0 or 1.
   *
   * @throws IllegalArgumentException if the values have no order between them
   */
  @Override
  public int compare(@Nullable Object a, @Nullable Object b) {
    if (a == null || b == null || isMissing(a) || isMissing(b)) {
      return Boolean.compare(isMissing(a), isMissing(b));
    }
    return Integer.signum(this == ASCENDING ? comparePresent(a, b) : comparePresent(b, a));
  }

  static boolean isMissing(@Nullable Object value) {
    return value == null || (value instanceof Number number && Double.isNaN(number.doubleValue()));
  }

  /** Compares numbers with NaN last and the two zeros equal. */
  static int compareNumbers(double a, double b) {
    return a == b ? 0 : Double.compare(a, b);
  }

  private static int comparePresent(Object a, Object b) {
    if (a instanceof Number x && b instanceof Number y) {
      int order = compareNumbers(x.doubleValue(), y.doubleValue());
      return order == 0 && a instanceof Long i && b instanceof Long j ? i.compareTo(j) : order;
    }
    if (a instanceof String x && b instanceof String y) {
      return x.compareTo(y);
    }
    Instant first = Numbers.moment(a);
    Instant second = Numbers.moment(b);
    if (first != null && second != null) {
      return first.compareTo(second);
    }
    if ((first != null && b instanceof Number) || (second != null && a instanceof Number)) {
      return compareNumbers(Numbers.of(a), Numbers.of(b));
    }
    try {
      @SuppressWarnings("unchecked") // A mismatch is caught below.
      var comparable = (Comparable<Object>) Keys.intern(a);
      return comparable.compareTo(Keys.intern(b));
    } catch (ClassCastException e) {
      throw new IllegalArgumentException(
          "Cannot order "
              + Numbers.describe(a)
              + " and "
              + Numbers.describe(b)
              + ": give an accessor or a comparator",
          e);
    }
  }
}
