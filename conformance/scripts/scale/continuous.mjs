import * as d3 from "d3";
import {seeded} from "../../lib/random.mjs";
import {record} from "../../lib/record.mjs";

const random = seeded(0.19);
const maybeReversed = (values) => (random.chance(0.3) ? values.reverse() : values);
const rough = (x) => (random.chance(0.5) ? +x.toPrecision(random.int(1, 3)) : x);
const specifiers = [null, null, null, "", "s", "~s", "$,f", ".1f", "%", "+%", "e", "g", "r", "p", "d", ".2s", ","];
const counts = [10, 10, 10, 5, 2, 1, 0.5, 20, 0, -1, NaN];

function domainOf(kind, length) {
  const size = 10 ** random.int(-5, 7);
  const sign = random.pick([1, 1, -1]);
  const decades = random.pick([0.3, 1, 3, 20]);
  const value = kind.endsWith("Log") ? () => sign * size * 10 ** random.between(0, decades) : () => size * random.between(-1, 3);
  return maybeReversed(d3.sort(random.times(length, () => rough(value()))));
}

function settingsOf(kind, domain) {
  if (kind.endsWith("Pow")) return {exponent: random.pick([1, 2, 0.5, 3, 0.3])};
  // Node 20 misrounds powers (5 ** -4 is 0.0015999999999999999), so base 5 stays where they are exact.
  const exact = domain.every((x) => Math.abs(x) >= 1 && Math.abs(x) < 1e15);
  if (kind.endsWith("Log")) return {base: random.pick([10, 10, 10, 2, Math.E, exact ? 5 : 10])};
  return kind.endsWith("Symlog") ? {constant: random.pick([1, 0.1, 50])} : {};
}

function probe(kind, domain, range) {
  const settings = {...settingsOf(kind, domain), clamp: kind !== "Identity" && random.chance(0.3)};
  const round = typeof range[0] === "number" && kind !== "Identity" && random.chance(0.2);
  const scale = d3[`scale${kind}`]()[round ? "rangeRound" : "range"](range).domain(domain);
  for (const [name, value] of Object.entries(settings)) scale[name]?.(value);
  const around = (values) => [...values, ...random.times(4, () => d3.interpolate(values[0], values.at(-1))(random.between(-0.2, 1.2)))];
  // D3 throws when a diverging log scale with a range is asked for a value across zero.
  const inputs = [NaN, ...around(domain).filter((x) => kind !== "DivergingLog" || x * domain[0] > 0)];
  const positions = scale.invert && typeof range[0] === "number" ? around(range) : [];
  const count = random.pick(counts);
  const specifier = random.pick(specifiers);
  const ticks = scale.ticks(count);
  return {
    kind, domain, range, round, settings, inputs, positions, count, specifier, ticks,
    outputs: inputs.map((x) => scale(x)), inverses: positions.map((y) => scale.invert(y)),
    labels: ticks.map(scale.tickFormat(count, specifier)), nice: scale.copy().nice(count).domain()
  };
}

const numbers = (length) => maybeReversed(d3.sort(random.times(length, () => rough(random.between(-100, 1000)))));
const colors = (length) => random.times(length, () => random.pick(["red", "steelblue", "#123", "hsl(40, 80%, 60%)", "rgba(9, 99, 199, 0.5)"]));
const forms = ["Pow", "Sqrt", "Log", "Log", "Log", "Symlog"];

record("scale", "continuous", [
  ...["Linear", "Linear", "Radial", "Identity", ...forms].flatMap((kind) => random.times(120, () => {
    const length = random.pick([2, 2, 2, 3, 4]);
    const textual = kind !== "Radial" && kind !== "Identity" && random.chance(0.15);
    return probe(kind, domainOf(kind, length), (textual ? colors : numbers)(length));
  })),
  ...[[0, 0], [5, 5], [NaN, 1], [0, Infinity], [1], [], [0, 1, 2], [1, 1, 2]].flatMap((domain) => [probe("Linear", domain, [0, 10]), probe("Linear", domain, [0, 10, 40])]),
  ...[[0, 10], [-1, 1], [1, 1], [1, 1000], [0.001, 1], [-1000, -1], [1, 1024]].flatMap((domain) => random.times(6, () => probe("Log", domain, [0, 10]))),
  ...[["Sequential", 2], ["Diverging", 3]].flatMap(([family, length]) => ["", ...new Set(forms)].flatMap((form) => random.times(25, () =>
    probe(family + form, domainOf(form, length), random.pick([colors, numbers])(length)))))
  // D3 gives NaN for a log tick between two powers of ten: see ContinuousScaleTest.
].filter(({ticks}) => !ticks.some(Number.isNaN)));

// Ends that are round in decimal but not in binary, such as 0.07, where rounding outward can overshoot.
record("scale", "nice", random.times(3000, () => {
  const exponent = random.pick([-1, -2, -2, -3, -5, -9, 0, 21]);
  const start = random.pick([0, random.int(-120, 120)]);
  const domain = maybeReversed([start, start + random.pick([random.int(1, 12), random.int(1, 120)])].map((x) => +`${x}e${exponent}`));
  const count = random.pick([10, 10, 5, 2, 1, 40]);
  return {domain, count, nice: d3.scaleLinear().domain(domain).nice(count).domain()};
}));
