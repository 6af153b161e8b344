package io.d3j.gallery.charts;

import static io.d3j.D3.*;
import static io.d3j.gallery.charts.Frames.*;

import io.d3j.selection.Selection;

/** Share prices on a time scale and a log scale, with a line for each group. */
public final class Lines {
  private Lines() {}

  /** Draws the example. */
  public static Selection<?> draw() {
    var rows = Stock.all();
    var x = scaleUtc(extent(rows, d -> d.date()), X);
    var y = scaleLog(extent(rows, d -> d.price()), Y).nice();
    var color = scaleOrdinal(schemeTableau10);
    var line = line((Stock d) -> x.apply(d.date()), d -> y.apply(d.price())).curve(curveMonotoneX);
    var svg = frame();
    svg.append("g")
        .attr("fill", "none")
        .attr("stroke-width", 1.5)
        .selectAll("path")
        .data(group(rows, d -> d.symbol()))
        .join("path")
        .attr("stroke", d -> color.apply(d.getKey()))
        .attr("d", d -> line.apply(d.getValue()));
    return axes(svg, axisBottom(x), axisLeft(y).ticks(10, "$~f"));
  }
}
