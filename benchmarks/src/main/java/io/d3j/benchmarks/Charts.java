package io.d3j.benchmarks;

import static io.d3j.D3.*;

import io.d3j.scale.LinearScale;
import io.d3j.scale.OrdinalScale;
import io.d3j.selection.Selection;
import io.d3j.selection.UpdateSelection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The drawing that several benchmarks share, at any size. */
final class Charts {
  static final LinearScale X = scaleLinear().domain(0, 1).range(40, 920);
  static final LinearScale Y = scaleLinear().domain(0, 1).range(570, 20);
  static final OrdinalScale<Integer, String> COLOR = scaleOrdinal(range(10), schemeTableau10);

  private Charts() {}

  static String bars(List<Dot> data) {
    var svg = create("svg");
    var band = scaleBand(map(data, d -> "c" + d.id()), List.of(40, 920)).padding(0.1);
    svg.append("g")
        .selectAll("rect")
        .data(data)
        .join("rect")
        .attr("x", d -> band.apply("c" + d.id()))
        .attr("y", d -> Y.apply(d.y()))
        .attr("width", band.bandwidth())
        .attr("height", d -> Y.apply(0) - Y.apply(d.y()));
    svg.append("g").call(axisBottom(band));
    svg.append("g").call(axisLeft(Y).ticks(10, "%"));
    return svg.toHtml();
  }

  static Selection<Object> scatter(List<Dot> data) {
    var svg = create("svg");
    circles(svg.selectAll("circle").data(data));
    return svg;
  }

  static Selection<Dot> circles(UpdateSelection<Dot> update) {
    return update
        .join("circle")
        .attr("cx", d -> X.apply(d.x()))
        .attr("cy", d -> Y.apply(d.y()))
        .attr("r", 2)
        .attr("fill", d -> COLOR.apply(d.id() % 10));
  }

  static @Nullable String series(List<Dot> data) {
    double count = data.size();
    return line((Dot d) -> X.apply(d.id() / count), d -> Y.apply(d.y())).apply(data);
  }
}
