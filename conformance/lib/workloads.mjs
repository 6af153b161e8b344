// D3's side of each workload that benchmarks/ mirrors.
import * as Plot from "@observablehq/plot";
import * as d3 from "d3";
import {JSDOM} from "jsdom";
import {parseHTML} from "linkedom";
import {feature} from "topojson-client";
import {barChart, newSvg, points, x, y} from "./bar-chart.mjs";
import {dataset} from "./record.mjs";

const json = (name) => JSON.parse(dataset(name));
export const doms = {
  jsdom: () => new JSDOM("<body></body>").window.document,
  linkedom: () => parseHTML("<html><body></body></html>").document
};
// V8 joins strings lazily; measuring one makes it finish the work.
const flat = (text) => (Buffer.byteLength(text), text);
const color = d3.scaleOrdinal(d3.range(10), d3.schemeTableau10);
// Written out rather than join(): join() also reorders, which is quadratic on linkedom. Java uses join().
const dots = (svg, data, key) => {
  const update = svg.selectAll("circle").data(data, key);
  update.exit().remove();
  return update.enter().append("circle").merge(update)
    .attr("cx", (d) => x(d.x)).attr("cy", (d) => y(d.y)).attr("r", 2).attr("fill", (d) => color(d.id % 10));
};
// Node i hangs under node floor((i - 1) / 8).
const octalTree = (n) => {
  const nodes = points(n).map((d) => ({value: 1 + d.x * 99, children: []}));
  for (let i = 1; i < n; ++i) nodes[(i - 1) >> 3].children.push(nodes[i]);
  return nodes[0];
};
const summed = (tree) => d3.hierarchy(tree).sum((d) => (d.children.length ? 0 : d.value));

// Each workload does its untimed set-up and returns the function to time.
export const onDom = {
  barChart,
  scatter100k(document) {
    const data = points(100_000);
    return () => {
      const svg = newSvg(document);
      dots(svg, data);
      return svg.node().outerHTML;
    };
  },
  rejoin20k(document) {
    const data = points(22_000);
    const windows = [data.slice(0, 20_000), data.slice(2_000)];
    const svg = newSvg(document);
    let turn = 0;
    dots(svg, windows[0], (d) => d.id);
    return () => dots(svg, windows[++turn % 2], (d) => d.id);
  },
  select100k(document) {
    const svg = newSvg(document);
    svg.selectAll("g").data(d3.range(1000)).join("g").attr("class", (d) => (d % 2 ? "odd" : "even"))
      .selectAll("rect").data(d3.range(100)).join("rect").attr("class", (d) => (d % 10 ? "cell" : "cell hot"));
    let turn = 0;
    return () => svg.attr("data-turn", ++turn).selectAll("g.odd > rect.hot").size();
  },
  plot100k(document) {
    const data = points(100_000);
    return () => Plot.dot(data, {x: "x", y: "y"}).plot({document}).outerHTML;
  }
};

export const domFree = {
  line1m() {
    const data = points(1_000_000);
    const line = d3.line((d) => x(d.id / 1e6), (d) => y(d.y));
    return () => flat(line(data));
  },
  geoCounties() {
    const us = json("counties-10m.json");
    const {features} = feature(us, us.objects.counties);
    const path = d3.geoPath(d3.geoAlbersUsa());
    return () => features.map((f) => flat(path(f) ?? ""));
  },
  geoGlobe() {
    const world = json("countries-50m.json");
    const {features} = feature(world, world.objects.countries);
    const path = d3.geoPath(d3.geoOrthographic().rotate([-20, -30]));
    return () => features.map((f) => flat(path(f) ?? ""));
  },
  force5k: () => () => {
    const nodes = d3.range(5000).map(() => ({}));
    const links = d3.range(1, 5000).map((i) => ({source: Math.floor(Math.sqrt(i - 1)), target: i}));
    return d3.forceSimulation(nodes).stop()
      .force("link", d3.forceLink(links)).force("charge", d3.forceManyBody()).force("center", d3.forceCenter())
      .tick(300);
  },
  treemap100k() {
    const tree = octalTree(100_000);
    return () => d3.treemap().size([960, 600])(summed(tree).sort((a, b) => b.value - a.value));
  },
  pack100k() {
    const tree = octalTree(100_000);
    return () => d3.pack().size([960, 960])(summed(tree).sort((a, b) => b.value - a.value));
  },
  delaunay1m() {
    const flat = Float64Array.from(points(1_000_000).flatMap((d) => [d.x, d.y]));
    return () => new d3.Delaunay(flat);
  },
  contour1m() {
    const n = 1000;
    const values = Float64Array.from({length: n * n}, (_, i) => Math.sin((i % n) / 40) * Math.cos(Math.floor(i / n) / 30));
    return () => d3.contours().size([n, n]).thresholds(d3.range(-9, 10).map((i) => i / 10))(values);
  },
  csv200k() {
    const text = d3.csvFormat(points(200_000).map((d) => ({...d, name: `item, ${d.id}`})));
    return () => d3.csvParse(text, d3.autoType);
  }
};
