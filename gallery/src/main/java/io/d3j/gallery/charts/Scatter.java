package io.d3j.gallery.charts;

import static io.d3j.D3.*;
import static io.d3j.gallery.charts.Frames.*;

import io.d3j.selection.Selection;

/** Penguins' mass against flipper length, with a symbol and a colour for each species. */
public final class Scatter {
  private Scatter() {}

  /** Draws the example. */
  public static Selection<?> draw() {
    var penguins = Penguin.measured();
    var x = scaleLinear(extent(penguins, d -> d.flipperLength()), X).nice();
    var y = scaleLinear(extent(penguins, d -> d.bodyMass()), Y).nice();
    var color = scaleOrdinal(schemeCategory10);
    var shape = scaleOrdinal(symbolsFill);
    var svg = frame();
    svg.append("g")
        .selectAll("path")
        .data(penguins)
        .join("path")
        .attr("transform", d -> translate(x.apply(d.flipperLength()), y.apply(d.bodyMass())))
        .attr("fill", d -> rgb(color.apply(d.species())).withOpacity(0.7))
        .attr("d", symbol(d -> shape.apply(d.species()), 48));
    return axes(svg, axisBottom(x), axisLeft(y));
  }
}
