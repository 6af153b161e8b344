// Triangulations and Voronoi diagrams of scattered, gridded, repeated and collinear points.
import {Delaunay, polygonArea, sum} from "d3";
import {seeded} from "../../lib/random.mjs";
import {record} from "../../lib/record.mjs";

const {between, int, pick, times} = seeded(0.31);
const grid = (columns, rows, step) => times(columns * rows, (i) => [10 + (i % columns) * step, 10 + Math.floor(i / columns) * step]);
const line = (count, dx, dy) => times(count, (i) => [10 + i * dx, 50 + i * dy]);
const inputs = [
  ...times(60, () => ["scattered", times(int(3, 25), () => [between(-20, 120), between(-20, 120)])]),
  ["scattered", times(400, () => [between(0, 100), between(0, 100)])],
  ...times(120, () => ["lattice", times(int(4, 14), () => [10 * int(0, 10), 10 * int(0, 10)])]),
  ["lattice", times(300, () => [5 * int(0, 20), 5 * int(0, 20)])],
  ...[[2, 2, 80], [3, 3, 40], [9, 9, 10], [12, 7, 7.1], [15, 15, 0.1]].map((shape) => ["grid", grid(...shape)]),
  ["cocircular", [[3, 4], [4, 3], [5, 0], [0, 5]].flatMap(([x, y]) => [[50 + 5 * x, 50 + 5 * y], [50 - 5 * x, 50 - 5 * y]])],
  ...[[3, 10, 0], [6, 0, 7], [5, 10, 10], [9, 8, -3], [4, 1.1, 0.7]].map((shape) => ["collinear", line(...shape)]),
  ...times(10, () => ["pair", times(2, () => [int(0, 100), between(0, 100)])])
];

record("spatial", "delaunay", inputs.map(([kind, points]) => {
  const delaunay = Delaunay.from(points);
  const bounds = pick([[0, 0, 100, 100], [0, 0, 100, 100], [20, 30, 70, 60]]);
  const voronoi = delaunay.voronoi(bounds);
  const area = (bounds[2] - bounds[0]) * (bounds[3] - bounds[1]);
  const probes = times(6, (i) => (i % 2 ? [between(-10, 110), between(-10, 110)] : [5 * int(0, 20), 5 * int(0, 20)]));
  const {triangles, halfedges, hull, inedges} = delaunay;
  return {
    kind, points, bounds, triangles, halfedges, hull, inedges, probes,
    neighbors: points.map((_, i) => delaunay.neighbors(i)),
    found: probes.map(([x, y]) => delaunay.find(x, y)),
    inFirstCell: probes.map(([x, y]) => voronoi.contains(0, x, y)),
    text: [delaunay.render(), delaunay.renderHull(), delaunay.renderTriangle(0), delaunay.renderPoints(null, 1.5), voronoi.renderBounds()],
    polygons: [delaunay.hullPolygon(), delaunay.trianglePolygon(0)],
    circumcenters: voronoi.circumcenters,
    vectors: voronoi.vectors,
    // D3's own cells are no reference where they fail to tile the bounds.
    tiles: Math.abs(sum(voronoi.cellPolygons(), (cell) => -polygonArea(cell)) - area) < 1e-6 * area,
    cells: points.map((_, i) => voronoi.renderCell(i)),
    cellNeighbors: points.map((_, i) => voronoi.neighbors(i)),
    mesh: voronoi.render()
  };
}));

// Large inputs take another route through the sort. Both sides make the points from randomLcg(0.5).
const digest = (array) => array.reduce((hash, item) => (Math.imul(hash, 31) + item) | 0, 1);
record("spatial", "delaunay-large", [2 ** 32, 300].map((steps) => {
  const random = seeded(0.5);
  const {triangles, halfedges, hull, inedges} = new Delaunay(Float64Array.from(times(40_000, () => Math.floor(random.next() * steps))));
  return {steps, digests: [triangles, halfedges, hull, inedges].map(digest)};
}));
