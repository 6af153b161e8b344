// A hash of what each benchmark workload produces, so that both sides are known to do the same work.
import {createHash} from "node:crypto";
import * as d3 from "d3";
import {record} from "../../lib/record.mjs";
import {domFree, doms, onDom} from "../../lib/workloads.mjs";

const asText = {
  barChart: String,
  scatter100k: String,
  rejoin20k: (dots) => dots.node().parentNode.outerHTML,
  select100k: String,
  line1m: String,
  geoCounties: String,
  geoGlobe: String,
  force5k: (simulation) => String(simulation.nodes().map((d) => [d.x, d.y])),
  treemap100k: (root) => String(root.descendants().map((d) => [d.x0, d.y0, d.x1, d.y1])),
  pack100k: (root) => String(root.descendants().map((d) => [d.x, d.y, d.r])),
  delaunay1m: (delaunay) => String(delaunay.triangles),
  contour1m: (contours) => String(contours.map(d3.geoPath())),
  csv200k: (rows) => String(rows.map((d) => [d.id, d.x, d.y, d.name]))
};

record("benchmarks", "results", Object.entries(asText).map(([name, text]) => {
  const run = name in onDom ? onDom[name](doms.jsdom()) : domFree[name]();
  return {name, sha256: createHash("sha256").update(text(run())).digest("hex")};
}));
