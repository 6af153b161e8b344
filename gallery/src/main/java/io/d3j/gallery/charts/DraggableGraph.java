package io.d3j.gallery.charts;

import static io.d3j.D3.*;
import static io.d3j.gallery.charts.Frames.*;

import io.d3j.selection.Selection;

/** A running force-directed graph. Drag a node, and the others follow. */
public final class DraggableGraph {
  private DraggableGraph() {}

  /** Draws the example. */
  public static Selection<?> draw() {
    var graph = Miserables.load();
    var svg = centred(700);
    var simulation =
        forceSimulation(graph.nodes(), svg.scheduler())
            .force("link", forceLink(graph.links()))
            .force("charge", forceManyBody())
            .force("x", forceX().strength(0.03))
            .force("y", forceY().strength(0.03));
    var color = scaleOrdinal(schemeCategory10);
    var link =
        svg.append("g")
            .attr("stroke", "#999")
            .attr("stroke-opacity", 0.6)
            .selectAll("line")
            .data(simulation.linksOf(graph.links()))
            .join("line")
            .attr("stroke-width", d -> Math.sqrt(d.data().value()));
    var node =
        svg.append("g")
            .attr("stroke", "white")
            .attr("cursor", "grab")
            .selectAll("circle")
            .data(simulation.nodes())
            .join("circle")
            .attr("r", 6)
            .attr("fill", d -> color.apply(d.data().group()));
    node.append("title").text(d -> d.data().name());
    simulation.on(
        "tick",
        () -> {
          link.attr("x1", d -> d.source().x())
              .attr("y1", d -> d.source().y())
              .attr("x2", d -> d.target().x())
              .attr("y2", d -> d.target().y());
          node.attr("cx", d -> d.x()).attr("cy", d -> d.y());
        });
    node.call(
        drag(node)
            .on("start.heat", () -> simulation.alphaTarget(0.3).restart())
            .on("start drag", event -> event.subject().fx(event.x()).fy(event.y()))
            .on("end.heat", () -> simulation.alphaTarget(0))
            .on("end", event -> event.subject().fx(null).fy(null)));
    return svg;
  }
}
