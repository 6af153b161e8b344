package io.d3j.gallery.charts;

import static io.d3j.D3.*;
import static io.d3j.gallery.charts.Frames.*;

import io.d3j.selection.Selection;

/** Class sizes as nested circles. */
public final class Pack {
  private Pack() {}

  /** Draws the example. */
  public static Selection<?> draw() {
    var root = pack().size(700, 700).padding(3).apply(Flare.root());
    var color = scaleSequential(interpolateBlues).domain(-1, root.height() + 1);
    var svg = frame(700, 700);
    svg.selectAll("circle")
        .data(root.descendants())
        .join("circle")
        .attr("cx", d -> d.x())
        .attr("cy", d -> d.y())
        .attr("r", d -> d.r())
        .attr("fill", d -> color.apply(d.depth()));
    return svg;
  }
}
