package io.d3j.gallery.charts;

import static io.d3j.D3.*;
import static io.d3j.gallery.Assets.dataset;

import io.d3j.plot.Plot;
import io.d3j.selection.Selection;

/** Plot: one statement gives the scales, axes, legend and tips of a scatterplot. */
public final class PlotDots {
  private PlotDots() {}

  /** Draws the example. */
  public static Selection<?> draw() {
    return Plot.dot(json(dataset("penguins.json")))
        .x("Beak Length (mm)")
        .y("Body Mass (g)")
        .stroke("Species")
        .symbol("Species")
        .tip(true)
        .plot(plot -> plot.grid(true).inset(8).symbol(symbol -> symbol.legend(true)));
  }
}
