package io.d3j.gallery.charts;

import static io.d3j.D3.*;
import static io.d3j.gallery.Assets.dataset;
import static io.d3j.gallery.charts.Frames.*;
import static java.util.Objects.requireNonNull;

import io.d3j.selection.Selection;
import io.d3j.spatial.Delaunay;

/** Colorado's airports, each in the region that is nearest to it. */
public final class Voronoi {
  private Voronoi() {}

  /** Draws the example. */
  public static Selection<?> draw() {
    var projection = geoAlbersUsa();
    var airports = filter(csv(dataset("airports.csv")), d -> d.string("state").equals("CO"));
    var sites =
        map(
            airports,
            d -> requireNonNull(projection.apply(d.number("longitude"), d.number("latitude"))));
    var x = scaleLinear(extent(sites, d -> d.x()), X);
    var y = scaleLinear().domain(extent(sites, d -> d.y())).range(20, H - 20);
    var delaunay = Delaunay.from(sites, d -> x.apply(d.x()), d -> y.apply(d.y()));
    var voronoi = delaunay.voronoi(0, 0, W, H);
    var svg = frame();
    svg.append("g")
        .attr("stroke", "white")
        .selectAll("path")
        .data(sites)
        .join("path")
        .attr("fill", (d, i) -> interpolateTurbo((double) i / sites.size()))
        .attr("d", (d, i) -> voronoi.renderCell(i));
    svg.append("path").attr("d", delaunay.renderPoints(2));
    return svg;
  }
}
