package io.d3j.dom.internal.style;

import io.d3j.dom.internal.css.Declaration;
import io.d3j.dom.internal.css.StyleSheet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Custom properties and {@code var()}. */
final class Variables {
  // A value past either bound is invalid, as CSS Variables advises against runaway expansion.
  private static final int LONGEST_VALUE = 1 << 20;
  private static final int LONGEST_CHAIN = 64;

  private Variables() {}

  /** Returns an element's variables, free of references; those in a cycle are left out. */
  static Map<String, String> resolve(List<Declaration> cascade, Map<String, String> inherited) {
    Map<String, String> pending = new LinkedHashMap<>();
    for (Declaration declaration : cascade) {
      if (declaration.property().startsWith("--")) {
        pending.put(declaration.property(), declaration.value());
      }
    }
    pending.values().removeIf(value -> value.equals("inherit") || value.equals("unset"));
    if (pending.isEmpty()) {
      return inherited;
    }
    Map<String, String> known = new HashMap<>(inherited);
    known.keySet().removeAll(pending.keySet());
    pending.values().removeIf("initial"::equals);
    for (int round = 0; round < LONGEST_CHAIN && !pending.isEmpty(); round++) {
      for (String name : List.copyOf(pending.keySet())) {
        String written = pending.getOrDefault(name, "");
        if (!awaits(written, pending)) {
          pending.remove(name);
          String value = substitute(written, known);
          if (value != null) {
            known.put(name, value);
          }
        }
      }
    }
    return known;
  }

  private static boolean awaits(String value, Map<String, String> pending) {
    for (int at = next(value, 0); at >= 0; at = next(value, at + 1)) {
      if (pending.containsKey(value.substring(at + 4, nameEnd(value, at)).strip())) {
        return true;
      }
    }
    return false;
  }

  /** Returns null if a variable is unknown and has no fallback. */
  static @Nullable String substitute(String written, Map<String, String> variables) {
    String value = written;
    int fallbacks = 0;
    for (int at = next(value, 0); at >= 0; at = next(value, at)) {
      int nameEnd = nameEnd(value, at);
      int close = StyleSheet.closingBracket(value, at + 4);
      String replacement = variables.get(value.substring(at + 4, nameEnd).strip());
      if (replacement == null && nameEnd < close && fallbacks++ < LONGEST_CHAIN) {
        replacement = value.substring(nameEnd + 1, close).strip();
      }
      if (replacement == null || close == value.length() || value.length() > LONGEST_VALUE) {
        return null;
      }
      value = value.substring(0, at) + replacement + value.substring(close + 1);
    }
    return value;
  }

  private static int next(String value, int from) {
    return value.indexOf("var(", from);
  }

  private static int nameEnd(String value, int at) {
    int end = at + 4;
    while (end < value.length() && value.charAt(end) != ',' && value.charAt(end) != ')') {
      end++;
    }
    return end;
  }
}
