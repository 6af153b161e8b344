package io.d3j.gallery.charts;

import static io.d3j.D3.*;
import static io.d3j.gallery.Assets.dataset;
import static io.d3j.gallery.charts.Frames.*;

import io.d3j.selection.Selection;
import java.time.Instant;

/** Unemployment by industry, stacked around a moving baseline. */
public final class Streamgraph {
  private Streamgraph() {}

  /** Draws the example. */
  public static Selection<?> draw() {
    record Count(String series, Instant date, double count) {}
    var rows = json(dataset("unemployment-across-industries.json")).list(Count.class);
    var counts = rollup(rows, v -> sum(v, Count::count), Count::date, Count::series);
    var series =
        stack()
            .keys(union(map(rows, Count::series)))
            .order(stackOrderInsideOut)
            .offset(stackOffsetWiggle)
            .apply(counts);
    var x = scaleUtc(extent(rows, d -> d.date()), X);
    var y = scaleLinear(extent(series.flat()), Y);
    var color =
        scaleOrdinal(map(series, d -> d.key()), quantize(interpolateSpectral, series.size()));
    var area = area().curve(curveBasis);
    var svg = frame();
    svg.append("g")
        .selectAll("path")
        .data(series)
        .join("path")
        .attr("fill", d -> color.apply(d.key()))
        .attr(
            "d",
            s ->
                area.apply(
                    s,
                    d -> x.apply(d.data().getKey()),
                    d -> y.apply(d.y0()),
                    d -> y.apply(d.y1())));
    return axes(svg, axisBottom(x), axisLeft(y).ticks(5, "s"));
  }
}
