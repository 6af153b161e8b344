// Contours of small grids with ties, gaps and infinities, of the volcano, and of densities.
import {contourDensity, contours} from "d3";
import {seeded} from "../../lib/random.mjs";
import {dataset, record} from "../../lib/record.mjs";

const {between, chance, int, pick, times} = seeded(0.47);
const plain = (list) => list.map(({value, coordinates}) => [value, coordinates]);
const samplers = [() => int(0, 4), () => between(-1, 5), () => pick([0, 1, 2, 3, 4, 2.5, NaN, Infinity, -Infinity])];
const grids = times(150, (i) => {
  const [width, height] = [int(1, 11), int(1, 11)];
  return {width, height, values: times(width * height, samplers[i % 3]), smooth: chance(0.8), thresholds: pick([null, 3, [2], [3, 1, 1.5]])};
});
const rings = times(21 * 21, (i) => Math.max(Math.abs((i % 21) - 10), Math.abs(Math.floor(i / 21) - 10)) % 2);
grids.push({width: 21, height: 21, values: rings, smooth: true, thresholds: [0.5]});
grids.push({...JSON.parse(dataset("volcano.json")), smooth: true, thresholds: 20});

record("spatial", "contours", grids.map((grid) => {
  const generator = contours().size([grid.width, grid.height]).smooth(grid.smooth);
  if (grid.thresholds) generator.thresholds(grid.thresholds);
  return {...grid, contours: plain(generator(grid.values))};
}));

record("spatial", "density", times(16, (i) => {
  const options = {bandwidth: pick([0, 3, 10, 20.493901531919196]), cellSize: pick([2, 4, 7, 16]), thresholds: pick([4, [0.0005, 0.002]])};
  const points = times(i * 3, () => [between(-10, 130), between(0, 80), pick([1, 1, 2.5, 0, NaN])]);
  const density = contourDensity().size([120, 80.5]).weight((d) => d[2])
    .bandwidth(options.bandwidth).cellSize(options.cellSize).thresholds(options.thresholds);
  const surface = density.contours(points);
  return {...options, points, settings: [density.bandwidth(), density.cellSize()], contours: plain(density(points)), max: surface.max, cut: plain([surface(0.001)])};
}));
