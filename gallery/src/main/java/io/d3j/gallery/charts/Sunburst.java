package io.d3j.gallery.charts;

import static io.d3j.D3.*;
import static io.d3j.gallery.charts.Frames.*;
import static java.util.Objects.requireNonNull;

import io.d3j.hierarchy.Node;
import io.d3j.selection.Selection;

/** A partition in polar coordinates. */
public final class Sunburst {
  private Sunburst() {}

  /** Draws the example. */
  public static Selection<?> draw() {
    var root = partition().size(2 * Math.PI, 340).apply(Flare.root());
    var branches = requireNonNull(root.children());
    var color = scaleOrdinal(quantize(interpolateRainbow, branches.size() + 1));
    var arc =
        arc()
            .startAngle(Node<Flare>::x0)
            .endAngle(Node::x1)
            .padAngle(0.003)
            .innerRadius(Node::y0)
            .outerRadius(d -> d.y1() - 1);
    var svg = centred(700);
    svg.selectAll("path")
        .data(filter(root.descendants(), d -> d.depth() > 0))
        .join("path")
        .attr("fill", d -> color.apply(Flare.branch(d)))
        .attr("d", arc);
    return svg;
  }
}
