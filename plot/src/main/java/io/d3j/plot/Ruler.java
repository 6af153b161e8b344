package io.d3j.plot;

import io.d3j.selection.Selection;
import java.util.HashMap;
import java.util.Map;
import java.util.StringJoiner;

/** Measures text in a plot's font. */
final class Ruler {
  final double fontSize;
  private final Selection<?> svg;
  private final Map<String, Double> widths = new HashMap<>();

  Ruler(Selection<?> svg, double fontSize) {
    this.svg = svg;
    this.fontSize = fontSize;
  }

  double width(String line) {
    return width(line, fontSize, Map.of());
  }

  /** Returns the width of a line, in a font that the constants of a mark may alter. */
  double width(String line, double size, Map<String, Object> constants) {
    Object weight = constants.get("fontWeight");
    Object family = constants.get("fontFamily");
    return size
        / fontSize
        * widths.computeIfAbsent(
            weight + "/" + family + "/" + line,
            key -> {
              Selection<?> probe =
                  svg.append("text")
                      .attr("font-weight", weight)
                      .attr("font-family", family)
                      .text(line);
              double width = probe.getComputedTextLength();
              probe.remove();
              return width;
            });
  }

  /** Breaks text at spaces so that its lines are no wider than given, where its words allow. */
  String wrap(String text, double limit, double size, Map<String, Object> constants) {
    var lines = new StringJoiner("\n");
    text.lines()
        .forEach(
            paragraph -> {
              String line = "";
              for (String word : paragraph.split(" ", -1)) {
                String longer = line.isEmpty() ? word : line + " " + word;
                boolean full = !line.isEmpty() && width(longer, size, constants) > limit;
                if (full) {
                  lines.add(line);
                }
                line = full ? word : longer;
              }
              lines.add(line);
            });
    return lines.toString();
  }
}
