package io.d3j.export;

import io.d3j.force.Forces;
import io.d3j.selection.Selection;
import io.d3j.timer.Timers;
import java.util.List;

/** Documents with something about to happen in them, within a second. */
enum Animations {
  ATTRIBUTES(
      "<rect width='20' height='20' fill='red'/><circle cx='150' cy='50' r='5'/><path d='M10,90L50,90L30,80Z'/><path id='arc' d='M100,50A20,20 0 0 1 120,70' fill='none' stroke='blue'/>") {
    @Override
    void start(Selection<?> svg) {
      svg.select("rect")
          .transition()
          .duration(800)
          .attr("x", 100)
          .attr("height", 40)
          .style("fill", "rgba(0, 0, 255, 0.5)");
      svg.select("circle")
          .transition()
          .delay(200)
          .duration(600)
          .attr("r", 40)
          .style("opacity", 0.3);
      svg.select("path").transition().duration(500).attr("d", "M10,90L70,95L30,40L5,60Z");
      svg.select("#arc")
          .transition()
          .duration(900)
          .attr("d", "M80,30A30,30 0 0 1 110,90")
          .attr("stroke-width", 6);
    }
  },
  TRANSFORMS(
      "<g><rect width='30' height='10'/></g><path d='M0,0h20v20z' transform='translate(150,50) scale(0)'/><text y='90'>css</text>") {
    @Override
    void start(Selection<?> svg) {
      svg.select("g")
          .transition()
          .duration(900)
          .attr("transform", "translate(100,50) rotate(170) skewX(20) scale(2,1)");
      svg.select("path")
          .transition()
          .duration(700)
          .attr("transform", "translate(150,50) scale(-2,2)");
      at(svg, 300, () -> svg.select("text").style("transform", "translate(40px, -10px)"));
    }
  },
  TREE(
      "<g><rect id='a' width='60' height='60' fill='red'/><rect x='20' y='20' width='60' height='60' fill='lime'/><rect id='c' x='40' y='40' width='60' height='60' fill='blue'/></g><use href='#a' x='120'/>") {
    @Override
    void start(Selection<?> svg) {
      at(svg, 100, () -> svg.select("#a").raise().transition().duration(500).attr("width", 30));
      at(
          svg,
          300,
          () ->
              svg.append("circle")
                  .attr("cx", 150)
                  .attr("cy", 70)
                  .attr("r", 0)
                  .transition()
                  .attr("r", 25));
      at(svg, 500, () -> svg.select("#c").transition().duration(200).attr("opacity", 0).remove());
      at(svg, 700, () -> svg.select("#a").lower());
    }
  },
  TEXT(
      "<text id='a' x='100' y='20' dy='0.7em' text-anchor='middle' font-size='20'>0</text><text x='10' y='80'>a <tspan fill='red'>b</tspan> c</text>") {
    @Override
    void start(Selection<?> svg) {
      svg.select("#a")
          .transition()
          .duration(800)
          .attr("x", 120)
          .textTween((d, i) -> t -> "n;" + Math.round(t * 1000) + "</text>");
      at(svg, 300, () -> svg.select("tspan").text("longer").attr("font-weight", "bold"));
    }
  },
  STYLES(
      "<style>.on { fill: var(--c) } rect:last-of-type { stroke: blue; stroke-width: 6px }</style><linearGradient id='g'><stop stop-color='red'/></linearGradient>"
          + "<clipPath id='clip'><rect width='10' height='100'/></clipPath><circle cx='160' cy='50' r='30' fill='url(#g)'/><circle id='n' cx='100' cy='20' r='15' fill='none'/>"
          + "<g style='--c: green' clip-path='url(#clip)'><rect x='10' y='10' width='60' height='60'/></g>") {
    @Override
    void start(Selection<?> svg) {
      svg.select("#clip rect").transition().duration(400).attr("width", 200);
      at(svg, 100, () -> svg.select("#clip").lower());
      at(svg, 100, () -> svg.select("g rect").classed("on", true));
      at(
          svg,
          300,
          () ->
              svg.select("g")
                  .append("rect")
                  .attr("x", 80)
                  .attr("y", 60)
                  .attr("width", 30)
                  .attr("height", 30));
      at(
          svg,
          500,
          () -> svg.select("#g").append("stop").attr("offset", 1).attr("stop-color", "gold"));
      at(svg, 500, () -> svg.select("#n").attr("fill", "purple"));
      at(svg, 700, () -> svg.select("#n").attr("fill", "url(#g)").attr("display", "none"));
      at(svg, 900, () -> svg.select("#n").attr("display", (String) null));
    }
  },
  ROOT("<circle cx='100' cy='50' r='20'/>") {
    @Override
    void start(Selection<?> svg) {
      svg.attr("viewBox", "0 0 200 100").transition().duration(600).attr("viewBox", "80 40 60 30");
      at(svg, 700, () -> svg.attr("fill", "orange").style("background", "navy"));
    }
  },
  SIMULATION("") {
    @Override
    void start(Selection<?> svg) {
      var simulation =
          Forces.forceSimulation(List.of("a", "b", "c", "d"), svg.scheduler())
              .force("charge", Forces.forceManyBody())
              .alphaDecay(0.1);
      var dots =
          svg.attr("viewBox", "-100 -50 200 100")
              .selectAll("circle")
              .data(simulation.nodes())
              .join("circle")
              .attr("r", 6);
      simulation.on("tick", () -> dots.attr("cx", d -> d.x()).attr("cy", d -> d.y()));
    }
  };

  private final String content;

  Animations(String content) {
    this.content = content;
  }

  abstract void start(Selection<?> svg);

  Selection<?> create() {
    Selection<?> svg = Samples.svg(content);
    start(svg);
    return svg;
  }

  static void at(Selection<?> svg, double time, Runnable change) {
    Timers.timeout(svg.scheduler(), elapsed -> change.run(), time);
  }
}
