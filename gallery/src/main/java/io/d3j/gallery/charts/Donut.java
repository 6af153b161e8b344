package io.d3j.gallery.charts;

import static io.d3j.D3.*;
import static io.d3j.gallery.charts.Frames.*;

import io.d3j.selection.Selection;

/** Kinds of weather as padded, rounded arcs. */
public final class Donut {
  private Donut() {}

  /** Draws the example. */
  public static Selection<?> draw() {
    var arcs =
        pie()
            .padAngle(0.01)
            .apply(rollups(Day.all(), v -> v.size(), d -> d.weather()), d -> d.getValue());
    var arc = arc().innerRadius(140).outerRadius(240).cornerRadius(6);
    var svg = centred(H);
    var slice = svg.selectAll("g").data(arcs).join("g");
    slice.append("path").attr("fill", (d, i) -> schemeSet2.get(i)).attr("d", arc);
    slice
        .append("text")
        .attr("text-anchor", "middle")
        .attr("transform", d -> translate(arc.centroid(d)))
        .text(d -> d.data().getKey());
    return svg;
  }
}
