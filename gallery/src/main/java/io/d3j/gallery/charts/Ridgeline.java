package io.d3j.gallery.charts;

import static io.d3j.D3.*;
import static io.d3j.gallery.charts.Frames.*;

import io.d3j.selection.Selection;
import java.util.List;

/** A ridgeline plot: how Seattle's daily highs are spread in each month, 2012 to 2015. */
public final class Ridgeline {
  private Ridgeline() {}

  /** Draws the example. */
  public static Selection<?> draw() {
    var months = group(Day.all(), d -> utcFormat("%B").apply(d.date()));
    var x = scaleLinear().domain(-5, 40).range(80, W - 20);
    var y = scalePoint().domain(months.keySet()).range(90, H - 30);
    var color = scaleSequential(t -> interpolateRdYlBu(1 - t)).domain(4, 30);
    double[] degrees = x.ticks(200);
    var svg = frame();
    svg.append("g")
        .attr("transform", translate(0, H - 30))
        .call(axisBottom(x).tickFormat(d -> str(d, " °C")).tickSizeOuter(0));
    svg.append("g")
        .attr("transform", translate(80, 0))
        .call(axisLeft(y).tickSize(0).tickPadding(6))
        .call(g -> g.select(".domain").remove());
    svg.append("g")
        .attr("stroke", "#333")
        .attr("fill-opacity", 0.9)
        .selectAll("path")
        .data(months)
        .join("path")
        .attr("transform", d -> translate(0, y.apply(d.getKey())))
        .attr("fill", d -> color.apply(mean(d.getValue(), Day::tempMax)))
        .attr(
            "d",
            d ->
                area((Double t) -> x.apply(t), 0, t -> -520 * density(d.getValue(), t))
                    .apply(degrees));
    return svg;
  }

  /** Estimates the share of days per degree, with a normal kernel one degree wide. */
  private static double density(List<Day> days, double degrees) {
    return mean(days, d -> StrictMath.exp(-StrictMath.pow(d.tempMax() - degrees, 2) / 2))
        / Math.sqrt(2 * Math.PI);
  }
}
