package io.d3j.export.internal.animation;

import java.util.Set;

/** What SMIL can do with each attribute and property. */
final class Vocabulary {
  static final Set<String> COLORS =
      words("fill stroke color stop-color flood-color lighting-color");

  /** Attributes whose numbers interpolate. */
  static final Set<String> NUMERIC =
      words(
          "x y x1 y1 x2 y2 cx cy fx fy r rx ry dx dy width height points viewBox offset startOffset textLength stdDeviation"
              + " opacity fill-opacity stroke-opacity stop-opacity flood-opacity stroke-width stroke-dashoffset stroke-dasharray font-size letter-spacing word-spacing");

  /** Properties that may be written, and so animated, as attributes. */
  static final Set<String> PRESENTATION =
      words(
          "fill stroke color stop-color flood-color lighting-color opacity fill-opacity stroke-opacity stop-opacity flood-opacity"
              + " stroke-width stroke-dashoffset stroke-dasharray stroke-linecap stroke-linejoin stroke-miterlimit fill-rule clip-rule font-size font-family font-weight font-style"
              + " letter-spacing word-spacing text-anchor dominant-baseline alignment-baseline visibility display clip-path mask filter marker-start marker-mid marker-end");

  /** Properties that only some elements take as attributes. */
  static final Set<String> GEOMETRY = words("x y cx cy r rx ry width height");

  static final Set<String> SHAPES = words("rect circle ellipse image svg foreignObject");

  static final Set<String> TEXTS = words("text tspan textPath a");

  static final Set<String> PAINT_SERVERS = words("linearGradient radialGradient pattern");

  /** Elements whose children cannot be hidden one by one. */
  static final Set<String> RIGID =
      words(
          "linearGradient radialGradient filter feMerge feComponentTransfer feDiffuseLighting feSpecularLighting foreignObject");

  /** Elements that show nothing, and keep their first content. */
  static final Set<String> NOTES = words("title desc metadata");

  /** Elements that would run code or load something. */
  static final Set<String> ACTIVE = words("script iframe object embed link meta video audio");

  private Vocabulary() {}

  private static Set<String> words(String words) {
    return Set.of(words.split(" ", -1));
  }

  /** Returns whether an attribute only describes its element, so that its first value will do. */
  static boolean isLabel(String name) {
    return name.equals("class")
        || name.equals("role")
        || name.startsWith("data-")
        || name.startsWith("aria-");
  }

  /** Returns whether browsers can animate an attribute to and from a value. */
  static boolean canAnimate(String name, String value) {
    if (value.isBlank() || value.indexOf(';') >= 0) {
      return false; // A semicolon would split a list of values.
    } else if (COLORS.contains(name)) {
      return value.startsWith("rgb");
    } else if (NUMERIC.contains(name)) {
      return "0123456789.+-".indexOf(value.strip().charAt(0)) >= 0
          && !value.contains("NaN")
          && !value.contains("Infinity");
    }
    return name.equals("d")
        ? value.strip().regionMatches(true, 0, "M", 0, 1)
        : PRESENTATION.contains(name);
  }
}
