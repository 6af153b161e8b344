package io.d3j.gallery.charts;

import static io.d3j.D3.*;
import static io.d3j.gallery.Assets.dataset;
import static io.d3j.gallery.charts.Frames.*;

import io.d3j.selection.Selection;

/** The heights of a volcano as filled contours. */
public final class Contours {
  private Contours() {}

  /** Draws the example. */
  public static Selection<?> draw() {
    var grid = json(dataset("volcano.json"));
    int width = grid.integer("width");
    int height = grid.integer("height");
    double[] values = grid.get("values").numbers();
    var color = scaleSequential(extent(values), interpolateMagma);
    var svg = frame(width * 10, height * 10);
    svg.selectAll("path")
        .data(contours().size(width, height).thresholds(20).apply(values))
        .join("path")
        .attr("fill", d -> color.apply(d.value()))
        .attr("d", geoPath(geoIdentity().scale(10)));
    return svg;
  }
}
