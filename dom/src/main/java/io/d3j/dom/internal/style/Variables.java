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
  // All the variables of an element share the growth, or many could each repeat a long one.
  private static final int MOST_GROWTH = 1 << 20;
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
    int growthLeft = MOST_GROWTH;
    for (int round = 0; round < LONGEST_CHAIN && !pending.isEmpty(); round++) {
      for (String name : List.copyOf(pending.keySet())) {
        String written = pending.getOrDefault(name, "");
        if (!awaits(written, pending)) {
          pending.remove(name);
          String value = substitute(written, known, growthLeft);
          if (value != null) {
            known.put(name, value);
            growthLeft -= Math.min(growthLeft, Math.max(0, value.length() - written.length()));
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
    return substitute(written, variables, MOST_GROWTH);
  }

  private static @Nullable String substitute(
      String written, Map<String, String> variables, int mostGrowth) {
    if (next(written, 0) < 0) {
      return written;
    }
    var value = new StringBuilder();
    long longest = (long) written.length() + mostGrowth;
    return expand(written, variables, value, longest, 0) ? value.toString() : null;
  }

  private static boolean expand(
      String written, Map<String, String> variables, StringBuilder value, long longest, int depth) {
    int copied = 0;
    for (int at = next(written, 0); at >= 0; at = next(written, copied)) {
      int nameEnd = nameEnd(written, at);
      int close = StyleSheet.closingBracket(written, at + 4);
      if (close == written.length()) {
        return false;
      }
      value.append(written, copied, at);
      copied = close + 1;
      String known = variables.get(written.substring(at + 4, nameEnd).strip());
      if (known != null && value.length() + known.length() <= longest) {
        value.append(known);
      } else if (known != null
          || nameEnd >= close
          || depth == LONGEST_CHAIN
          || !expand(
              written.substring(nameEnd + 1, close).strip(),
              variables,
              value,
              longest,
              depth + 1)) {
        return false;
      }
    }
    value.append(written, copied, written.length());
    return true;
  }

  private static int next(String value, int from) {
    return value.indexOf("var(", from);
  }

  private static int nameEnd(String value, int at) {
    int end = at + 4;
    while (end < value.length() && ",()".indexOf(value.charAt(end)) < 0) {
      end++;
    }
    return end;
  }
}
