// Quadtrees, polygons and hexagonal bins.
import {polygonArea, polygonCentroid, polygonContains, polygonHull, polygonLength, quadtree} from "d3";
import {hexbin} from "d3-hexbin";
import {seeded} from "../../lib/random.mjs";
import {record} from "../../lib/record.mjs";

const {between, chance, int, pick, times} = seeded(0.59);
const cloud = (count, whole) => times(count, () => times(2, () => (whole ? int(-4, 4) : between(-30, 30))));

record("spatial", "quadtree", times(80, (n) => {
  const points = cloud(int(0, 30), n % 2);
  const ids = points.map((_, i) => i);
  const atOnce = int(0, points.length);
  const removed = ids.filter(() => chance(n % 5 ? 0.3 : 0.95));
  const tree = quadtree(ids.slice(0, atOnce), (i) => points[i][0], (i) => points[i][1]);
  for (const id of ids.slice(atOnce)) tree.add(id);
  tree.removeAll(removed);
  const [before, after] = [[], []];
  tree.visit((node, ...square) => (before.push([node.data, ...square]), square[2] - square[0] < 2));
  tree.visitAfter((node, ...square) => after.push([node.data, ...square]));
  const probes = cloud(8, n % 2).map((p) => [...p, pick([Infinity, 1, 10])]);
  return {points, atOnce, removed, extent: tree.extent()?.flat(), data: tree.data(), before, after, probes, found: probes.map((p) => tree.find(...p))};
}));

record("spatial", "polygon", times(100, (n) => {
  const points = cloud(int(1, 12), n % 2);
  const probes = cloud(6, n % 2);
  return {
    points, probes,
    measures: [polygonArea(points), polygonCentroid(points), polygonLength(points)],
    hull: polygonHull(points),
    contains: probes.map((p) => polygonContains(points, p))
  };
}));

record("spatial", "hexbin", times(30, (n) => {
  const points = [...cloud(60, n % 2), [NaN, 0]];
  const radius = pick([1, 2, 2.5, 7]);
  const extent = [between(-9, 0), int(-9, 0), int(0, 6), between(0, 6)];
  const binner = hexbin().radius(radius).extent([extent.slice(0, 2), extent.slice(2)]);
  const bins = binner(points).map((bin) => [bin.x, bin.y, [...bin]]);
  return {points, radius, extent, bins, centers: binner.centers(), text: [binner.hexagon(), binner.hexagon(3.3), binner.mesh()]};
}));
