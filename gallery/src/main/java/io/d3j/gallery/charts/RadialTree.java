package io.d3j.gallery.charts;

import static io.d3j.D3.*;
import static io.d3j.gallery.charts.Frames.*;

import io.d3j.selection.Selection;

/** A tidy tree in polar coordinates. */
public final class RadialTree {
  private RadialTree() {}

  /** Draws the example. */
  public static Selection<?> draw() {
    var root =
        tree()
            .size(2 * Math.PI, 360)
            .separation((a, b) -> (a.parent() == b.parent() ? 1.0 : 2.0) / a.depth())
            .apply(Flare.root());
    var svg = centred(W);
    svg.append("g")
        .attr("fill", "none")
        .attr("stroke", "#999")
        .selectAll("path")
        .data(root.links())
        .join("path")
        .attr("d", linkRadial().angle(d -> d.x()).radius(d -> d.y()));
    svg.append("g")
        .selectAll("text")
        .data(root.leaves())
        .join("text")
        .attr("dy", "0.31em")
        .attr("transform", d -> rotate(d.x() * 180 / Math.PI - 90) + " " + translate(d.y() + 4, 0))
        .text(d -> d.data().name());
    return svg;
  }
}
