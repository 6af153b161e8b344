package io.d3j.gallery.charts;

import static io.d3j.D3.*;
import static io.d3j.gallery.Assets.dataset;
import static io.d3j.gallery.charts.Frames.*;

import io.d3j.selection.Selection;

/** The share of days with each kind of weather: a CSV file, a rollup, two scales and a join. */
public final class Bars {
  private Bars() {}

  /** Draws the example. */
  public static Selection<?> draw() {
    var weather = csv(dataset("seattle-weather.csv"));
    var days = rollups(weather, v -> (double) v.size() / weather.size(), d -> d.string("weather"));
    days.sort((a, b) -> descending(a.getValue(), b.getValue()));
    var x = scaleBand(map(days, d -> d.getKey()), X).padding(0.1);
    var y = scaleLinear().domain(0, max(days, d -> d.getValue())).range(Y).nice();
    var svg = frame();
    svg.append("g")
        .attr("fill", "steelblue")
        .selectAll("rect")
        .data(days)
        .join("rect")
        .attr("x", d -> x.apply(d.getKey()))
        .attr("y", d -> y.apply(d.getValue()))
        .attr("width", x.bandwidth())
        .attr("height", d -> y.apply(0) - y.apply(d.getValue()))
        .append("title")
        .text(d -> d.getKey() + ": " + format(".1%").apply(d.getValue()));
    return axes(svg, axisBottom(x).tickSizeOuter(0), axisLeft(y).ticks(10, "%"));
  }
}
