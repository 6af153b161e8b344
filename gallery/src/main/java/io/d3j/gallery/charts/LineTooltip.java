package io.d3j.gallery.charts;

import static io.d3j.D3.*;
import static io.d3j.gallery.charts.Frames.*;

import io.d3j.selection.Selection;

/** Apple's share price, with a tooltip that follows the pointer and is sized to its text. */
public final class LineTooltip {
  private LineTooltip() {}

  /** Draws the example. */
  public static Selection<?> draw() {
    var rows = filter(Stock.all(), d -> d.symbol().equals("AAPL"));
    var dates = rows.stream().map(Stock::date).toList();
    var x = scaleUtc(extent(dates), X);
    var y = scaleLinear().domain(0, max(rows, d -> d.price())).range(Y).nice();
    var svg = axes(frame(), axisBottom(x), axisLeft(y).ticks(10, "$f"));
    svg.append("path")
        .attr("fill", "none")
        .attr("stroke", "steelblue")
        .attr("stroke-width", 1.5)
        .attr("d", line().apply(rows, d -> x.apply(d.date()), d -> y.apply(d.price())));
    var tip =
        svg.append("g").attr("id", "tip").attr("pointer-events", "none").attr("display", "none");
    tip.append("circle").attr("r", 4).attr("fill", "steelblue");
    var frame = tip.append("rect").attr("rx", 3).attr("fill", "white").attr("stroke", "#999");
    var label = tip.append("text").attr("y", -18).attr("font-size", 13);
    svg.on("pointerleave", event -> tip.attr("display", "none"));
    return svg.on(
        "pointerenter pointermove",
        event -> {
          var row = rows.get(bisectCenter(dates, x.invert(pointer(event).x())));
          double left = x.apply(row.date());
          tip.attr("display", null).attr("transform", translate(left, y.apply(row.price())));
          label
              .attr("text-anchor", left < W / 2.0 ? "start" : "end")
              .text(utcFormat("%B %Y: ").apply(row.date()) + format("$.2f").apply(row.price()));
          var box = label.getBBox();
          frame
              .attr("x", box.x() - 6)
              .attr("y", box.y() - 4)
              .attr("width", box.width() + 12)
              .attr("height", box.height() + 8);
        });
  }
}
