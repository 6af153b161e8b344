import * as d3 from "d3";
import {seeded} from "../../lib/random.mjs";
import {record} from "../../lib/record.mjs";

const random = seeded(0.13);
const samples = [[], [3], [3, 3], [NaN], [1, Infinity], ...random.times(1200, () => {
  const divisor = random.pick([1, 1, 10, 100, 1000, 0.01]);
  const most = random.pick([5, 12, 100]);
  return random.times(random.int(2, 20), () => (random.chance(0.05) ? NaN : random.int(-most / 4, most) / divisor));
})];

const cases = samples.map((values) => {
  const [min = 0, max = 1] = d3.extent(values);
  const thresholds = random.pick(["Sturges", "Scott", "FreedmanDiaconis", random.int(1, 25), random.int(0, 10), d3.ticks(min, max, 4)]);
  const domain = random.pick([null, null, [min, max], d3.nice(min, max, 5), [min / 2, Math.max(min / 2, max / 2)]]);
  const bin = d3.bin().thresholds(typeof thresholds === "string" ? d3[`threshold${thresholds}`] : thresholds);
  return {values, thresholds, domain, bins: (domain ? bin.domain(domain) : bin)(values).map((b) => [b.x0, b.x1, b])};
});

// Asked for about one bin across zero, D3 widens the domain until it overflows; d3j keeps the extent.
record("array", "bins", cases.filter(({bins}) => !(bins[0][0] < -1e300)));
