package io.d3j.gallery.charts;

import static io.d3j.D3.*;
import static io.d3j.gallery.charts.Frames.*;
import static java.util.Objects.requireNonNull;

import io.d3j.hierarchy.Node;
import io.d3j.selection.Selection;

/** Hierarchical edge bundling: who meets whom in Les Misérables, routed through their groups. */
public final class EdgeBundling {
  private EdgeBundling() {}

  /** Draws the example. */
  public static Selection<?> draw() {
    var novel = Miserables.load();
    var root =
        cluster()
            .size(2 * Math.PI, 300)
            .apply(
                stratify()
                    .path((Miserables.Person d) -> d.group() + "/" + d.name())
                    .apply(novel.nodes()));
    var leaves = index(root.leaves(), d -> d.data());
    var ends = map(novel.nodes(), d -> requireNonNull(leaves.get(d)));
    var color = scaleOrdinal(schemeTableau10);
    var line =
        lineRadial().curve(curveBundle.beta(0.85)).radius((Node<?> d) -> d.y()).angle(d -> d.x());
    var svg = centred(820);
    svg.append("g")
        .attr("fill", "none")
        .attr("stroke-opacity", 0.5)
        .selectAll("path")
        .data(novel.links())
        .join("path")
        .attr("stroke", d -> color.apply(ends.get(d.source()).data().group()))
        .attr("stroke-width", d -> Math.sqrt(d.value()))
        .attr("d", d -> line.apply(ends.get(d.source()).path(ends.get(d.target()))));
    svg.append("g")
        .selectAll("text")
        .data(root.leaves())
        .join("text")
        .attr(
            "transform",
            d ->
                str(
                    rotate(Math.toDegrees(d.x()) - 90),
                    translate(d.y() + 6, 0),
                    rotate(d.x() < Math.PI ? 0 : 180)))
        .attr("text-anchor", d -> d.x() < Math.PI ? "start" : "end")
        .attr("dy", "0.31em")
        .attr("fill", d -> rgb(color.apply(d.data().group())).darker())
        .text(d -> d.data().name());
    return svg;
  }
}
