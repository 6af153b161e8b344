package io.d3j.gallery.charts;

import static io.d3j.D3.*;
import static io.d3j.gallery.charts.Frames.*;

import io.d3j.selection.Selection;
import java.util.List;

/** A gauge whose angle is interpolated, rather than the text of its path. */
public final class ArcTween {
  private ArcTween() {}

  /** Draws the example. */
  public static Selection<?> draw() {
    var arc =
        arc().innerRadius(180).outerRadius(240).startAngle(0).endAngle((Double angle) -> angle);
    var svg = centred(H);
    svg.append("path").datum(2 * Math.PI).attr("fill", "#ddd").attr("d", arc);
    var gauge =
        svg.append("path")
            .datum(0.8)
            .attr("fill", "orange")
            .attr("d", arc)
            .transition()
            .duration(0);
    for (var angles : pairs(List.of(0.8, 5.2, 2.1, 3.9, 0.8))) {
      var angle = interpolateNumber(angles.get(0), angles.get(1));
      gauge =
          gauge
              .transition()
              .delay(400)
              .duration(750)
              .attrTween("d", d -> t -> arc.apply(angle.apply(t)));
    }
    return svg;
  }
}
