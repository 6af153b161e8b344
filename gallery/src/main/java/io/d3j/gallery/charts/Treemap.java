package io.d3j.gallery.charts;

import static io.d3j.D3.*;
import static io.d3j.gallery.charts.Frames.*;

import io.d3j.selection.Selection;

/** Class sizes as nested rectangles, with clipped labels. */
public final class Treemap {
  private Treemap() {}

  /** Draws the example. */
  public static Selection<?> draw() {
    var root = treemap().size(W, H).padding(1).round(true).apply(Flare.root());
    var color = scaleOrdinal(schemeTableau10);
    var svg = frame();
    var leaf =
        svg.selectAll("g")
            .data(root.leaves())
            .join("g")
            .attr("transform", d -> translate(d.x0(), d.y0()));
    leaf.append("rect")
        .attr("id", d -> "leaf-" + d.id())
        .attr("fill", d -> color.apply(Flare.branch(d)))
        .attr("fill-opacity", 0.6)
        .attr("width", d -> d.x1() - d.x0())
        .attr("height", d -> d.y1() - d.y0());
    leaf.append("clipPath")
        .attr("id", d -> "clip-" + d.id())
        .append("use")
        .attr("xlink:href", d -> "#leaf-" + d.id());
    leaf.append("text")
        .attr("clip-path", d -> "url(#clip-" + d.id() + ")")
        .attr("x", 3)
        .attr("y", "1.1em")
        .text(d -> d.data().name());
    return svg;
  }
}
