package io.d3j.gallery.charts;

import static io.d3j.D3.*;
import static io.d3j.gallery.Assets.dataset;

import io.d3j.plot.Plot;
import io.d3j.plot.Reducer;
import io.d3j.plot.ScaleName;
import io.d3j.selection.Selection;

/** Plot: barley yields in Minnesota, with sites and varieties in order of their medians. */
public final class PlotFacets {
  private PlotFacets() {}

  /** Draws the example. */
  public static Selection<?> draw() {
    return Plot.plot()
        .grid(true)
        .x(x -> x.nice(true).label("Yield (bushels an acre)"))
        .color(color -> color.scheme(schemeSet1).legend(true))
        .height(760)
        .marks(
            Plot.frame(),
            Plot.dot(json(dataset("barley.json")))
                .x("yield")
                .y("variety")
                .fy("site")
                .stroke("year")
                .sort(ScaleName.Y, "-x", order -> order.reduce(Reducer.MEDIAN))
                .sort(ScaleName.FY, "-x", order -> order.reduce(Reducer.MEDIAN)));
  }
}
