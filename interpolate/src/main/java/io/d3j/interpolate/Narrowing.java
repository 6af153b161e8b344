package io.d3j.interpolate;

import io.d3j.format.internal.NumberText;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Fits an interpolated double into the declared type of an array or a record component. */
final class Narrowing {
  private Narrowing() {}

  /** For record components, where 2.9999999 must not become 2. */
  static @Nullable Object rounded(@Nullable Object value, Class<?> type) {
    return value instanceof Double number && type != double.class && !type.isInstance(value)
        ? convert(number, Math.round(number), type)
        : value;
  }

  /** For arrays, as JavaScript's typed arrays do. */
  static @Nullable Object truncated(@Nullable Object value, Class<?> type) {
    return value instanceof Double number && !type.isInstance(value)
        ? convert(number, number.longValue(), type)
        : value;
  }

  private static Object convert(double exact, long whole, Class<?> type) {
    if (type == int.class || type == Integer.class) {
      return (int) whole;
    }
    if (type == long.class || type == Long.class) {
      return whole;
    }
    if (type == float.class || type == Float.class) {
      return (float) exact;
    }
    if (type == short.class || type == Short.class) {
      return (short) whole;
    }
    if (type == byte.class || type == Byte.class) {
      return (byte) whole;
    }
    if (type == BigInteger.class) {
      return BigInteger.valueOf(whole);
    }
    if (type == BigDecimal.class) {
      return new BigDecimal(NumberText.of(exact));
    }
    return exact;
  }
}
