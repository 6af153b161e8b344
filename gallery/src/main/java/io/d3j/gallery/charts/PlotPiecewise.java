package io.d3j.gallery.charts;

import static io.d3j.D3.*;

import io.d3j.plot.Plot;
import io.d3j.plot.Reducer;
import io.d3j.selection.Selection;
import java.time.ZoneOffset;

/** Plot: five colours spread over the domain and blended in Lab, for Seattle's record highs. */
public final class PlotPiecewise {
  private PlotPiecewise() {}

  /** Draws the example. */
  public static Selection<?> draw() {
    return Plot.cell(Day.all())
        .x(d -> d.date().atZone(ZoneOffset.UTC).getDayOfMonth())
        .y(d -> d.date().atZone(ZoneOffset.UTC).getMonth())
        .fill(Day::tempMax)
        .transform(Plot.group().fill(Reducer.MAX))
        .plot(
            plot ->
                plot.color(
                    color ->
                        color
                            .range("midnightblue", "skyblue", "ivory", "orange", "darkred")
                            .interpolate(interpolateLab)
                            .label("Highest temperature, 2012 to 2015 (°C)")
                            .legend(true)));
  }
}
