package io.d3j.gallery.charts;

import static io.d3j.D3.*;
import static io.d3j.gallery.Assets.dataset;
import static io.d3j.gallery.charts.Frames.*;

import io.d3j.selection.Selection;

/** A map to pan and zoom with the mouse or fingers. Click a country to fly to it. */
public final class ZoomableMap {
  private ZoomableMap() {}

  /** Draws the example. */
  public static Selection<?> draw() {
    var world = topoJson(dataset("countries-110m.json"));
    var path = geoPath(geoEqualEarth().fitExtent(2, 2, W - 2, H - 2, geoSphere()));
    var svg = frame();
    var map = svg.append("g");
    map.append("path").attr("fill", "aliceblue").attr("d", path.apply(geoSphere()));
    var country =
        map.append("g")
            .attr("fill", "tan")
            .attr("stroke", "white")
            .attr("cursor", "pointer")
            .selectAll("path")
            .data(feature(world, "countries").features())
            .join("path")
            .attr("d", path);
    country.append("title").text(d -> d.string("name"));
    var zoom =
        zoom()
            .scaleExtent(1, 12)
            .translateExtent(0, 0, W, H)
            .on(
                "zoom",
                event ->
                    map.attr("transform", event.transform())
                        .attr("stroke-width", 0.5 / event.transform().k()));
    svg.call(zoom);
    map.attr("stroke-width", 0.5);
    country.on(
        "click",
        (event, chosen) -> {
          country.attr("fill", d -> d.equals(chosen) ? "firebrick" : null);
          var box = path.bounds(chosen);
          double k = Math.max(1, Math.min(12, 0.8 * Math.min(W / box.width(), H / box.height())));
          zoom.transform(
              svg.transition().duration(750),
              zoomIdentity
                  .translate(W / 2.0, H / 2.0)
                  .scale(k)
                  .translate(-(box.x0() + box.x1()) / 2, -(box.y0() + box.y1()) / 2));
        });
    return svg;
  }
}
