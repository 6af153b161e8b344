package io.d3j.gallery.charts;

import static io.d3j.D3.*;
import static io.d3j.gallery.Assets.dataset;

import io.d3j.plot.Plot;
import io.d3j.selection.Selection;

/** Plot: an interval gives each day's rain its span on a time scale. */
public final class PlotInterval {
  private PlotInterval() {}

  /** Draws the example. */
  public static Selection<?> draw() {
    var days = csv(dataset("seattle-weather.csv"), autoType).subList(0, 91);
    return Plot.plot()
        .y(y -> y.grid(true).label("Precipitation in Seattle (mm)"))
        .marks(
            Plot.rectY(days).x("date").y("precipitation").interval(utcDay).fill("steelblue"),
            Plot.ruleY(0));
  }
}
