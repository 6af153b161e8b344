package io.d3j.dom.internal.style;

import io.d3j.dom.internal.Ascii;
import io.d3j.dom.internal.css.Declaration;
import io.d3j.dom.internal.css.StyleSheet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/** Turns the declarations that apply to one element into its computed values. */
final class StyleBuilder {
  /** A browser's medium size for the lone family {@code monospace} is 13 pixels. */
  private static final double MONOSPACE_RATIO = 13 / Lengths.MEDIUM;

  /** Chromium keeps text legible unless some size above it was given outright. */
  private static final double SMALLEST_RELATIVE_SIZE = 6;

  private final @Nullable Element element;
  private final ComputedStyle parent;
  private final Map<String, String> own = new HashMap<>();
  private double nominalSize;
  private boolean followsMedium;
  private double fontSize;

  /** Geometry such as {@code x: inherit} comes from the parent's attribute, not its values. */
  boolean mayHaveReadParentAttribute;

  StyleBuilder(@Nullable Element element, ComputedStyle parent) {
    this.element = element;
    this.parent = parent;
    this.nominalSize = parent.size.nominal();
    this.followsMedium = parent.size.followsMedium();
  }

  /** Applies declarations weakest first, so that an invalid one leaves the one before in force. */
  ComputedStyle build(List<Declaration> cascade) {
    Map<String, String> variables = Variables.resolve(cascade, parent.variables);
    List<Declaration> longhands = new ArrayList<>();
    for (Declaration declaration : cascade) {
      if (!declaration.property().startsWith("--")) {
        String value = Variables.substitute(declaration.value(), variables);
        Shorthands.expand(declaration.property(), value == null ? "unset" : value, longhands);
      }
    }
    // Lengths in em need the font first.
    for (Declaration longhand : longhands) {
      if (longhand.property().equals("font-size")) {
        applyFontSize(Ascii.lower(longhand.value()));
      } else if (longhand.property().equals("font-family")) {
        apply(longhand.property(), longhand.value());
      }
    }
    boolean monospace =
        own.getOrDefault("font-family", parent.get("font-family")).equals("monospace");
    fontSize = followsMedium && monospace ? nominalSize * MONOSPACE_RATIO : nominalSize;
    if (followsMedium && fontSize > 0) {
      fontSize = Math.max(fontSize, SMALLEST_RELATIVE_SIZE);
    }
    for (Declaration longhand : longhands) {
      if (!longhand.property().equals("font-size") && !longhand.property().equals("font-family")) {
        apply(longhand.property(), longhand.value());
      }
    }
    double root = parent.element == null ? fontSize : parent.size.root();
    var size = new ComputedStyle.FontSize(fontSize, nominalSize, followsMedium, root);
    return new ComputedStyle(element, parent, own, variables, size);
  }

  private void applyFontSize(String value) {
    String size = Shorthands.isGlobal(value) && !value.equals("initial") ? "1em" : value;
    double pixels = FontValues.size(size, parent.size.nominal(), parent.size.root());
    if (!Double.isNaN(pixels)) {
      own.put("font-size", size);
      nominalSize = pixels;
      followsMedium =
          FontValues.isRelativeSize(size)
              ? parent.size.followsMedium()
              : !Double.isNaN(FontValues.keywordSize(size));
    }
  }

  private void apply(String name, String value) {
    Property property = Property.named(name);
    String word = Ascii.lower(value);
    if (word.equals("inherit") || (name.equals("color") && word.equals(CssColors.CURRENT))) {
      own.put(name, parent.unresolved(name));
      mayHaveReadParentAttribute |= property != null && !property.inherited();
    } else if (word.equals("initial")) {
      own.put(name, property == null ? "" : property.initial());
    } else if (Shorthands.isGlobal(word)) {
      own.remove(name);
    } else if (!value.isEmpty()) {
      String computed =
          property == null
              ? value
              : property.keywords().contains(word) ? word : compute(property.type(), value, word);
      if (computed != null) {
        own.put(name, computed);
      }
    }
  }

  private @Nullable String compute(Property.Type type, String value, String word) {
    return switch (type) {
      case COLOR -> CssColors.compute(value);
      case PAINT -> word.startsWith("url(") ? paintServer(value) : CssColors.compute(value);
      case OPACITY -> print(Math.min(Math.max(Lengths.amount(value, 1), 0), 1), "");
      case NUMBER -> print(Lengths.number(value), "");
      case LENGTH -> length(value);
      case WIDTH -> value.startsWith("-") ? null : length(value);
      case DASHES -> dashes(value);
      case REFERENCE -> word.startsWith("url(") ? reference(value) : value;
      case WEIGHT -> print(FontValues.weight(word, parent.fontWeight()), "");
      case FAMILIES -> FontValues.printFamilies(value);
      case KEYWORD -> null;
      case ANY -> value.indexOf('(') < 0 ? word : value;
    };
  }

  private @Nullable String length(String value) {
    if (value.startsWith("calc(")) {
      return value;
    }
    return value.endsWith("%")
        ? print(Lengths.amount(value, 100), "%")
        : print(Lengths.pixels(value, fontSize, parent.size.root(), 0), "px");
  }

  private @Nullable String dashes(String value) {
    var dashes = new StringJoiner(", ");
    for (String dash : StyleSheet.split(value.replace(',', ' '), ' ')) {
      String length = dash.startsWith("-") ? null : length(dash);
      if (length == null) {
        return null;
      }
      dashes.add(length);
    }
    return dashes.toString();
  }

  private static String paintServer(String value) {
    int end = Math.min(StyleSheet.closingBracket(value, 4) + 1, value.length());
    String fallback = value.substring(end).strip();
    String color = fallback.equals("none") ? fallback : CssColors.compute(fallback);
    return reference(value.substring(0, end)) + (color == null ? "" : " " + color);
  }

  private static String reference(String value) {
    int close = StyleSheet.closingBracket(value, 4);
    String rest = value.substring(Math.min(close + 1, value.length()));
    return "url(\"" + FontValues.unquote(value.substring(4, close).strip()) + "\")" + rest;
  }

  private static @Nullable String print(double value, String unit) {
    return Double.isFinite(value) ? Lengths.print(value) + unit : null;
  }
}
