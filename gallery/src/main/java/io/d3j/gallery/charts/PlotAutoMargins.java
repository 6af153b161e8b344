package io.d3j.gallery.charts;

import static io.d3j.D3.*;
import static io.d3j.gallery.Assets.dataset;

import io.d3j.plot.Plot;
import io.d3j.plot.Reducer;
import io.d3j.plot.ScaleName;
import io.d3j.selection.Selection;

/** Plot: the margins are measured from the labels, however long they are. */
public final class PlotAutoMargins {
  private PlotAutoMargins() {}

  /** Draws the example. */
  public static Selection<?> draw() {
    return Plot.barX(json(dataset("unemployment-across-industries.json")))
        .x(d -> d.number("count") * 1000)
        .y("series")
        .fill("steelblue")
        .transform(Plot.groupY().x(Reducer.MAX))
        .sort(ScaleName.Y, "-x")
        .plot(
            plot ->
                plot.x(x -> x.grid(true).nice(true).label("Most people unemployed in one month"))
                    .y(y -> y.label("")));
  }
}
