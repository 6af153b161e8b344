import * as d3 from "d3";
import {record} from "../../lib/record.mjs";

const parameters = {
  Uniform: [[], [5], [-2, 3]], Int: [[6], [-2.5, 30.5]], Normal: [[], [3], [3, 0.2]], LogNormal: [[], [1, 0.5]],
  Bates: [[0], [1], [4.5]], IrwinHall: [[0], [0.5], [6]], Exponential: [[0.2]], Pareto: [[0], [1], [3]], Bernoulli: [[0], [0.3], [1]],
  Geometric: [[0], [0.1], [1]], Binomial: [[10, 0], [10, 1], [20, 0.3], [20, 0.5], [500, 0.8], [1e6, 0.4]],
  Gamma: [[0], [0.4], [1, 2], [7.5, 3]], Beta: [[0.5, 0.5], [2, 5], [0, 1]], Weibull: [[0], [1.5, 2], [-3, 1, 2]],
  Cauchy: [[], [1, 2]], Logistic: [[], [1, 2]], Poisson: [[0], [3], [17], [40], [1e5]]
};

record("array", "random", Object.entries(parameters).flatMap(([name, sets]) =>
  d3.cross(sets, [0.42, -7, 1e12], (given, seed) => {
    // Two generators of one source show which state they share.
    const family = d3[`random${name}`].source(d3.randomLcg(seed));
    return {name, given, seed, draws: [31, 10].flatMap((length) => Array.from({length}, family(...given)))};
  })));
