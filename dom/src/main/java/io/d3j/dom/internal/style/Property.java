package io.d3j.dom.internal.style;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What SVG 2 and CSS say of a property. One that is not listed keeps its value as written and is
 * not inherited.
 *
 * @param keywords the words that it takes beside the values of its type
 * @param isAttribute whether an SVG attribute of its name sets it
 */
record Property(
    Type type, String initial, List<String> keywords, boolean inherited, boolean isAttribute) {
  enum Type {
    COLOR,
    PAINT,
    OPACITY,
    NUMBER,
    LENGTH,
    WIDTH,
    DASHES,
    REFERENCE,
    WEIGHT,
    FAMILIES,
    KEYWORD,
    ANY
  }

  private static final Map<String, Property> ALL = new HashMap<>();

  static {
    String baselines =
        "auto alphabetic ideographic middle central mathematical hanging text-before-edge"
            + " text-after-edge";
    group(true, true)
        .add("color", Type.COLOR, "rgb(0, 0, 0)")
        .add("fill", Type.PAINT, "rgb(0, 0, 0)", "none context-fill context-stroke")
        .add("stroke", Type.PAINT, "none", "none context-fill context-stroke")
        .add("fill-opacity stroke-opacity", Type.OPACITY, "1")
        .add("fill-rule clip-rule", Type.KEYWORD, "nonzero", "nonzero evenodd")
        .add("stroke-width", Type.WIDTH, "1px")
        .add("stroke-dashoffset", Type.LENGTH, "0px")
        .add("stroke-dasharray", Type.DASHES, "none", "none")
        .add("stroke-linecap", Type.KEYWORD, "butt", "butt round square")
        .add("stroke-linejoin", Type.KEYWORD, "miter", "miter round bevel")
        .add("stroke-miterlimit", Type.NUMBER, "4")
        .add("marker-start marker-mid marker-end", Type.REFERENCE, "none", "none")
        .add("font-family", Type.FAMILIES, "\"Times New Roman\"")
        .add("font-size", Type.ANY, "16px")
        .add("font-weight", Type.WEIGHT, "400")
        .add("font-style", Type.KEYWORD, "normal", "normal italic oblique")
        .add("font-variant paint-order", Type.ANY, "normal")
        .add("font-stretch", Type.ANY, "100%")
        .add("letter-spacing", Type.LENGTH, "normal", "normal")
        .add("word-spacing", Type.LENGTH, "0px", "normal")
        .add("text-anchor", Type.KEYWORD, "start", "start middle end")
        .add("dominant-baseline", Type.KEYWORD, "auto", baselines)
        .add("direction", Type.KEYWORD, "ltr", "ltr rtl")
        .add("writing-mode", Type.ANY, "horizontal-tb")
        .add("visibility", Type.KEYWORD, "visible", "visible hidden collapse")
        .add("cursor pointer-events shape-rendering text-rendering", Type.ANY, "auto")
        .add("image-rendering", Type.ANY, "auto")
        .add("color-interpolation", Type.ANY, "srgb")
        .add("color-interpolation-filters", Type.ANY, "linearrgb");
    group(true, false)
        .add("white-space font-variant-numeric", Type.ANY, "normal")
        .add("line-height", Type.ANY, "normal")
        .add("font-kerning", Type.KEYWORD, "auto", "auto normal none")
        .add("text-align", Type.ANY, "start")
        .add("text-shadow", Type.ANY, "none")
        .add("text-transform", Type.KEYWORD, "none", "none uppercase lowercase capitalize");
    group(false, true)
        .add("opacity stop-opacity flood-opacity", Type.OPACITY, "1")
        .add("stop-color flood-color", Type.COLOR, "rgb(0, 0, 0)")
        .add("lighting-color", Type.COLOR, "rgb(255, 255, 255)")
        .add("display", Type.ANY, "inline")
        .add("overflow", Type.ANY, "visible")
        .add("clip-path mask filter", Type.REFERENCE, "none", "none")
        .add("vector-effect text-decoration", Type.ANY, "none")
        .add(
            "alignment-baseline",
            Type.KEYWORD,
            "auto",
            baselines + " baseline before-edge after-edge")
        .add("baseline-shift", Type.LENGTH, "0px", "baseline sub super")
        .add("transform-origin", Type.ANY, "0px 0px")
        .add("unicode-bidi", Type.ANY, "normal");
    group(false, false)
        .add("background-color", Type.COLOR, "rgba(0, 0, 0, 0)")
        .add("border-color outline-color", Type.COLOR, "currentcolor")
        .add("x y cx cy r", Type.LENGTH, "0px")
        .add("width height rx ry left top right bottom", Type.LENGTH, "auto", "auto")
        .add("margin-left margin-top margin-right margin-bottom", Type.LENGTH, "0px", "auto")
        .add("padding-left padding-top padding-right padding-bottom", Type.LENGTH, "0px")
        .add("margin padding border-radius border-width", Type.ANY, "0px")
        .add("transform", Type.ANY, "none")
        .add("transform-box", Type.ANY, "view-box")
        .add("position", Type.ANY, "static")
        .add("mix-blend-mode", Type.ANY, "normal");
  }

  private record Group(boolean inherited, boolean isAttribute) {
    Group add(String names, Type type, String initial) {
      return add(names, type, initial, "");
    }

    Group add(String names, Type type, String initial, String keywords) {
      List<String> words = keywords.isEmpty() ? List.of() : List.of(keywords.split(" ", -1));
      for (String name : names.split(" ", -1)) {
        ALL.put(name, new Property(type, initial, words, inherited, isAttribute));
      }
      return this;
    }
  }

  private static Group group(boolean inherited, boolean isAttribute) {
    return new Group(inherited, isAttribute);
  }

  static @Nullable Property named(String name) {
    return ALL.get(name);
  }
}
