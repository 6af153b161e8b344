import * as d3 from "d3";
import {seeded} from "../../lib/random.mjs";
import {record} from "../../lib/record.mjs";

const random = seeded(0.12);
const odd = [0, 1, -1, NaN, Infinity, -Infinity];
const intervals = [
  ...d3.cross(odd, odd, [10, 1, 0, -1, NaN]),
  ...random.times(1500, () => {
    const exponent = random.int(-15, 15);
    const end = () => +`${random.chance(0.5) ? random.int(-20, 100) : random.between(-20, 100).toFixed(4)}e${exponent}`;
    return [end(), end(), random.pick([0.4, 0.5, 1, 1.5, 2, 3, 5, 10, 10, 20])];
  })
];
record("array", "ticks", intervals.map((given) => ({
  given, ticks: d3.ticks(...given), increment: d3.tickIncrement(...given), step: d3.tickStep(...given), nice: d3.nice(...given)
})));

const ranges = [...d3.cross(odd, odd, odd), ...random.times(100, () => [random.int(-5, 5), random.int(-5, 5), random.pick([0.1, 0.7, -0.3, 2, -3])])];
record("array", "ranges", ranges.map((given) => ({given, range: d3.range(...given)})));
