import * as d3 from "d3";
import {seeded} from "../../lib/random.mjs";
import {record} from "../../lib/record.mjs";

const random = seeded(0.15);
const word = () => random.times(3, () => random.pick([..."abc"])).join("");
const keys = [0, 1, 2].map((i) => (d) => d[i]);
const size = (v) => v.length;

record("array", "collections", random.times(40, () => {
  const [a, b] = random.times(2, () => random.times(random.int(0, 9), word));
  return {
    a, b,
    groups: [1, 2, 3].map((n) => d3.groups(a, ...keys.slice(0, n))),
    rollups: [1, 2, 3].map((n) => d3.rollups(a, size, ...keys.slice(0, n))),
    flatGroup: [1, 2, 3].map((n) => d3.flatGroup(a, ...keys.slice(0, n))),
    flatRollup: [1, 2, 3].map((n) => d3.flatRollup(a, size, ...keys.slice(0, n))),
    indexes: d3.indexes(new Set(a), ...keys),
    groupSort: [d3.groupSort(a, size, keys[0]), d3.groupSort(a, (x, y) => y.length - x.length, keys[0])],
    sets: ["union", "intersection", "difference", "superset", "subset", "disjoint"].map((name) => d3[name](a, b)),
    shapes: [d3.cross(a, b), d3.zip(a, b), d3.merge([a, b]), d3.pairs(a), d3.reverse(a)],
    orders: [d3.sort(a), d3.sort(a, keys[2], keys[1]), d3.rank(a), d3.extent(a), d3.least(a, keys[1]), d3.greatest(a, keys[1]), d3.mode(a, keys[0])]
  };
}));
