package io.d3j.gallery.charts;

import static io.d3j.D3.*;
import static io.d3j.gallery.Assets.dataset;
import static io.d3j.gallery.charts.Frames.*;

import io.d3j.selection.Selection;
import java.util.List;
import java.util.function.Function;

/**
 * A bar chart race of unemployment by industry: a keyed join for each year, on a chain of
 * transitions.
 */
public final class BarRace {
  private static final int BARS = 10;
  private static final int DURATION = 600;

  private record Count(String series, int year, int month, double count) {}

  private BarRace() {}

  /** Draws the example. */
  public static Selection<?> draw() {
    var rows = json(dataset("unemployment-across-industries.json")).list(Count.class);
    var svg = frame().attr("font-size", 12);
    svg.append("g").attr("class", "axis").attr("transform", translate(0, 24));
    svg.append("text")
        .attr("class", "year")
        .attr("x", W - 20)
        .attr("y", H - 30)
        .attr("text-anchor", "end")
        .attr("font-size", 48)
        .attr("fill", "#888");
    var color = scaleOrdinal(union(map(rows, Count::series)), quantize(interpolateRainbow, 15));
    var januaries = groups(filter(rows, d -> d.month() == 1), d -> d.year());
    for (int i = 0; i < januaries.size(); i++) {
      var counts = januaries.get(i).getValue();
      timeout(svg.scheduler(), elapsed -> show(svg, counts, color), i * DURATION);
    }
    return svg;
  }

  private static void show(Selection<?> svg, List<Count> counts, Function<Object, String> color) {
    var leaders = sort(counts, (a, b) -> descending(a.count(), b.count())).subList(0, BARS);
    var x = scaleLinear().domain(0, leaders.get(0).count()).range(170, W - 50);
    var y = scaleBand().domain(map(leaders, Count::series)).range(30, H).padding(0.1);
    var t = svg.transition().duration(DURATION).ease(easeLinear);
    svg.select(".year").text(leaders.get(0).year());
    svg.select(".axis").transition(t).call(axisTop(x).ticks(6).tickSizeOuter(0));
    var bar =
        svg.selectAll(".bar")
            .data(leaders, Count::series)
            .join(
                enter -> {
                  var g =
                      enter.append("g").attr("class", "bar").attr("transform", translate(170, H));
                  g.append("rect")
                      .attr("width", 0)
                      .attr("height", y.bandwidth())
                      .attr("fill", d -> color.apply(d.series()));
                  g.append("text")
                      .attr("x", -6)
                      .attr("y", y.bandwidth() / 2)
                      .attr("dy", "0.35em")
                      .attr("text-anchor", "end")
                      .text(Count::series);
                  return g;
                },
                update -> update,
                exit -> exit.transition(t).attr("transform", translate(170, H)).remove());
    bar.transition(t)
        .attr("transform", d -> translate(170, y.apply(d.series())))
        .select("rect")
        .attr("width", d -> x.apply(d.count()) - x.apply(0));
  }
}
