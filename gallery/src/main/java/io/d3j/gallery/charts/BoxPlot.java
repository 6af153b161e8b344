package io.d3j.gallery.charts;

import static io.d3j.D3.*;
import static io.d3j.gallery.charts.Frames.*;

import io.d3j.array.Bin;
import io.d3j.selection.Selection;
import java.util.List;

/** A box plot: penguins' body mass in grams, by the length of their flippers in millimetres. */
public final class BoxPlot {
  private BoxPlot() {}

  /** Draws the example. */
  public static Selection<?> draw() {
    var penguins = Penguin.measured();
    var boxes = map(bin().thresholds(12).value(Penguin::flipperLength).apply(penguins), Box::of);
    var x = scaleLinear().domain(min(boxes, Box::x0), max(boxes, Box::x1)).range(X);
    var y = scaleLinear().domain(extent(penguins, Penguin::bodyMass)).nice().range(Y);
    var svg = axes(frame(), axisBottom(x), axisLeft(y));
    var box =
        svg.append("g")
            .selectAll("g")
            .data(boxes)
            .join("g")
            .attr("transform", d -> translate(x.apply((d.x0() + d.x1()) / 2), 0));
    box.append("path")
        .attr("stroke", "#333")
        .attr("d", d -> str("M0,", y.apply(d.low()), "V", y.apply(d.high())));
    box.append("rect")
        .attr("x", -22)
        .attr("width", 44)
        .attr("y", d -> y.apply(d.q3()))
        .attr("height", d -> y.apply(d.q1()) - y.apply(d.q3()))
        .attr("fill", "#a6c8e4")
        .attr("stroke", "#333");
    box.append("path")
        .attr("stroke", "#333")
        .attr("stroke-width", 2)
        .attr("d", d -> str("M-22,", y.apply(d.median()), "h44"));
    box.selectAll("circle")
        .data(d -> d.outliers())
        .join("circle")
        .attr("r", 3)
        .attr("cy", d -> y.apply(d))
        .attr("fill", "#e15759");
    return svg;
  }

  /** Quartiles, and whiskers that reach at most 1.5 times the box's height beyond it. */
  private record Box(
      double x0,
      double x1,
      double low,
      double q1,
      double median,
      double q3,
      double high,
      List<Double> outliers) {
    static Box of(Bin<Penguin> bin) {
      var masses = map(bin, Penguin::bodyMass);
      double q1 = quantile(masses, 0.25);
      double q3 = quantile(masses, 0.75);
      double low = min(filter(masses, d -> d >= q1 - 1.5 * (q3 - q1)));
      double high = max(filter(masses, d -> d <= q3 + 1.5 * (q3 - q1)));
      return new Box(
          bin.x0(),
          bin.x1(),
          low,
          q1,
          quantile(masses, 0.5),
          q3,
          high,
          filter(masses, d -> d < low || d > high));
    }
  }
}
