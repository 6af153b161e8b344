package io.d3j.selection;

import io.d3j.array.internal.Keys;
import io.d3j.format.internal.ValueText;
import org.jspecify.annotations.Nullable;

/**
 * Decides which keys match. D3 compares keys as text, so the number 1 matches an id of "1"; that
 * holds here too, but objects other than numbers and text are compared by {@code equals}.
 */
final class JoinKeys {
  private static final int LONGEST_INT = "-2147483648".length();

  private JoinKeys() {}

  /** Returns what to hash in place of a key. Whole numbers, the commonest, are never printed. */
  static Object normalize(@Nullable Object key) {
    if (key instanceof Integer) {
      return key;
    }
    if (key instanceof String text) {
      return fromText(text);
    }
    if (key instanceof Boolean
        || key instanceof CharSequence
        || key instanceof Character
        || key instanceof Enum<?>
        || (key != null && key.getClass().isArray())) {
      return fromText(ValueText.of(key));
    }
    Object interned = Keys.intern(key);
    return interned instanceof Number && !(interned instanceof Integer)
        ? ValueText.of(interned)
        : interned;
  }

  private static Object fromText(String text) {
    int start = text.startsWith("-") ? 1 : 0;
    if (text.length() == start
        || text.length() > LONGEST_INT
        || (text.charAt(start) == '0' && text.length() > 1)) {
      return text;
    }
    long value = 0;
    for (int i = start; i < text.length(); i++) {
      char digit = text.charAt(i);
      if (digit < '0' || digit > '9') {
        return text;
      }
      value = value * 10 + (digit - '0');
    }
    value = start == 0 ? value : -value;
    return value == (int) value ? Integer.valueOf((int) value) : text;
  }
}
