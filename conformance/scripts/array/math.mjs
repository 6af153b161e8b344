import {seeded} from "../../lib/random.mjs";
import {record} from "../../lib/record.mjs";

const random = seeded(0.16);
record("array", "math", [[-0.5, 0, 0], [-0.2, NaN, Infinity], [0.49999999999999994, 1e300, 1e300], [2 ** 52 + 1, 0, 0], [NaN, 1, 1], [-2.5, 0, 0], [2.5, 0, 0],
  ...random.times(200, () => random.times(3, () => random.between(-9, 9)))
].map(([x, y, z]) => ({given: [x, y, z], round: Math.round(x), hypot: [Math.hypot(x, y), Math.hypot(x, y, z)]})));
