package io.d3j.gallery.charts;

import static io.d3j.D3.*;
import static io.d3j.gallery.charts.Frames.*;

import io.d3j.selection.Selection;
import java.util.List;

/** The general update pattern: letters enter in green, slide in black, and leave in brown. */
public final class Letters {
  private Letters() {}

  /** Draws the example. */
  public static Selection<?> draw() {
    var svg = frame(W, 120).attr("font-family", "monospace").attr("font-size", 48);
    var row = svg.append("g").attr("transform", translate(20, 76));
    var random = randomLcg(0.4);
    for (int step = 0; step < 6; step++) {
      var letters =
          filter(List.of("abcdefghijklmnopqrstuvwxyz".split("", 26)), d -> random.apply() < 0.6);
      timeout(svg.scheduler(), elapsed -> update(row, letters), step * 1500);
    }
    return svg;
  }

  private static void update(Selection<?> row, List<String> letters) {
    var t = row.transition().duration(750);
    row.selectAll("text")
        .data(letters, d -> d)
        .join(
            enter ->
                enter
                    .append("text")
                    .attr("fill", "green")
                    .attr("x", (d, i) -> i * 34)
                    .attr("y", -80)
                    .text(d -> d)
                    .transition(t)
                    .attr("y", 0),
            update ->
                update.attr("fill", "black").attr("y", 0).transition(t).attr("x", (d, i) -> i * 34),
            exit -> exit.attr("fill", "brown").transition(t).attr("y", 90).remove());
  }
}
