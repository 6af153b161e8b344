package io.d3j.gallery.charts;

import static io.d3j.D3.*;
import static io.d3j.gallery.charts.Frames.*;
import static java.time.ZoneOffset.UTC;

import io.d3j.selection.Selection;

/** Four years of daily highs, a column for each week. */
public final class Calendar {
  private Calendar() {}

  /** Draws the example. */
  public static Selection<?> draw() {
    var weather = Day.all();
    var color = scaleSequential(extent(weather, d -> d.tempMax()), interpolateViridis);
    var svg = frame(W, 520);
    var year =
        svg.selectAll("g")
            .data(groups(weather, d -> d.date().atZone(UTC).getYear()))
            .join("g")
            .attr("transform", (d, i) -> translate(50, 10 + i * 128));
    year.append("text").attr("x", -40).attr("y", 10).text(d -> d.getKey());
    year.selectAll("rect")
        .data(d -> d.getValue())
        .join("rect")
        .attr("width", 15)
        .attr("height", 15)
        .attr("x", d -> utcSunday.count(utcYear.apply(d.date()), d.date()) * 16)
        .attr("y", d -> d.date().atZone(UTC).getDayOfWeek().getValue() % 7 * 16)
        .attr("fill", d -> color.apply(d.tempMax()))
        .append("title")
        .text(d -> utcFormat("%a %-d %B %Y").apply(d.date()));
    return svg;
  }
}
