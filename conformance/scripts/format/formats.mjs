import fs from "node:fs";
import * as d3 from "d3";
import {seeded} from "../../lib/random.mjs";
import {record} from "../../lib/record.mjs";

const random = seeded(0.22);
const maybe = (choices) => (random.chance(0.4) ? random.pick(choices) : "");
const specifier = () =>
  maybe(["<", ">", "^", "=", "*^", "0=", "0>", "_<", "<<"]) + maybe([..."+-( "]) + maybe([..."$#"]) + maybe(["0"]) + maybe([1, 4, 8, 9, 12, 13, 21]) +
  maybe([","]) + maybe([".0", ".1", ".2", ".3", ".10", ".17", ".30"]) + maybe(["~"]) + random.pick([..."efgrs%pbodxXcnsfz", ""]);
const value = () => random.pick([
  random.pick([0, -0, NaN, Infinity, -Infinity, 999.5, 999999.5, -0.0004, 0.5, 1e21, 1.5e-27, 1.29e-30]),
  random.int(-2000, 2000),
  random.int(-1e6, 1e6) / 1000,
  +`${random.between(-10, 10)}e${random.int(-30, 30)}`
]);
const formatted = (locale) => {
  const text = specifier();
  const values = random.times(5, value);
  const reference = random.pick([+`${random.int(1, 9)}e${random.int(-21, 23)}`, +`3e${random.int(-9, 12)}`]);
  const format = locale.format(text);
  return {specifier: text, values, reference, spelt: `${format}`, texts: values.map((v) => format(v)), prefixed: values.map(locale.formatPrefix(text, reference))};
};
record("format", "formats", random.times(3000, () => formatted(d3)));

const folder = new URL("../../node_modules/d3-format/locale/", import.meta.url);
const definitions = [
  {}, {grouping: [2]}, {thousands: "::", grouping: [1, 2], minus: "-", nan: "n/a", percent: " pc", decimal: "<>"},
  ...fs.readdirSync(folder).sort().map((name) => JSON.parse(fs.readFileSync(new URL(name, folder), "utf8")))
];
record("format", "locales", definitions.map((definition, i) => ({definition, cases: random.times(i < 3 ? 150 : 15, () => formatted(d3.formatLocale(definition)))})));

const spelt = (text) => {
  try {
    return `${d3.formatSpecifier(text)}`;
  } catch {
    return null;
  }
};
record("format", "specifiers", [...new Set(random.times(2000, () => random.times(random.int(0, 4), () => random.pick([..."<=^+( $#0019,..~fZ%é\n"])).join("")))]
  .map((text) => ({text, spelt: spelt(text)})));

record("format", "precisions", random.times(300, () => {
  const step = +`${random.pick([1, 2, -5])}e${random.int(-28, 28)}`;
  const max = step * random.pick([2, 10, 11, 99.5, 1e4]);
  return {step, max, digits: [d3.precisionFixed(step), d3.precisionPrefix(step, max), d3.precisionRound(step, max)]};
}));
