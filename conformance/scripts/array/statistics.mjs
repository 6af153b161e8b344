import * as d3 from "d3";
import {seeded} from "../../lib/random.mjs";
import {record} from "../../lib/record.mjs";

const random = seeded(0.11);
const makers = [
  () => random.int(-3, 6),
  () => random.between(-100, 100),
  () => (random.chance(0.2) ? NaN : random.int(0, 20) / 10),
  () => random.between(-1, 1) * 10 ** random.int(-20, 20)
];
const samples = [
  [], [NaN], [5], [NaN, 2, NaN], [1, Infinity, 3], [-Infinity, Infinity], [-Infinity], [1e16, 1, 1e-16], [1, 2 ** -53, -(2 ** -106)],
  ...random.times(100, (i) => random.times(random.int(2, 24), makers[i % 4])),
  ...makers.slice(0, 3).map((make) => random.times(1500, make))
];
const names = [
  "min", "max", "minIndex", "maxIndex", "leastIndex", "greatestIndex", "extent", "count", "sum", "fsum", "cumsum", "fcumsum", "mean",
  "variance", "deviation", "median", "medianIndex", "mode", "rank", "sort"
];

record("array", "statistics", samples.map((values) => {
  const p = random.pick([0, 1, 0.25, 0.9, random.next(), random.next()]);
  const k = random.int(0, values.length - 1);
  const sorted = d3.sort(values.filter((v) => !Number.isNaN(v)));
  const sought = random.pick([NaN, random.between(-5, 8), ...sorted.slice(0, 5)]);
  const low = random.int(0, sorted.length >> 1);
  const high = random.int(low, sorted.length);
  return {
    values, p, k, sorted, sought, low, high,
    ...Object.fromEntries(names.map((name) => [name, d3[name](values)])),
    descending: d3.sort(values, d3.descending),
    quantile: d3.quantile(values, p),
    quantileIndex: d3.quantileIndex(values, p),
    quantileSorted: d3.quantileSorted(sorted, p),
    quickselect: d3.quickselect(values.slice(), k),
    shuffled: d3.shuffler(d3.randomLcg(p))(sorted.slice(), low, high),
    bisections: [d3.bisectLeft, d3.bisectRight, d3.bisectCenter].flatMap((f) => [f(sorted, sought), f(sorted, sought, low, high)])
  };
}));
