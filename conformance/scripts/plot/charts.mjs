// Records the SVG that Observable Plot draws for each chart in PlotCharts.java, under the same name.
import * as Plot from "@observablehq/plot";
import * as d3 from "d3";
import {JSDOM} from "jsdom";
import {feature} from "topojson-client";
import {seeded} from "../../lib/random.mjs";
import {dataset, record} from "../../lib/record.mjs";

const random = seeded(10);
const rows = random.times(90, (i) => ({
  a: random.chance(0.05) ? null : random.between(-20, 80),
  b: random.between(0.5, 900),
  c: random.pick(["p", "q", "r", "s"]),
  d: random.pick(["u", "v", "w"]),
  e: random.int(1, 9),
  i
}));
const penguins = JSON.parse(dataset("penguins.json"));
const barley = JSON.parse(dataset("barley.json"));
const days = d3.csvParse(dataset("seattle-weather.csv"), d3.autoType).slice(0, 150);
const parseMonth = d3.utcParse("%b %d %Y");
const stocks = d3.csvParse(dataset("stocks.csv"), (d) => ({symbol: d.symbol, date: parseMonth(d.date), price: +d.price}))
  .filter((d) => d.date.getUTCFullYear() >= 2007);
const world = JSON.parse(dataset("countries-110m.json"));
const countries = feature(world, world.objects.countries).features.slice(0, 12);
const paths = ["z/m/k", "z/m/b", "z/c", "z/a/y/x", "z/a/d", "z/a/y/e"];
const [mass, beak] = ["Body Mass (g)", "Beak Length (mm)"];
const ab = {x: "a", y: "b"};
const price = {x: "date", y: "price", stroke: "symbol"};
const layers = {x: "date", y: "price", fill: "symbol"};
const fitted = (projection) => ({width, height}) => projection.fitSize([width, height], {type: "Sphere"});
const colored = (color) => [Plot.dot(rows, {...ab, fill: "a"}), {color}];

