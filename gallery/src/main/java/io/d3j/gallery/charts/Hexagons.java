package io.d3j.gallery.charts;

import static io.d3j.D3.*;
import static io.d3j.gallery.Assets.dataset;
import static io.d3j.gallery.charts.Frames.*;

import io.d3j.data.Row;
import io.d3j.selection.Selection;

/**
 * Hexagonal bins: Seattle's daily high against its daily low, in °C, darker where days are many.
 */
public final class Hexagons {
  private Hexagons() {}

  /** Draws the example. */
  public static Selection<?> draw() {
    var days = csv(dataset("seattle-weather.csv"));
    var x = scaleLinear().domain(extent(days, d -> d.number("temp_min"))).nice().range(X);
    var y = scaleLinear().domain(extent(days, d -> d.number("temp_max"))).nice().range(Y);
    var hexbin =
        hexbin()
            .x((Row d) -> x.apply(d.number("temp_min")))
            .y(d -> y.apply(d.number("temp_max")))
            .radius(13);
    var bins = hexbin.apply(days);
    var color = scaleSequential(interpolateYlGnBu).domain(0, max(bins, d -> d.size()));
    var svg = axes(frame(), axisBottom(x), axisLeft(y));
    svg.append("g")
        .attr("stroke", "#999")
        .attr("stroke-width", 0.5)
        .selectAll("path")
        .data(bins)
        .join("path")
        .attr("transform", d -> translate(d.x(), d.y()))
        .attr("d", hexbin.hexagon())
        .attr("fill", d -> color.apply(d.size()));
    return svg;
  }
}
