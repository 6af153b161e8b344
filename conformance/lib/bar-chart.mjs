// The smallest workload and what the others share with it, apart from them so that it loads quickly.
import * as d3 from "d3";

export const points = (n) => {
  const random = d3.randomLcg(0.42);
  return d3.range(n).map((id) => ({id, x: random(), y: random()}));
};
export const newSvg = (document) => d3.select(document.createElement("div")).append("svg");
export const x = d3.scaleLinear([0, 1], [40, 920]);
export const y = d3.scaleLinear([0, 1], [570, 20]);

export function barChart(document) {
  const data = points(26);
  return () => {
    const svg = newSvg(document);
    const band = d3.scaleBand(data.map((d) => `c${d.id}`), [40, 920]).padding(0.1);
    svg.append("g").selectAll("rect").data(data).join("rect")
      .attr("x", (d) => band(`c${d.id}`)).attr("y", (d) => y(d.y))
      .attr("width", band.bandwidth()).attr("height", (d) => y(0) - y(d.y));
    svg.append("g").call(d3.axisBottom(band));
    svg.append("g").call(d3.axisLeft(y).ticks(10, "%"));
    return svg.node().outerHTML;
  };
}
