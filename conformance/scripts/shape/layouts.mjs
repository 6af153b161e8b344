// Pies, stacks, chords and Sankey diagrams.
import * as d3 from "d3";
import * as d3Sankey from "d3-sankey";
import {seeded} from "../../lib/random.mjs";
import {record} from "../../lib/record.mjs";

const random = seeded(0.22);
const decimal = (min, max) => +random.between(min, max).toFixed(2);
const amount = () => (random.chance(0.4) ? random.int(0, 3) : decimal(0, 100));
const order = () => random.pick([null, "ascending", "descending"]);
const comparator = (name) => (name === null ? null : d3[name]);

record("shape", "pie", random.times(200, () => {
  const values = random.times(random.int(0, 8), () => (random.chance(0.1) ? -amount() : amount()));
  const [startAngle, endAngle] = random.chance(0.5) ? [0, 2 * Math.PI] : [decimal(-7, 7), decimal(-7, 7)];
  const options = {startAngle, endAngle, padAngle: random.pick([0, 0.02, 3]), by: random.pick(["default", "sort", "sortValues"]), order: order()};
  const pie = d3.pie().startAngle(startAngle).endAngle(endAngle).padAngle(options.padAngle);
  if (options.by !== "default") pie[options.by](comparator(options.order));
  return {values, ...options, slices: pie(values)};
}));

const named = (prefix) => Object.keys(d3).filter((name) => name.startsWith(prefix));
record("shape", "stack", d3.cross(named("stackOrder"), named("stackOffset")).flatMap(([order, offset]) => random.times(10, () => {
  const keys = random.int(0, 6);
  const value = () => (random.chance(0.06) ? NaN : random.chance(0.15) ? -amount() : amount());
  const rows = random.times(random.int(0, 6), () => random.times(keys, value));
  const layers = d3.stack().keys(d3.range(keys)).order(d3[order]).offset(d3[offset])(rows);
  return {order, offset, keys, rows, indexes: layers.map((layer) => layer.index), flat: layers.flat(2)};
})));

record("shape", "chord", random.times(240, () => {
  const n = random.int(1, 5);
  const matrix = random.times(n, () => random.times(n, () => (random.chance(0.3) ? 0 : amount())));
  const options = {kind: random.pick(["chord", "chordDirected", "chordTranspose"]), padAngle: random.pick([0, 0.05, 2]), sortGroups: order(), sortSubgroups: order(), sortChords: order()};
  const layout = d3[options.kind]().padAngle(options.padAngle);
  for (const name of ["sortGroups", "sortSubgroups", "sortChords"]) layout[name](comparator(options[name]));
  const chords = layout(matrix);
  return {matrix, ...options, chords, groups: chords.groups};
}));

const sankeyOrders = {automatic: undefined, given: null, value: (a, b) => b.value - a.value};
record("shape", "sankey", random.times(150, () => {
  const rank = d3.shuffler(random.next)(d3.range(random.int(2, 14)));
  const flows = random.times(random.int(1, 24), () => {
    const from = random.int(0, rank.length - 2);
    return {source: rank[from], target: rank[random.int(from + 1, rank.length - 1)], value: 0.5 + amount()};
  });
  const stages = rank.map(() => (random.chance(0.05) ? {fixedValue: decimal(1, 200)} : {}));
  const sorts = ["automatic", ...Object.keys(sankeyOrders)];
  const options = {
    align: random.pick(["sankeyLeft", "sankeyRight", "sankeyCenter", "sankeyJustify"]),
    nodeSort: random.pick(sorts), linkSort: random.pick(sorts), iterations: random.pick([0, 1, 6, 6, 20]), padding: random.pick([0, 8, 30])
  };
  const layout = d3Sankey.sankey().extent([[1, 5], [927, 595]]).nodeWidth(15).nodePadding(options.padding).iterations(options.iterations)
    .nodeAlign(d3Sankey[options.align]).nodeSort(sankeyOrders[options.nodeSort]).linkSort(sankeyOrders[options.linkSort]);
  const {nodes, links} = layout(structuredClone({nodes: stages, links: flows}));
  return {
    stages, flows, ...options,
    nodes: nodes.map((d) => [d.value, d.depth, d.height, d.layer, d.x0, d.x1, d.y0, d.y1]),
    links: links.map((d) => [d.width, d.y0, d.y1]),
    path: d3Sankey.sankeyLinkHorizontal()(links[0])
  };
}));
