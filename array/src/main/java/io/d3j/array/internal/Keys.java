package io.d3j.array.internal;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.util.Date;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Decides which values are one key: numbers by value whatever their box (0 and -0 are one, as are
 * all NaNs), moments by their instant, text by its characters, and the rest by {@code equals}.
 */
public final class Keys {
  private static final Object NULL = new Object();

  private Keys() {}

  /** Returns what to hash in place of a key. Never null, so that any map can hold it. */
  public static Object intern(@Nullable Object key) {
    if (key instanceof String || key instanceof Integer) {
      return key;
    }
    return key == null ? NULL : internOther(key);
  }

  /** Returns what to hash in place of a number. */
  public static Object intern(double key) {
    int whole = (int) key;
    if (whole == key) {
      return whole;
    }
    return key;
  }

  /** Returns whether two values are one key. */
  public static boolean same(@Nullable Object a, @Nullable Object b) {
    return Objects.equals(a, b) || intern(a).equals(intern(b));
  }

  private static Object internOther(Object key) {
    if (key instanceof Number number) {
      return internNumber(number);
    }
    if (key instanceof Date || key instanceof ZonedDateTime || key instanceof OffsetDateTime) {
      return instant(key);
    }
    return key instanceof Character || key instanceof StringBuilder ? key.toString() : key;
  }

  // The JDBC subclasses of Date refuse toInstant().
  @SuppressWarnings("JavaUtilDate")
  private static Instant instant(Object moment) {
    if (moment instanceof Date date) {
      return Instant.ofEpochMilli(date.getTime());
    }
    return moment instanceof ZonedDateTime zoned
        ? zoned.toInstant()
        : ((OffsetDateTime) moment).toInstant();
  }

  // Identifiers too long for a double stay apart rather than collapsing onto the nearest one.
  private static Object internNumber(Number number) {
    double value = number.doubleValue();
    BigDecimal exact;
    if (number instanceof Long whole && Math.abs(value) >= 0x1p53) {
      exact = BigDecimal.valueOf(whole);
    } else if (number instanceof BigInteger whole) {
      exact = new BigDecimal(whole);
    } else if (number instanceof BigDecimal decimal) {
      exact = decimal;
    } else {
      return intern(value);
    }
    exact = exact.stripTrailingZeros();
    boolean fitsDouble =
        Double.isFinite(value)
            && ((exact.precision() <= 15 && Math.abs(value) >= Double.MIN_NORMAL)
                || exact.compareTo(new BigDecimal(value)) == 0);
    return fitsDouble ? intern(value) : exact;
  }
}
