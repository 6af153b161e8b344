import * as d3 from "d3";
import {seeded} from "../../lib/random.mjs";
import {record} from "../../lib/record.mjs";

const random = seeded(4);
const times = () => [0, 1, 0.5, -0.3, 1.4, ...random.times(3, random.next)];
// D3 reuses one result, so each is copied.
const sampled = (fields, interpolator, ts = times()) => ({...fields, times: ts, values: ts.map((t) => structuredClone(interpolator(t)))});
const pairs = (name, count, make) => random.times(count, () => {
  const [a, b] = [make(), make()];
  return sampled({name, a, b}, d3[name](a, b));
});

const number = () => random.pick([random.int(-5, 5), random.between(-1000, 1000), random.between(0, 1e-6)]);
const byte = () => random.int(0, 255);
const color = () => random.chance(0.3)
  ? random.pick(["white", "black", "gray", "transparent", "nonsense", null, "hsl(350,50%,50%)", "red", "cyan"])
  : `rgba(${byte()},${byte()},${byte()},${random.pick([1, 1, 0.3, 0.75])})`;
const text = () => random.times(random.int(0, 7), () =>
  random.pick(["px", " ", ",", "-", ".", "e", "+", "1.", "1.50", "2e3", "007", "M", "é", String(number())])).join("");
const tree = (depth) => random.pick([
  number, number, text, color, () => random.chance(0.5),
  ...depth ? [() => random.times(random.int(0, 3), () => tree(depth - 1)), () => object(depth)] : []
])();
const object = (depth) => Object.fromEntries([..."abc"].filter(() => random.chance(0.8)).map((key) => [key, tree(depth - 1)]));
// Mostly the same shape with other leaves, as real pairs are.
const akin = (value) => Array.isArray(value) ? value.slice(random.int(0, 3) === 0 ? 1 : 0).map(akin).map((x, i) => typeof x === typeof value[i] && Array.isArray(x) === Array.isArray(value[i]) ? x : null)
  : value && typeof value === "object" ? Object.fromEntries(Object.entries(value).filter(() => random.chance(0.8)).map(([key, x]) => [key, akin(x)]))
  : typeof value === "number" ? random.pick([number(), number(), "12", "3px", null, true]) : typeof value === "string" ? random.pick([text, color, number])() : value;

const spaces = ["Rgb", "Hsl", "HslLong", "Lab", "Hcl", "HclLong", "Cubehelix", "CubehelixLong"];
record("interpolate", "pairs", [
  ...pairs("interpolateNumber", 30, number),
  ...pairs("interpolateRound", 30, number),
  ...pairs("interpolateHue", 60, () => random.pick([NaN, 0, 180, 540, number(), number()])),
  ...pairs("interpolateString", 400, text),
  ...pairs("interpolateArray", 30, () => random.times(random.int(0, 4), number)),
  ...spaces.flatMap((space) => pairs(`interpolate${space}`, 80, color)),
  ...random.times(300, () => {
    const b = tree(3), a = akin(b);
    return sampled({name: "interpolate", a, b}, d3.interpolate(a, b));
  })
]);

record("interpolate", "gamma", ["Rgb", "Cubehelix", "CubehelixLong"].flatMap((space) => random.times(40, () => {
  const [name, a, b, gamma] = [`interpolate${space}`, color(), color(), random.between(0.3, 3)];
  return sampled({name, a, b, gamma}, d3[name].gamma(gamma)(a, b));
})));

record("interpolate", "dates", random.times(20, () => {
  const [a, b] = random.times(2, () => new Date(random.between(-2e12, 2e12)));
  return sampled({a, b}, d3.interpolateDate(a, b));
}));

const sequences = {
  interpolateBasis: number, interpolateBasisClosed: number, interpolateDiscrete: number, piecewise: number,
  interpolateRgbBasis: () => color() ?? "red", interpolateRgbBasisClosed: () => color() ?? "red"
};
record("interpolate", "sequences", Object.entries(sequences).flatMap(([name, make]) => random.times(20, () => {
  const stops = random.times(random.int(2, 7), make);
  return {...sampled({name, stops}, d3[name](stops)), quantized: d3.quantize(d3[name](stops), random.int(2, 9))};
})));

const view = () => [random.between(-500, 500), random.between(-500, 500), random.between(20, 900)];
record("interpolate", "zoom", random.times(60, () => {
  const a = view(), b = random.chance(0.2) ? [a[0], a[1], view()[2]] : view();
  const rho = random.pick([null, null, 0.5, 1, 2]);
  const zoom = (rho === null ? d3.interpolateZoom : d3.interpolateZoom.rho(rho))(a, b);
  return sampled({a, b, rho, duration: zoom.duration}, zoom);
}));
