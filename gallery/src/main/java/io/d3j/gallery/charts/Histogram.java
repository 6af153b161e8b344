package io.d3j.gallery.charts;

import static io.d3j.D3.*;
import static io.d3j.gallery.charts.Frames.*;

import io.d3j.selection.Selection;

/** Daily highs in bins, coloured through HCL. */
public final class Histogram {
  private Histogram() {}

  /** Draws the example. */
  public static Selection<?> draw() {
    var bins = bin().value(Day::tempMax).thresholds(40).apply(Day.all());
    var x = scaleLinear().domain(bins.get(0).x0(), bins.get(bins.size() - 1).x1()).range(X);
    var y = scaleLinear().domain(0, max(bins, d -> d.size())).range(Y);
    var color =
        scaleLinear().domain(x.domain()).range("steelblue", "tomato").interpolate(interpolateHcl);
    var svg = frame();
    svg.append("g")
        .selectAll("rect")
        .data(bins)
        .join("rect")
        .style("fill", d -> color.apply(d.x0()))
        .attr("x", d -> x.apply(d.x0()) + 1)
        .attr("width", d -> x.apply(d.x1()) - x.apply(d.x0()) - 1)
        .attr("y", d -> y.apply(d.size()))
        .attr("height", d -> y.apply(0) - y.apply(d.size()));
    return axes(svg, axisBottom(x), axisLeft(y));
  }
}
