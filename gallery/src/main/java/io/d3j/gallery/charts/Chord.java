package io.d3j.gallery.charts;

import static io.d3j.D3.*;
import static io.d3j.gallery.charts.Frames.*;

import io.d3j.selection.Selection;

/** Meetings between groups of characters. */
public final class Chord {
  private Chord() {}

  /** Draws the example. */
  public static Selection<?> draw() {
    var graph = Miserables.load();
    var nodes = graph.nodes();
    int n = (int) max(nodes, d -> d.group()) + 1;
    var matrix = new double[n][n];
    for (var link : graph.links()) {
      matrix[nodes.get(link.source()).group()][nodes.get(link.target()).group()] += link.value();
    }
    var chords = chord().padAngle(0.03).sortSubgroups(descending).apply(matrix);
    var svg = centred(600);
    svg.append("g")
        .selectAll("path")
        .data(chords.groups())
        .join("path")
        .attr("fill", d -> schemePaired.get(d.index()))
        .attr("d", arc().innerRadius(270).outerRadius(290));
    svg.append("g")
        .attr("fill-opacity", 0.7)
        .selectAll("path")
        .data(chords)
        .join("path")
        .attr("fill", d -> schemePaired.get(d.source().index()))
        .attr("d", ribbon().radius(268));
    return svg;
  }
}
