package io.d3j.gallery.charts;

import static io.d3j.D3.*;
import static io.d3j.gallery.Assets.dataset;
import static io.d3j.gallery.charts.Frames.*;

import io.d3j.selection.Selection;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A Sankey diagram: penguins counted from their island to their species to their sex. */
public final class Flows {
  private Flows() {}

  /** Draws the example. */
  public static Selection<?> draw() {
    var penguins = json(dataset("penguins.json")).list(Bird.class);
    var flows = new ArrayList<Flow>();
    for (var island : rollups(penguins, List::size, Bird::island, Bird::species)) {
      island
          .getValue()
          .forEach(d -> flows.add(new Flow(island.getKey(), d.getKey(), d.getValue())));
    }
    for (var species : rollups(penguins, List::size, Bird::species, Bird::sexName)) {
      species
          .getValue()
          .forEach(d -> flows.add(new Flow(species.getKey(), d.getKey(), d.getValue())));
    }
    var graph =
        sankey()
            .nodeId((String d) -> d)
            .nodeWidth(15)
            .nodePadding(16)
            .extent(1, 5, W - 1, H - 5)
            .apply(union(map(flows, Flow::source), map(flows, Flow::target)), flows);
    var color = scaleOrdinal(schemeTableau10);
    var svg = frame();
    svg.append("g")
        .selectAll("rect")
        .data(graph.nodes())
        .join("rect")
        .attr("x", d -> d.x0())
        .attr("y", d -> d.y0())
        .attr("width", d -> d.x1() - d.x0())
        .attr("height", d -> d.y1() - d.y0())
        .attr("fill", d -> color.apply(d.data()));
    svg.append("g")
        .attr("fill", "none")
        .attr("stroke-opacity", 0.4)
        .selectAll("path")
        .data(graph.links())
        .join("path")
        .attr("d", sankeyLinkHorizontal())
        .attr("stroke", d -> color.apply(d.source().data()))
        .attr("stroke-width", d -> Math.max(1, d.width()));
    svg.append("g")
        .attr("font-size", 13)
        .selectAll("text")
        .data(graph.nodes())
        .join("text")
        .attr("x", d -> d.x0() < W / 2.0 ? d.x1() + 6 : d.x0() - 6)
        .attr("y", d -> (d.y0() + d.y1()) / 2)
        .attr("dy", "0.35em")
        .attr("text-anchor", d -> d.x0() < W / 2.0 ? "start" : "end")
        .text(d -> str(d.data(), " (", d.value(), ")"));
    return svg;
  }

  private record Bird(String island, String species, @Nullable String sex) {
    String sexName() {
      return "MALE".equals(sex) ? "Male" : "FEMALE".equals(sex) ? "Female" : "Not recorded";
    }
  }

  private record Flow(String source, String target, double value) {}
}