const charts = {
  dots: [Plot.dot(penguins, {x: beak, y: mass, stroke: "Sex"}), {grid: true}],
  dotsSized: [Plot.dot(rows, {...ab, r: "b", fill: "c", fillOpacity: "e"})],
  dotsStrokedSymbols: [Plot.dot(rows, {...ab, symbol: "c", rotate: "a"})],
  dotsFilledSymbols: [Plot.dot(rows, {...ab, symbol: "c", fill: "d", r: "e"})],
  dotsOnOneAxis: [Plot.dotX([3, 1, 4, 1.5, 9])],
  years: [Plot.dot([[1990, 1931], [2020, 1932]]), {y: {type: "point"}}],
  dotsOnPoints: [Plot.dot(barley, {x: "yield", y: "site"})],
  dotsWithInterval: [Plot.dotY(days, {x: "date", y: "wind", interval: d3.utcWeek})],
  logAndSqrt: [Plot.dot(rows, {x: "b", y: "b"}), {x: {type: "log"}, y: {type: "sqrt", nice: true, zero: true}}],
  symlogReversed: [Plot.dot(rows, ab), {x: {type: "symlog", reverse: true}, y: {domain: [100, 500], clamp: true}, inset: 8}],
  colorDefault: colored({}),
  colorPiecewise: colored({type: "linear", range: ["red", "white", "green", "blue"], interpolate: "lab"}),
  colorDiverging: colored({pivot: 10}),
  colorThreshold: colored({type: "threshold", domain: [0, 20, 50]}),
  colorQuantile: colored({type: "quantile", n: 4}),
  colorQuantize: colored({type: "quantize"}),
  colorScheme: colored({scheme: "viridis", reverse: true}),
  colorOrdinal: [Plot.dot(rows, {...ab, fill: "c"}), {color: {type: "ordinal", scheme: "viridis"}}],
  barsStacked: [Plot.barY(rows, {x: "c", y: "a", fill: "d"})],
  barsSorted: [Plot.barX(barley, Plot.groupY({x: "sum"}, {x: "yield", y: "variety", sort: {y: "-x", limit: 6}}))],
  barsWithInterval: [Plot.barX(rows, {x: (d) => d.a ?? NaN, y: "c", interval: 10}), {x: {label: "a"}}],
  barsOfValues: [Plot.barY([4, 9, 2, 7])],
  domainByMedian: [Plot.tickX(barley, {x: "yield", y: "site", sort: {y: "x", reduce: "median", reverse: true}})],
  groupCounts: [Plot.barY(penguins, Plot.groupX({y: "count"}, {x: "Species", fill: "Sex"}))],
  groupShares: [Plot.barY(penguins, Plot.groupX({y: "proportion-facet"}, {x: "Species", fx: "Island"})), {y: {percent: true}}],
  groupZ: [Plot.barX(penguins, Plot.groupZ({x: "proportion"}, {fill: "Species"}))],
  cells: [Plot.cell(rows, Plot.group({fill: "mean"}, {x: "c", y: "d", fill: "b"}))],
  histogram: [Plot.rectY(penguins, Plot.binX({y: "count"}, {x: mass, fill: "Species"}))],
  histogramOfDates: [Plot.rectY(days, Plot.binX({y: "sum"}, {x: "date", y: "precipitation"}))],
  histogramCumulative: [Plot.rectX(rows, Plot.binY({x: "count"}, {y: "a", interval: 7, cumulative: true}))],
  histogramThresholds: [Plot.rectY(rows, Plot.binX({y: "count"}, {x: "e", thresholds: [2, 4, 5, 9]}))],
  binsInTwoDimensions: [Plot.rect(rows, Plot.bin({fill: "count"}, {...ab, thresholds: 6}))],
  binsAsLine: [Plot.lineY(rows, Plot.binX({y: "count", filter: null}, {x: "a", thresholds: 50}))],
  rectsWithInterval: [Plot.rectY(days, {x: "date", y: "temp_max", interval: d3.utcDay})],
  rules: [[Plot.ruleX(days, {x: "date", y1: "temp_min", y2: "temp_max"}), Plot.ruleY([0])]],
  rulesWithInterval: [Plot.ruleY(days, {x: "date", y: "wind", interval: d3.utcMonth})],
  lines: [[Plot.lineY(stocks, price), Plot.text(stocks, Plot.selectLast({x: "date", y: "price", z: "symbol", text: "symbol", textAnchor: "start", dx: 3}))]],
  lineWithGaps: [Plot.line(rows, {x: "i", y: "a", curve: "monotone-x"})],
  lineOfManyColors: [Plot.line(rows, {x: "i", y: "b", z: "d", stroke: "e"})],
  normalized: [Plot.lineY(stocks, Plot.normalizeY(price))],
  normalizedDeviation: [Plot.lineY(stocks, Plot.normalizeY("deviation", price))],
  normalizedExtent: [Plot.lineY(stocks, Plot.normalizeY("extent", price))],
  windowMean: [Plot.lineY(rows, Plot.windowY(6, {x: "i", y: "a"}))],
  windowStrict: [Plot.lineY(rows, Plot.windowY({k: 4, anchor: "end", reduce: "max", strict: true}, {x: "i", y: "a"}))],
  selectMax: [Plot.dot(stocks, Plot.selectMaxY(price))],
  sortedAndFiltered: [Plot.line(rows, {...ab, sort: "a", filter: (d) => d.e > 4})],
  areas: [Plot.areaY(stocks, layers)],
  areaBand: [Plot.areaY(days, {x: "date", y1: "temp_min", y2: "temp_max", curve: "step"})],
  stackNormalized: [Plot.areaY(stocks, {...layers, offset: "normalize", order: "sum"})],
  stackCentered: [Plot.areaY(stocks, {...layers, offset: "center", order: "appearance", reverse: true})],
  stackWiggled: [Plot.areaY(stocks, {...layers, offset: "wiggle"})],
  stackByValue: [Plot.barX(rows, {y: "c", x: "e", fill: "d", order: "value"})],
  links: [Plot.link(rows, {x1: "a", y1: "b", x2: "e", y2: "i", curve: "bump-x"})],
  texts: [[Plot.text(rows, {...ab, text: "b", rotate: "e", lineAnchor: "bottom"}), Plot.text(["two\nlines"], {frameAnchor: "top-right"})]],
  boxes: [Plot.boxX(penguins, {x: mass, y: "Species"})],
  boxesUpright: [Plot.boxY(days, {x: "weather", y: "precipitation"})],
  regression: [Plot.linearRegressionY(penguins, {x: beak, y: mass, stroke: "Species"})],
  regressionOfX: [Plot.linearRegressionX(rows, {...ab, ci: 0.8, precision: 10})],
  dodged: [Plot.dot(penguins, Plot.dodgeY({x: mass}))],
  dodgedFromMiddle: [Plot.dot(rows, Plot.dodgeX({anchor: "middle", padding: 2}, {y: "b", r: "e", fx: "d"}))],
  hexagons: [Plot.dot(penguins, Plot.hexbin({r: "count", fill: "count"}, {x: beak, y: mass, binWidth: 30}))],
  facets: [[Plot.frame(), Plot.dot(penguins, {x: beak, y: mass, fx: "Island", fy: "Species"})], {grid: true}],
  axes: [[Plot.axisX({anchor: "top", tickRotate: -30, tickFormat: "+.1f"}), Plot.axisY({anchor: "right", ticks: 4, tickSize: 10}), Plot.gridY({interval: 250}), Plot.dot(rows, ab)]],
  tree: [Plot.tree(paths), {axis: null}],
  treeSorted: [Plot.tree(paths.map((p) => p.replaceAll("/", ".")), {delimiter: ".", treeSort: "node:name"}), {axis: null}],
  cluster: [Plot.cluster(paths, {treeSort: "node:height", treeSeparation: () => 1, textLayout: "mirrored"}), {axis: null}],
  map: [[Plot.sphere(), Plot.geo(countries, {fill: "name"}), Plot.dot(countries, Plot.centroid()), Plot.dot(countries, Plot.geoCentroid())],
    {projection: fitted(d3.geoEqualEarth())}],
  globe: [[Plot.line([[-120, 35], [2, 48], [140, 36]]), Plot.dot([[2, 48], [140, 36]])], {projection: fitted(d3.geoOrthographic())}]
};

const {document} = new JSDOM("").window;
record("plot", "rows", rows);
record("plot", "charts", Object.entries(charts).map(([name, [marks, options]]) => {
  const svg = Plot.plot({document, width: 640, height: 400, margin: 60, ...options, marks: [marks]});
  svg.querySelector("style").remove();
  const defaultHeight = +Plot.plot({document, margin: 60, ...options, marks: [marks]}).getAttribute("height");
  return {name, defaultHeight, svg: svg.outerHTML};
}));
