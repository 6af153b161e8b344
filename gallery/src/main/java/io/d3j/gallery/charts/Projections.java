package io.d3j.gallery.charts;

import static io.d3j.D3.*;
import static io.d3j.gallery.Assets.dataset;
import static io.d3j.gallery.charts.Frames.*;

import io.d3j.geo.GeoObject;
import io.d3j.geo.Projection;
import io.d3j.selection.Selection;
import java.util.List;

/** Every projection of the sphere, each fitted to a cell of the sheet. */
public final class Projections {
  private Projections() {}

  /** Draws the example. */
  public static Selection<?> draw() {
    record Panel(String name, Projection projection, GeoObject fitted) {}
    var land = feature(topoJson(dataset("countries-110m.json")), "land");
    var sphere = geoSphere();
    var panels =
        List.of(
            new Panel("geoAzimuthalEqualArea", geoAzimuthalEqualArea(), sphere),
            new Panel("geoAzimuthalEquidistant", geoAzimuthalEquidistant(), sphere),
            new Panel("geoGnomonic", geoGnomonic(), sphere),
            new Panel("geoOrthographic", geoOrthographic(), sphere),
            new Panel("geoStereographic", geoStereographic(), sphere),
            new Panel("geoAlbers", geoAlbers(), sphere),
            new Panel("geoAlbersUsa", geoAlbersUsa(), sphere),
            new Panel(
                "geoConicConformal",
                geoConicConformal().clipExtent(5, 21, 227, 175),
                geoCircle().center(0, 60).radius(70).apply()),
            new Panel("geoConicEqualArea", geoConicEqualArea(), sphere),
            new Panel("geoConicEquidistant", geoConicEquidistant(), sphere),
            new Panel("geoEquirectangular", geoEquirectangular(), sphere),
            new Panel("geoMercator", geoMercator(), sphere),
            new Panel("geoTransverseMercator", geoTransverseMercator(), sphere),
            new Panel("geoEqualEarth", geoEqualEarth(), sphere),
            new Panel("geoNaturalEarth1", geoNaturalEarth1(), sphere),
            new Panel("geoMollweide", geoMollweide(), sphere),
            new Panel("geoRobinson", geoRobinson(), sphere),
            new Panel("geoWinkel3", geoWinkel3(), sphere));
    var svg = frame(W, 900);
    var cell =
        svg.selectAll("g")
            .data(panels)
            .join("g")
            .attr("transform", (d, i) -> translate(i % 4 * 232, Math.floorDiv(i, 4) * 180));
    cell.append("text")
        .attr("x", 116)
        .attr("y", 14)
        .attr("text-anchor", "middle")
        .text(Panel::name);
    cell.each(
        (d, i, node) -> {
          var path = geoPath(d.projection().fitExtent(6, 22, 226, 174, d.fitted())).digits(1);
          var g = select(node);
          g.append("path")
              .attr("fill", "aliceblue")
              .attr("stroke", "#888")
              .attr("d", path.apply(sphere));
          g.append("path")
              .attr("fill", "none")
              .attr("stroke", "#ccd")
              .attr("stroke-width", 0.5)
              .attr("d", path.apply(geoGraticule().step(30, 30).apply()));
          g.append("path").attr("fill", "tan").attr("d", path.apply(land));
        });
    return svg;
  }
}
