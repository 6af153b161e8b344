import * as d3 from "d3";
import {seeded} from "../../lib/random.mjs";
import {record} from "../../lib/record.mjs";

const random = seeded(0.83);
const keys = (length) => random.times(length, () => random.pick(["a", "b", "c", "d", "1", 1, 2, 2.5, NaN, null]));
const letters = (length) => [..."uvwxyz"].slice(0, length);
const numbers = (length) => random.times(length, () => random.pick([random.int(-5, 20), random.between(-5, 20)]));

record("scale", "bands", random.times(400, () => {
  const [point, round] = [random.chance(0.3), random.chance(0.4)];
  const [inner, outer, align] = random.times(3, () => random.pick([0, 0.1, 0.5, 1, random.between(-0.2, 1.3)]));
  const [domain, range, inputs] = [keys(random.int(0, 8)), random.times(2, () => random.int(-50, 900)), keys(6)];
  const scale = point ? d3.scalePoint(domain, range).padding(outer) : d3.scaleBand(domain, range).paddingInner(inner).paddingOuter(outer);
  scale.align(align).round(round);
  return {point, round, inner, outer, align, domain, range, inputs, outputs: inputs.map(scale), keys: scale.domain(), step: scale.step(), bandwidth: scale.bandwidth()};
}));

record("scale", "ordinal", random.times(150, () => {
  const [domain, range, inputs, implicit] = [keys(random.int(0, 4)), letters(random.int(0, 4)), keys(8), random.chance(0.7)];
  const scale = d3.scaleOrdinal(domain, range).unknown(implicit ? d3.scaleImplicit : "?");
  return {domain, range, inputs, implicit, outputs: inputs.map(scale), keys: scale.domain()};
}));

function stepped(kind, domain) {
  const range = letters(random.int(2, 6));
  const scale = d3[`scale${kind}`](domain, range).unknown("?");
  const thresholds = (scale.thresholds ?? scale.quantiles ?? scale.domain)();
  const inputs = [NaN, Infinity, -Infinity, ...numbers(5), ...thresholds];
  return {kind, domain, range, inputs, thresholds, outputs: inputs.map(scale), extents: [...range, "?"].map(scale.invertExtent)};
}
record("scale", "stepped", random.times(100, () => [
  stepped("Quantize", d3.sort(numbers(2))),
  stepped("Quantile", [...numbers(random.int(1, 12)), NaN, null]),
  stepped("Threshold", d3.sort(numbers(random.int(0, 6))))
]).flat());

record("scale", "sequential-quantile", random.times(60, () => {
  const [domain, inputs] = [[...numbers(random.int(0, 12)), NaN], [NaN, ...numbers(6)]];
  const scale = d3.scaleSequentialQuantile(domain, (t) => t);
  return {domain, inputs, outputs: inputs.map(scale), range: scale.range(), quantiles: scale.quantiles(4)};
}));
