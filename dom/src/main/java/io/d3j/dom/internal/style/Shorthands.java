package io.d3j.dom.internal.style;

import io.d3j.dom.internal.Ascii;
import io.d3j.dom.internal.css.Declaration;
import io.d3j.dom.internal.css.StyleSheet;
import java.util.List;

/** Expands {@code font}, {@code marker} and the colour in {@code background}. */
final class Shorthands {
  private static final List<String> FONT =
      List.of(
          "font-style", "font-variant", "font-weight", "font-size", "line-height", "font-family");
  private static final List<String> MARKER = List.of("marker-start", "marker-mid", "marker-end");
  private static final List<String> GLOBAL = List.of("inherit", "initial", "unset", "revert");

  private Shorthands() {}

  static boolean isGlobal(String value) {
    return GLOBAL.contains(Ascii.lower(value));
  }

  static void expand(String name, String value, List<Declaration> into) {
    if (name.equals("font") && !isGlobal(value)) {
      expandFont(value, into);
    } else if (name.equals("font") || name.equals("marker")) {
      (name.equals("font") ? FONT : MARKER).forEach(longhand -> add(longhand, value, into));
    } else {
      add(name, value, into);
    }
    if (name.equals("background")) {
      add("background-color", "initial", into);
      StyleSheet.split(value, ' ').forEach(word -> add("background-color", word, into));
    }
  }

  private static void expandFont(String value, List<Declaration> into) {
    List<String> words = StyleSheet.split(String.join(" / ", StyleSheet.split(value, '/')), ' ');
    String[] parts = {"normal", "normal", "normal", "", "normal", ""};
    int next = 0;
    while (next < words.size() && parts[3].isEmpty()) {
      String word = Ascii.lower(words.get(next++));
      if (word.equals("italic") || word.equals("oblique")) {
        parts[0] = word;
      } else if (word.equals("small-caps")) {
        parts[1] = word;
      } else if (!word.equals("normal") && FontValues.weight(word, 400) > 0) {
        parts[2] = word;
      } else if (FontValues.size(word, 1, 1) >= 0) {
        parts[3] = word;
      } else if (!word.equals("normal")
          && !word.endsWith("condensed")
          && !word.endsWith("expanded")) {
        return;
      }
    }
    if (next + 1 < words.size() && words.get(next).equals("/")) {
      parts[4] = words.get(next + 1);
      next += 2;
    }
    parts[5] = String.join(" ", words.subList(next, words.size()));
    for (int i = 0; i < parts.length && !parts[5].isEmpty(); i++) {
      add(FONT.get(i), parts[i], into);
    }
  }

  private static void add(String name, String value, List<Declaration> into) {
    into.add(new Declaration(name, value, false));
  }
}
