package io.d3j.plot;

import io.d3j.format.Formats;
import io.d3j.path.Bounds;
import io.d3j.path.PathOps;
import io.d3j.selection.Selection;
import java.util.List;
import java.util.Map;

/** Text of one or more lines at a point: what draws it also knows the room it takes. */
record Label(
    String text, double x, double y, Alignment horizontal, Alignment vertical, double rotate) {
  private static final double CAP_HEIGHT = 0.71;
  private static final double HALF_X_HEIGHT = 0.32;
  private static final double ASCENT = 0.8;
  private static final double DESCENT = 0.2;

  /** Returns the first baseline's distance below the point, in ems. */
  private double baseline(int lines) {
    return switch (vertical) {
      case START -> CAP_HEIGHT;
      case MIDDLE -> (2 * HALF_X_HEIGHT * 100 + 100 - 100 * lines) / 200;
      case END -> 1 - lines;
    };
  }

  /** Fills a text element, whose group is expected to set the text anchor. */
  void write(Selection<?> element) {
    List<String> lines = text.lines().toList();
    double baseline = baseline(Math.max(1, lines.size()));
    element.attr(
        "transform", PathOps.translate(x, y) + (rotate == 0 ? "" : " " + PathOps.rotate(rotate)));
    if (lines.size() < 2) {
      element
          .attr("y", baseline == 0 ? null : Formats.str(baseline, "em"))
          .text(lines.isEmpty() ? "" : lines.get(0));
      return;
    }
    int previous = -1;
    for (int i = 0; i < lines.size(); i++) {
      if (!lines.get(i).isEmpty()) {
        element
            .append("tspan")
            .attr("x", 0)
            .attr(
                previous < 0 ? "y" : "dy",
                Formats.str(previous < 0 ? baseline + i : i - previous, "em"))
            .text(lines.get(i));
        previous = i;
      }
    }
  }

  Bounds box(Ruler ruler, double size, Map<String, Object> constants) {
    List<String> lines = text.lines().toList();
    double width =
        lines.stream().mapToDouble(line -> ruler.width(line, size, constants)).max().orElse(0);
    double left = -width * horizontal.ordinal() / 2;
    double top = (baseline(lines.size()) - ASCENT) * size;
    double bottom = (baseline(lines.size()) + lines.size() - 1 + DESCENT) * size;
    double cos = StrictMath.cos(Math.toRadians(rotate));
    double sin = StrictMath.sin(Math.toRadians(rotate));
    double centerX = x + (left + width / 2) * cos - (top + bottom) / 2 * sin;
    double centerY = y + (left + width / 2) * sin + (top + bottom) / 2 * cos;
    double halfWidth = (Math.abs(width * cos) + Math.abs((bottom - top) * sin)) / 2;
    double halfHeight = (Math.abs(width * sin) + Math.abs((bottom - top) * cos)) / 2;
    return new Bounds(
        centerX - halfWidth, centerY - halfHeight, centerX + halfWidth, centerY + halfHeight);
  }
}
