package io.d3j.gallery.charts;

import static io.d3j.D3.*;
import static io.d3j.gallery.charts.Frames.*;

import io.d3j.scale.LinearScale;
import io.d3j.selection.Selection;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Parallel coordinates: four measurements of each penguin, coloured by species. */
public final class ParallelCoordinates {
  private ParallelCoordinates() {}

  /** Draws the example. */
  public static Selection<?> draw() {
    var penguins = Penguin.measured();
    var measures =
        List.of(
            Measure.of("Beak length (mm)", penguins, Penguin::beakLength),
            Measure.of("Beak depth (mm)", penguins, Penguin::beakDepth),
            Measure.of("Flipper length (mm)", penguins, Penguin::flipperLength),
            Measure.of("Body mass (g)", penguins, Penguin::bodyMass));
    var x = scalePoint().domain(measures).range(60, W - 130);
    var color = scaleOrdinal(schemeTableau10);
    var svg = frame();
    svg.append("g")
        .attr("fill", "none")
        .attr("stroke-opacity", 0.4)
        .selectAll("path")
        .data(penguins)
        .join("path")
        .attr("stroke", d -> color.apply(d.species()))
        .attr(
            "d",
            d ->
                line((Measure m) -> x.apply(m), m -> m.y().apply(m.value().applyAsDouble(d)))
                    .apply(measures));
    svg.append("g")
        .selectAll("g")
        .data(measures)
        .join("g")
        .attr("transform", d -> translate(x.apply(d), 0))
        .each((d, i, node) -> select(node).call(axisLeft(d.y())))
        .call(
            g ->
                g.selectAll("text")
                    .clone(true)
                    .lower()
                    .attr("stroke", "white")
                    .attr("stroke-width", 4)
                    .attr("stroke-linejoin", "round"))
        .append("text")
        .attr("y", 20)
        .attr("text-anchor", "middle")
        .attr("fill", "currentColor")
        .attr("font-weight", "bold")
        .text(Measure::name);
    svg.append("g")
        .attr("font-size", 13)
        .attr("font-weight", "bold")
        .selectAll("text")
        .data(color.domain())
        .join("text")
        .attr("x", W - 100)
        .attr("y", (d, i) -> 45 + 20 * i)
        .attr("fill", color)
        .text(d -> d);
    return svg;
  }

  private record Measure(String name, ToDoubleFunction<Penguin> value, LinearScale y) {
    static Measure of(String name, List<Penguin> penguins, ToDoubleFunction<Penguin> value) {
      return new Measure(
          name,
          value,
          scaleLinear().domain(extent(penguins, value::applyAsDouble)).nice().range(H - 20, 35));
    }
  }
}
