package io.d3j.gallery.charts;

import static io.d3j.D3.*;

import io.d3j.plot.Plot;
import io.d3j.plot.ScaleType;
import io.d3j.selection.Selection;
import java.util.Random;

/** Plot: 100,000 points held in two arrays, with no row objects, counted in hexagons. */
public final class PlotColumns {
  private PlotColumns() {}

  /** Draws the example. */
  public static Selection<?> draw() {
    var random = new Random(1);
    double[] x = new double[100_000];
    double[] y = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      x[i] = random.nextGaussian();
      y[i] = x[i] * x[i] / 2 + random.nextGaussian();
    }
    return Plot.dot(Plot.columns().add("x", x).add("y", y))
        .x("x")
        .y("y")
        .transform(Plot.hexbin().binWidth(12))
        .plot(
            plot ->
                plot.inset(10)
                    .color(
                        color ->
                            color.type(ScaleType.LOG).scheme(interpolateViridis).legend(true)));
  }
}
