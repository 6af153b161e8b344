package io.d3j.gallery.charts;

import static io.d3j.D3.*;
import static io.d3j.gallery.charts.Frames.*;

import io.d3j.selection.Selection;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Brush penguins by their beaks, and the histogram shows the mass of those chosen. */
public final class BrushedScatter {
  private BrushedScatter() {}

  /** Draws the example. */
  public static Selection<?> draw() {
    var penguins = Penguin.measured();
    var svg = frame();
    var x = scaleLinear(extent(penguins, d -> d.beakLength()), List.of(50, 520)).nice();
    var y = scaleLinear(extent(penguins, d -> d.beakDepth()), Y).nice();
    var color = scaleOrdinal(schemeCategory10);
    var dot =
        svg.append("g")
            .selectAll("circle")
            .data(penguins)
            .join("circle")
            .attr("cx", d -> x.apply(d.beakLength()))
            .attr("cy", d -> y.apply(d.beakDepth()))
            .attr("r", 3);
    svg.append("text").attr("x", 50).attr("y", 12).text("Beak depth against length (mm)");
    axes(svg, axisBottom(x), axisLeft(y));
    var histogram = histogram(svg, penguins);
    Consumer<Predicate<Penguin>> choose =
        chosen -> {
          dot.attr("fill", d -> chosen.test(d) ? color.apply(d.species()) : "#ddd");
          histogram.accept(chosen);
        };
    choose.accept(d -> true);
    var brush =
        brush()
            .extent(50, 20, 520, H - 30)
            .on(
                "brush end",
                event -> {
                  var box = event.selection();
                  choose.accept(
                      d ->
                          box == null
                              || box.contains(x.apply(d.beakLength()), y.apply(d.beakDepth())));
                });
    svg.append("g").call(brush);
    return svg;
  }

  private static Consumer<Predicate<Penguin>> histogram(Selection<?> svg, List<Penguin> all) {
    var bins = bin().value(Penguin::bodyMass).thresholds(20).apply(all);
    var x = scaleLinear().domain(bins.get(0).x0(), bins.get(bins.size() - 1).x1()).range(580, 908);
    var y = scaleLinear().domain(0, max(bins, d -> d.size())).range(Y).nice();
    var column =
        svg.append("g")
            .selectAll("g")
            .data(bins)
            .join("g")
            .attr("transform", d -> translate(x.apply(d.x0()) + 1, 0));
    double width = x.apply(bins.get(0).x1()) - x.apply(bins.get(0).x0()) - 1;
    column
        .append("rect")
        .attr("fill", "#ddd")
        .attr("width", width)
        .attr("y", d -> y.apply(d.size()))
        .attr("height", d -> y.apply(0) - y.apply(d.size()));
    var bar = column.append("rect").attr("class", "bar").attr("fill", "#444").attr("width", width);
    svg.append("g").attr("transform", translate(0, H - 30)).call(axisBottom(x).ticks(6));
    svg.append("g").attr("transform", translate(580, 0)).call(axisLeft(y));
    var caption = svg.append("text").attr("id", "caption").attr("x", 580).attr("y", 12);
    return chosen -> {
      bar.attr("y", d -> y.apply(filter(d, chosen).size()))
          .attr("height", d -> y.apply(0) - y.apply(filter(d, chosen).size()));
      caption.text(str("Mass (g) of ", filter(all, chosen).size(), " penguins"));
    };
  }
}
