package io.d3j.dom.internal.css;

import static io.d3j.dom.internal.css.CssScanner.END;

import io.d3j.dom.internal.Ascii;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rules of a {@code <style>} element that hold on a light screen of unknown size. */
public record StyleSheet(List<Rule> rules) {
  /** One member of a selector list, so that its specificity is the same for every match. */
  public record Rule(Selector selector, List<Declaration> declarations) {}

  /** Parses as a browser does, passing over what is malformed. Nothing is imported. */
  public static StyleSheet parse(String css) {
    List<Rule> rules = new ArrayList<>();
    var in = new CssScanner(css);
    for (in.skipSpace(); in.peek() != END; in.skipSpace()) {
      // A group that holds was entered without a note of it, so its end is met here.
      if (in.take('}') || skip(in, "<!--") || skip(in, "-->")) {
        continue;
      }
      boolean atRule = in.take('@');
      String keyword = atRule ? Ascii.lower(in.name()) : "";
      String prelude = upTo(in, atRule ? "{;" : "{");
      if (!in.take('{')) {
        in.take(';');
      } else if (!atRule || !groupHolds(keyword, prelude)) {
        String block = upTo(in, "}");
        in.take('}');
        if (!atRule) {
          addRules(prelude, declarations(block), rules);
        }
      }
    }
    return new StyleSheet(List.copyOf(rules));
  }

  /** Parses a block, keeping repeats of a property: the last may turn out to be invalid. */
  public static List<Declaration> declarations(String block) {
    List<Declaration> declarations = new ArrayList<>();
    for (String declaration : split(block, ';')) {
      declarations.addAll(Declarations.parse(declaration).list());
    }
    return List.copyOf(declarations);
  }

  /** Returns whether a media query list holds. One that asks for a size does not. */
  public static boolean mediaHolds(String queries) {
    for (String query : split(Ascii.lower(queries), ',')) {
      if (List.of(query.split(" and ", -1)).stream().allMatch(StyleSheet::termHolds)) {
        return true;
      }
    }
    return queries.isBlank();
  }

  private static boolean termHolds(String term) {
    return switch (term.replace(" ", "")) {
      case "all", "screen", "onlyscreen", "notprint", "(prefers-color-scheme:light)" -> true;
      default -> false;
    };
  }

  /** Splits a value at the separators that are outside brackets and strings; drops blank parts. */
  public static List<String> split(String value, char separator) {
    List<String> parts = new ArrayList<>();
    var in = new CssScanner(value);
    do {
      String part = upTo(in, String.valueOf(separator)).strip();
      if (!part.isEmpty()) {
        parts.add(part);
      }
    } while (in.take(separator));
    return parts;
  }

  /** Returns the index of the bracket that closes the one before an index, or the length. */
  public static int closingBracket(String value, int from) {
    var in = new CssScanner(value);
    in.position = from;
    upTo(in, ")");
    return in.position;
  }

  private static boolean groupHolds(String keyword, String prelude) {
    return switch (keyword) {
      case "media" -> mediaHolds(prelude);
      case "supports" -> !prelude.strip().startsWith("not");
      default -> keyword.equals("layer");
    };
  }

  private static void addRules(String selectors, List<Declaration> block, List<Rule> rules) {
    for (String member : split(selectors, ',')) {
      Selector selector = compileOrNull(member);
      if (selector != null) {
        rules.add(new Rule(selector, block));
      }
    }
  }

  private static @Nullable Selector compileOrNull(String selector) {
    try {
      return Selector.compile(selector);
    } catch (IllegalArgumentException malformed) {
      return null; // CSS requires that it be passed over, and the rest of the sheet kept.
    }
  }

  private static boolean skip(CssScanner in, String mark) {
    boolean found = in.text.startsWith(mark, in.position);
    in.position += found ? mark.length() : 0;
    return found;
  }

  private static String upTo(CssScanner in, String stops) {
    int start = in.position;
    int depth = 0;
    for (in.skipComments(); in.peek() != END; in.skipComments()) {
      int c = in.peek();
      if (depth == 0 && stops.indexOf(c) >= 0) {
        break;
      }
      if (c == '"' || c == '\'') {
        in.string();
      } else {
        in.character();
        depth += "([{".indexOf(c) >= 0 ? 1 : depth > 0 && ")]}".indexOf(c) >= 0 ? -1 : 0;
      }
    }
    return in.text.substring(start, in.position);
  }
}
