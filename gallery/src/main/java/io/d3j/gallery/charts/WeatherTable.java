package io.d3j.gallery.charts;

import static io.d3j.D3.*;

import io.d3j.gallery.Assets;
import io.d3j.selection.Selection;

/**
 * An HTML template filled by a nested join: a row for each month, a cell for each kind of weather.
 */
public final class WeatherTable {
  private WeatherTable() {}

  /** Draws the example. */
  public static Selection<?> draw() {
    var days = Day.all();
    var kinds = union(map(days, Day::weather));
    var month = utcFormat("%B");
    var counts = rollup(days, v -> v.size(), d -> month.apply(d.date()), d -> d.weather());
    var color = scaleSequential(interpolateBlues).domain(0, 200);
    var page = select(html(Assets.beside(WeatherTable.class, "table.html")));
    page.select("#weather thead tr").selectAll().data(kinds).join("th").text(d -> d);
    var row = page.select("#weather tbody").selectAll("tr").data(counts).join("tr");
    row.append("th").attr("scope", "row").text(d -> d.getKey());
    row.selectAll("td")
        .data(d -> map(kinds, kind -> d.getValue().getOrDefault(kind, 0)))
        .join("td")
        .style("background", color)
        .text(d -> d);
    return page;
  }
}
