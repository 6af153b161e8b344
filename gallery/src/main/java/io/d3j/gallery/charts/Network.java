package io.d3j.gallery.charts;

import static io.d3j.D3.*;
import static io.d3j.gallery.charts.Frames.*;

import io.d3j.selection.Selection;

/** A force-directed graph, run to rest before it is drawn. */
public final class Network {
  private Network() {}

  /** Draws the example. */
  public static Selection<?> draw() {
    var graph = Miserables.load();
    var simulation =
        forceSimulation(graph.nodes())
            .force("link", forceLink(graph.links()))
            .force("charge", forceManyBody())
            .force("collide", forceCollide(6))
            .force("center", forceCenter())
            .tick(300);
    var color = scaleOrdinal(schemeCategory10);
    var svg = centred(700);
    svg.append("g")
        .attr("stroke", "#999")
        .selectAll("line")
        .data(simulation.linksOf(graph.links()))
        .join("line")
        .attr("stroke-width", d -> Math.sqrt(d.data().value()))
        .attr("x1", d -> d.source().x())
        .attr("y1", d -> d.source().y())
        .attr("x2", d -> d.target().x())
        .attr("y2", d -> d.target().y());
    svg.append("g")
        .selectAll("circle")
        .data(simulation.nodes())
        .join("circle")
        .attr("cx", d -> d.x())
        .attr("cy", d -> d.y())
        .attr("r", 5)
        .attr("fill", d -> color.apply(d.data().group()));
    return svg;
  }
}
