import * as d3 from "d3";
import {seeded} from "../../lib/random.mjs";
import {record} from "../../lib/record.mjs";

const random = seeded(1);
const times = [0, 1, 0.5, 0.25, 4 / 11, 8 / 11, 10 / 11, -0.2, 1.3, NaN, ...random.times(40, random.next)];
const names = Object.keys(d3).filter((name) => name.startsWith("ease"));
const sample = (name, parameters) => {
  const ease = Object.entries(parameters).reduce((ease, [key, value]) => ease[key](value), d3[name]);
  return {name, parameters, times, values: times.map((t) => ease(t))};
};
const varied = (family, make) => names.filter((name) => name.startsWith(family))
  .flatMap((name) => random.times(4, () => sample(name, make())));

record("ease", "defaults", names.map((name) => sample(name, {})));
record("ease", "parameters", [
  ...varied("easePoly", () => ({exponent: random.between(0.2, 6)})),
  ...varied("easeBack", () => ({overshoot: random.between(-1, 5)})),
  ...varied("easeElastic", () => ({amplitude: random.between(0.3, 3), period: random.between(0.1, 1)}))
]);
