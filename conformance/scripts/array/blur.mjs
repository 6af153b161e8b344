import * as d3 from "d3";
import {seeded} from "../../lib/random.mjs";
import {record} from "../../lib/record.mjs";

const random = seeded(0.14);
record("array", "blur", random.times(60, () => {
  const [width, height] = random.times(2, () => random.int(1, 6));
  const [rx, ry] = random.times(2, () => random.pick([0, 0.3, 1, 1.5, 2, 9.25]));
  const values = random.times(width * height, () => random.int(-50, 50));
  const rgba = random.times(width * height * 4, () => random.int(0, 255));
  return {
    width, height, rx, ry, values, rgba,
    line: d3.blur(values.slice(), rx),
    grid: d3.blur2({data: values.slice(), width, height}, rx, ry).data,
    image: d3.blurImage({data: Uint8ClampedArray.from(rgba), width, height}, rx, ry).data
  };
}));
