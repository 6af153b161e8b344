package io.d3j.dom.internal.style;

import io.d3j.dom.internal.Ascii;
import io.d3j.dom.internal.css.StyleSheet;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** Font sizes, weights and families, by CSS Fonts Level 4. */
final class FontValues {
  private static final double SIZE_STEP = 1.2;

  private FontValues() {}

  /** Returns a size in pixels, or NaN. */
  static double size(String value, double parent, double root) {
    double keyword = keywordSize(value);
    if (!Double.isNaN(keyword)) {
      return keyword;
    }
    double size =
        switch (value) {
          case "larger" -> parent * SIZE_STEP;
          case "smaller" -> parent / SIZE_STEP;
          default ->
              Lengths.number(value) > 0 ? Double.NaN : Lengths.pixels(value, parent, root, parent);
        };
    return size >= 0 ? size : Double.NaN;
  }

  static double keywordSize(String value) {
    return switch (value) {
      case "xx-small" -> 9;
      case "x-small" -> 10;
      case "small" -> 13;
      case "medium", "initial" -> Lengths.MEDIUM;
      case "large" -> 18;
      case "x-large" -> 24;
      case "xx-large" -> 32;
      case "xxx-large" -> 48;
      default -> Double.NaN;
    };
  }

  static boolean isRelativeSize(String value) {
    return value.endsWith("%")
        || (value.endsWith("em") && !value.endsWith("rem"))
        || value.equals("larger")
        || value.equals("smaller");
  }

  /** Returns a weight from 1 to 1000, or NaN. */
  static double weight(String value, double parent) {
    double weight =
        switch (value) {
          case "normal" -> 400;
          case "bold" -> 700;
          case "bolder" -> parent < 350 ? 400 : parent < 550 ? 700 : Math.max(parent, 900);
          case "lighter" -> parent < 550 ? Math.min(parent, 100) : parent < 750 ? 400 : 700;
          default -> Lengths.number(value);
        };
    return weight >= 1 && weight <= 1000 ? weight : Double.NaN;
  }

  static List<String> families(String value) {
    List<String> families = new ArrayList<>();
    for (String family : StyleSheet.split(value, ',')) {
      families.add(unquote(family));
    }
    return families;
  }

  static String printFamilies(String value) {
    var printed = new StringJoiner(", ");
    for (String family : families(value)) {
      boolean word =
          !family.isEmpty()
              && !Ascii.isDigit(family.charAt(0))
              && family.chars().allMatch(c -> c == '-' || c == '_' || Character.isLetterOrDigit(c));
      printed.add(word ? family : '"' + family + '"');
    }
    return printed.toString();
  }

  static String unquote(String text) {
    boolean quoted = text.length() > 1 && (text.charAt(0) == '"' || text.charAt(0) == '\'');
    return quoted ? text.substring(1, text.length() - 1) : text;
  }
}
