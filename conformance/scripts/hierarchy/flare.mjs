// The layouts of the well-known charts of the Flare class hierarchy.
import * as d3 from "d3";
import {dataset, record} from "../../lib/record.mjs";

const flare = () =>
  d3.stratify().parentId((d) => d.parent)(JSON.parse(dataset("flare.json"))).sum((d) => d.size ?? 0).sort((a, b) => b.value - a.value);
const radial = d3.tree().size([2 * Math.PI, 360]).separation((a, b) => (a.parent === b.parent ? 1 : 2) / a.depth);

record("hierarchy", "flare", [{
  treemap: d3.treemap().size([928, 500]).padding(1).round(true)(flare()).leaves().map((d) => [d.id, d.data.name, d.x0, d.y0, d.x1, d.y1]),
  sunburst: d3.partition().size([2 * Math.PI, 340])(flare()).descendants().map((d) => [d.x0, d.y0, d.x1, d.y1]),
  pack: d3.pack().size([700, 700]).padding(3)(flare()).descendants().map((d) => [d.x, d.y, d.r]),
  radialTree: radial(flare()).links().map(({source, target}) => [source.x, source.y, target.x, target.y])
}]);
