package io.d3j.gallery.charts;

import static io.d3j.D3.*;
import static io.d3j.gallery.Assets.dataset;
import static io.d3j.gallery.charts.Frames.*;
import static java.util.Objects.requireNonNull;

import io.d3j.selection.Selection;
import java.util.List;
import java.util.Map;

/**
 * A spike map: how far unemployment exceeds 10%, in the counties of the United States where it
 * does.
 */
public final class SpikeMap {
  private SpikeMap() {}

  /** Draws the example. */
  public static Selection<?> draw() {
    var us = topoJson(dataset("counties-10m.json"));
    var counties = index(feature(us, "counties").features(), d -> d.idNumber());
    var path = geoPath(geoAlbersUsa().scale(1200).translate(W / 2.0, 300));
    var length = scaleLinear().domain(0.1, 0.3).range(0, 90);
    var rates =
        filter(
            tsv(dataset("unemployment.tsv")),
            d -> d.number("rate") > 0.1 && counties.containsKey(d.number("id")));
    // Puerto Rico lies outside the projection.
    var spikes =
        filter(
            map(
                rates,
                d ->
                    Map.entry(
                        path.centroid(requireNonNull(counties.get(d.number("id")))),
                        d.number("rate"))),
            d -> !Double.isNaN(d.getKey().x()));
    var svg = frame(W, 600);
    svg.append("path").datum(feature(us, "nation")).attr("fill", "#e4e4e4").attr("d", path);
    svg.append("path")
        .datum(mesh(us, "states", (a, b) -> !a.equals(b)))
        .attr("fill", "none")
        .attr("stroke", "white")
        .attr("d", path);
    var ink =
        svg.append("g")
            .attr("fill", "#d62728")
            .attr("fill-opacity", 0.3)
            .attr("stroke", "#d62728")
            .attr("stroke-width", 0.5);
    ink.append("g")
        .selectAll("path")
        .data(spikes)
        .join("path")
        .attr("transform", d -> translate(d.getKey()))
        .attr("d", d -> spike(length.apply(d.getValue())));
    var key =
        ink.append("g")
            .selectAll("g")
            .data(List.of(0.15, 0.2, 0.25, 0.3))
            .join("g")
            .attr("transform", (d, i) -> translate(W - 110 + 28 * i, 570));
    key.append("path").attr("d", d -> spike(length.apply(d)));
    key.append("text")
        .attr("y", 14)
        .attr("text-anchor", "middle")
        .attr("fill", "black")
        .attr("fill-opacity", 1)
        .attr("stroke", "none")
        .text(format(".0%"));
    return svg;
  }

  private static String spike(double length) {
    return str("M-3,0L0,", -length, "L3,0");
  }
}
