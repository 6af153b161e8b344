// Every layout on random trees, with ties, zeros, negative values and paddings that leave no room.
import * as d3 from "d3";
import {seeded} from "../../lib/random.mjs";
import {record} from "../../lib/record.mjs";

const random = seeded(0.31);

// Row i hangs under parents[i], an earlier row.
function randomTree(signed = false) {
  const n = random.pick([1, 2, 3, 5, 9, 20, 35, 60]);
  const reach = random.pick([(i) => random.int(0, i - 1), (i) => random.int(0, (i - 1) >> 3), (i) => random.int(Math.max(0, i - 4), i - 1), () => 0]);
  const value = signed ? () => random.int(-3, 9) : random.pick([() => random.between(0.1, 100), () => random.int(1, 3), () => random.int(0, 2), () => 1, () => 10 ** random.int(-3, 6)]);
  const parents = random.times(n, (i) => (i ? reach(i) : -1));
  const inner = random.chance(0.2);
  const values = parents.map((_, i) => (i === n - 1 ? 2 : inner || !parents.includes(i) ? value() : 0));
  return {parents, values, sorted: random.chance(0.6), size: random.pick([[1, 1], [960, 500], [300, 300], [77.7, 410]])};
}

function build({parents, values, sorted}) {
  const root = d3.hierarchy(0, (row) => d3.range(parents.length).filter((i) => parents[i] === row)).sum((row) => values[row]);
  return sorted ? root.sort((a, b) => b.value - a.value) : root;
}

const columns = (root, ...names) => root.descendants().flatMap((node) => names.map((name) => node[name]));
const rectangles = (root) => columns(root, "x0", "y0", "x1", "y1");
const rows = (nodes) => Array.from(nodes, (node) => node.data);

record("hierarchy", "node", random.times(40, () => {
  const tree = randomTree();
  const root = build(tree);
  const nodes = root.descendants();
  const [from, to] = random.times(2, () => random.int(0, nodes.length - 1));
  const visits = (method) => {
    const seen = [];
    root[method]((node, i) => seen.push(node.data, i));
    return seen;
  };
  return {
    tree, from, to,
    measures: columns(root, "data", "depth", "height", "value"),
    each: visits("each"), eachBefore: visits("eachBefore"), eachAfter: visits("eachAfter"),
    leaves: rows(root.leaves()), ancestors: rows(nodes[from].ancestors()), path: rows(nodes[from].path(nodes[to])),
    links: root.links().flatMap((link) => rows([link.source, link.target])),
    found: root.find((node) => node.data % 7 === 4)?.data,
    copy: columns(nodes[from].copy(), "data", "depth", "height", "value"),
    count: columns(root.count(), "value")
  };
}));

for (const name of ["tree", "cluster"]) {
  record("hierarchy", name, random.times(90, () => {
    const tree = randomTree();
    const [perNode, uneven] = [random.chance(0.4), random.chance(0.5)];
    const layout = d3[name]()[perNode ? "nodeSize" : "size"](tree.size);
    if (uneven) layout.separation((a, b) => (1 + (a.data % 3) + (b.data % 2) / 4) / (1 + a.depth));
    return {tree, perNode, uneven, expected: columns(layout(build(tree)), "x", "y")};
  }));
}

record("hierarchy", "partition", random.times(50, () => {
  const tree = randomTree();
  const [padding, round] = [random.pick([0, 1, 7.5]), random.chance(0.3)];
  return {tree, padding, round, expected: rectangles(d3.partition().size(tree.size).padding(padding).round(round)(build(tree)))};
}));

record("hierarchy", "treemap", random.times(260, () => {
  const tree = randomTree(random.chance(0.15));
  const tile = random.pick(["Binary", "Dice", "Slice", "SliceDice", "Squarify", "Squarify", "Resquarify"]);
  const ratio = /quarify/.test(tile) && random.chance(0.5) ? random.pick([0.5, 1, 3]) : null;
  const padding = random.chance(0.5) ? random.times(5, () => random.pick([0, 1, 2.5, 19])) : [0, 0, 0, 0, 0];
  const round = random.chance(0.3);
  const layout = d3.treemap().size(tree.size).round(round).tile(ratio === null ? d3[`treemap${tile}`] : d3[`treemap${tile}`].ratio(ratio))
    .paddingInner((node) => padding[0] / (1 + node.depth)).paddingTop(padding[1]).paddingRight(padding[2]).paddingBottom(padding[3]).paddingLeft(padding[4]);
  const root = build(tree);
  const expected = rectangles(layout(root));
  const again = tile === "Resquarify" ? rectangles(layout(root.sum((row) => row % 4).sort((a, b) => a.value - b.value))) : null;
  return {tree, tile, ratio, padding, round, expected, again};
}));

record("hierarchy", "pack", random.times(140, () => {
  const tree = randomTree();
  const [padding, exact] = [random.pick([0, 0, 0.01, 3]), random.chance(0.3)];
  const layout = d3.pack().size(tree.size).padding(padding).radius(exact ? (node) => 1 + (node.data % 5) : null);
  return {tree, padding, exact, expected: columns(layout(build(tree)), "x", "y", "r")};
}));

record("hierarchy", "circles", random.times(60, () => {
  const radius = random.pick([() => random.between(1, 50), () => 5, () => random.int(0, 2), () => 2 ** random.int(-8, 12)]);
  const circles = random.times(random.pick([0, 1, 2, 3, 4, 10, 70]), () => ({x: random.int(-99, 99), y: random.int(-99, 99), r: radius()}));
  const around = d3.packEnclose(circles);
  return {
    circles,
    around: around && [around.x, around.y, around.r],
    packed: d3.packSiblings(circles.map(({r}) => ({r}))).flatMap(({x, y}) => [x, y])
  };
}));
