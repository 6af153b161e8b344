package io.d3j.gallery.charts;

import static io.d3j.D3.*;
import static io.d3j.gallery.Assets.dataset;
import static io.d3j.gallery.charts.Frames.*;

import io.d3j.selection.Selection;

/** Unemployment by county, from TopoJSON and a TSV file. */
public final class Choropleth {
  private Choropleth() {}

  /** Draws the example. */
  public static Selection<?> draw() {
    var us = topoJson(dataset("counties-10m.json"));
    var rates =
        rollup(tsv(dataset("unemployment.tsv")), v -> v.get(0).number("rate"), d -> d.number("id"));
    var color = scaleQuantile(rates.values(), schemeBlues.get(7)).unknown("#ccc");
    var path = geoPath(geoAlbersUsa()).digits(1);
    var svg = frame(960, 500);
    svg.append("g")
        .selectAll("path")
        .data(feature(us, "counties").features())
        .join("path")
        .attr("fill", d -> color.apply(rates.get(d.idNumber())))
        .attr("d", path);
    svg.append("path")
        .datum(mesh(us, "states", (a, b) -> !a.equals(b)))
        .attr("fill", "none")
        .attr("stroke", "white")
        .attr("d", path);
    return svg;
  }
}
