package io.d3j.plot;

import io.d3j.selection.Selections;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.w3c.dom.Element;

/**
 * A drawn element with its groups' shifts and styles resolved, so that only what shows is compared.
 */
record Shape(String description, List<Double> numbers) {
  private static final Pattern NUMBER = Pattern.compile("-?[\\d.]+(?:e[-+]?\\d+)?");
  private static final Map<String, String> INITIAL =
      Map.of(
          "aria-label",
          "",
          "fill",
          "currentColor",
          "stroke",
          "none",
          "stroke-width",
          "1",
          "fill-opacity",
          "1",
          "stroke-opacity",
          "1",
          "text-anchor",
          "middle");

  static List<Shape> allOf(Element svg) {
    List<Shape> shapes = new ArrayList<>();
    collect(svg, INITIAL, 0, 0, shapes);
    return shapes;
  }

  private static void collect(
      Element element,
      Map<String, String> inherited,
      double parentX,
      double parentY,
      List<Shape> shapes) {
    Map<String, String> style = new HashMap<>(inherited);
    style.replaceAll(
        (name, value) -> element.hasAttribute(name) ? element.getAttribute(name) : value);
    List<Double> transform = numbers(element.getAttribute("transform"));
    double x = parentX + (transform.isEmpty() ? 0 : transform.get(0));
    double y = parentY + (transform.isEmpty() ? 0 : transform.get(1));
    if (List.of("svg", "g").contains(element.getTagName())) {
      Selections.select(element)
          .selectChildren()
          .forEach(child -> collect(child, style, x, y, shapes));
    } else {
      shapes.add(
          new Shape(
              describe(element, style),
              geometry(element, style, x, y, transform.size() > 2 ? transform.get(2) : 0)));
    }
  }

  private static String describe(Element element, Map<String, String> style) {
    String tag = element.getTagName();
    String commands = NUMBER.matcher(element.getAttribute("d")).replaceAll("").replace(",", "");
    return String.join(
        "|",
        style.get("aria-label"),
        tag,
        tag.equals("line") ? "" : plain(style.get("fill")),
        plain(style.get("stroke")),
        tag.equals("text") ? style.get("text-anchor") : "",
        element.getTextContent(),
        commands);
  }

  /** Plot leaves two colours to the page's theme, where d3j writes the light theme's. */
  private static String plain(String color) {
    return color
        .replace("var(--plot-background)", "white")
        .replace("light-dark(#ccc, #555)", "#ccc");
  }

  private static List<Double> geometry(
      Element element, Map<String, String> style, double x, double y, double rotation) {
    List<Double> all = new ArrayList<>(List.of(rotation));
    for (String name : List.of("stroke-width", "fill-opacity", "stroke-opacity")) {
      all.addAll(numbers(style.get(name)));
    }
    switch (element.getTagName()) {
      case "circle" ->
          all.addAll(
              List.of(x + number(element, "cx"), y + number(element, "cy"), number(element, "r")));
      case "rect" ->
          all.addAll(
              List.of(
                  x + number(element, "x"),
                  y + number(element, "y"),
                  number(element, "width"),
                  number(element, "height")));
      case "line" -> {
        all.addAll(
            List.of(x + number(element, "x1"), x + number(element, "x2")).stream()
                .sorted()
                .toList());
        all.addAll(
            List.of(y + number(element, "y1"), y + number(element, "y2")).stream()
                .sorted()
                .toList());
      }
      case "text" -> {
        // Plot puts an axis's label relative to its margin or facets; d3j, at the plot's edge.
        if (!style.get("aria-label").endsWith("axis label")) {
          all.addAll(List.of(x, y));
        }
        all.add(
            number(
                element.getFirstChild() instanceof Element line && line.getTagName().equals("tspan")
                    ? line
                    : element,
                "y"));
      }
      default -> {
        all.addAll(List.of(x, y));
        all.addAll(numbers(element.getAttribute("d")));
      }
    }
    return all;
  }

  private static double number(Element element, String name) {
    return numbers(element.getAttribute(name)).stream().findFirst().orElse(0.0);
  }

  private static List<Double> numbers(String text) {
    return NUMBER.matcher(text).results().map(match -> Double.valueOf(match.group())).toList();
  }
}
