package io.d3j.format.internal;

import java.lang.reflect.Array;
import java.util.Collection;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Turns any value into text as JavaScript's {@code String(value)} does. */
public final class ValueText {
  private ValueText() {}

  /** Numbers print without a trailing {@code .0}; collections and arrays join with commas. */
  public static String of(@Nullable Object value) {
    if (value instanceof String text) {
      return text;
    }
    if (value instanceof Double number) {
      return NumberText.of(number);
    }
    if (value instanceof Float number) {
      // Through its own text, so that 0.1f stays 0.1.
      return NumberText.of(Double.parseDouble(number.toString()));
    }
    if (value instanceof Collection<?> items) {
      return join(items.toArray());
    }
    return value != null && value.getClass().isArray() ? join(value) : String.valueOf(value);
  }

  /** Returns the texts of several values, end to end. */
  public static String concat(@Nullable Object[] parts) {
    var text = new StringBuilder(32);
    for (Object part : parts) {
      text.append(of(part));
    }
    return text.toString();
  }

  private static String join(Object array) {
    var joined = new StringJoiner(",");
    for (int i = 0, n = Array.getLength(array); i < n; i++) {
      Object item = Array.get(array, i);
      joined.add(item == null ? "" : of(item));
    }
    return joined.toString();
  }
}
