package io.d3j.plot;

import io.d3j.path.PathOps;
import io.d3j.selection.Selection;
import java.util.Map;

/**
 * Writes titles and legends above a drawn plot and the caption below, and sizes the SVG. The view
 * box grows to hold them, so the plot keeps its coordinates.
 */
final class Surround {
  private static final double EDGE = 3;
  private static final double GAP = 6;

  private final Scene scene;
  private final Figure figure;

  Surround(Scene scene) {
    this.scene = scene;
    this.figure = scene.figure;
  }

  void draw() {
    Selection<Object> header = scene.svg.insert("g", "g").attr("text-anchor", "start");
    double top = paragraph(header, "title", figure.title, EDGE, 1.6, Map.of("fontWeight", "bold"));
    top = paragraph(header, "subtitle", figure.subtitle, top, 1.2, Map.of());
    top = new Legends(scene, header, EDGE).draw(top);
    if (top == EDGE) {
      header.remove();
      top = 0;
    } else {
      top = Math.ceil(top);
      header.attr("transform", PathOps.translate(0, -top));
    }
    double bottom = scene.outer.height();
    if (!figure.caption.isEmpty()) {
      bottom =
          Math.ceil(
              paragraph(
                  scene.svg.append("g").attr("text-anchor", "start"),
                  "caption",
                  figure.caption,
                  bottom + GAP,
                  1.1,
                  Map.of()));
    }
    double width = scene.outer.width();
    scene
        .svg
        .attr("width", width)
        .attr("height", top + bottom)
        .attr("viewBox", 0, -top, width, top + bottom)
        .attr(
            "aria-label",
            figure.ariaLabel != null || figure.title.isEmpty() ? figure.ariaLabel : figure.title)
        .attr("aria-description", figure.ariaDescription);
  }

  /** Writes wrapped text and returns where the next thing goes. */
  private double paragraph(
      Selection<Object> parent,
      String kind,
      String text,
      double top,
      double scale,
      Map<String, Object> font) {
    if (text.isEmpty()) {
      return top;
    }
    double size = figure.fontSize * scale;
    var label =
        new Label(
            scene.ruler.fit(text, scene.outer.width() - 2 * EDGE, size, font),
            EDGE,
            top + 1,
            Alignment.START,
            Alignment.START,
            0);
    label.write(
        parent
            .append("g")
            .attr("aria-label", kind)
            .attr("font-size", size)
            .attr("font-weight", font.get("fontWeight"))
            .append("text"));
    return label.box(scene.ruler, size, font).y1() + GAP;
  }
}
