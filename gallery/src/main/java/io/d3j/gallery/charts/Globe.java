package io.d3j.gallery.charts;

import static io.d3j.D3.*;
import static io.d3j.gallery.Assets.dataset;
import static io.d3j.gallery.charts.Frames.*;

import io.d3j.selection.Selection;

/** An orthographic globe with a graticule and a small circle. */
public final class Globe {
  private Globe() {}

  /** Draws the example. */
  public static Selection<?> draw() {
    var world = topoJson(dataset("countries-110m.json"));
    var path = geoPath(geoOrthographic().rotate(-150, 25).fitExtent(5, 5, 595, 595, geoSphere()));
    var svg = frame(600, 600);
    svg.append("path")
        .attr("fill", "aliceblue")
        .attr("stroke", "black")
        .attr("d", path.apply(geoSphere()));
    svg.append("path")
        .attr("fill", "none")
        .attr("stroke", "#ccc")
        .attr("d", path.apply(geoGraticule10()));
    svg.append("g")
        .attr("fill", "tan")
        .attr("stroke", "white")
        .selectAll("path")
        .data(feature(world, "countries").features())
        .join("path")
        .attr("d", path);
    svg.append("path")
        .attr("fill", "none")
        .attr("stroke", "red")
        .attr("d", path.apply(geoCircle().center(151.2, -33.9).radius(30).apply()));
    return svg;
  }
}
