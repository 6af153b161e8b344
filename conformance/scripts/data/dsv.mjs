import * as d3 from "d3";
import {seeded} from "../../lib/random.mjs";
import {dataset, record} from "../../lib/record.mjs";

const random = seeded(0.31);
const soup = (pieces, most) => random.times(random.int(0, most), () => random.pick(pieces)).join("");

// Short texts from the characters that matter, so most have malformed quoting or blank lines.
const PIECES = ["a", "b", "é", " ", ",", ",", "\t", "|", '"', '"', '""', "\n", "\n", "\r", "\r\n"];
record("data", "parse", random.times(3000, () => {
  const delimiter = random.pick([",", ",", "\t", "|", " "]);
  const text = soup(PIECES, 12);
  const table = d3.dsvFormat(delimiter).parse(text);
  return {delimiter, text, rows: d3.dsvFormat(delimiter).parseRows(text), columns: table.columns, objects: table};
}));

const two = (max) => String(random.int(0, max)).padStart(2, "0");
const maybe = (text) => (random.chance(0.75) ? text : "");
const date = () => random.pick(["1999", "2020", "2021", "0099", "+012345", "-000044", "+275760", "202"])
  + maybe(`-${two(13)}${maybe(`-${two(32)}`)}`)
  + maybe(`T${two(25)}:${two(61)}${maybe(`:${two(61)}${maybe(random.pick([".123", ".000", ".5"]))}`)}`
    + random.pick(["", "", "Z", `+${two(24)}:${two(60)}`, `-${two(12)}:30`, "+0100"]));
const WORDS = ["", " ", "true", " false ", "TRUE", "NaN", "nan", "null", "Infinity", "-Infinity", "0x1f", "0b11", "0o17", "007",
  "1,234", "1_000", "$1", "\u00a01\ufeff", 'a "b"', "2020-01-01T24:00", "2020-02-30", "2021-03-14T02:30", "2021-11-07T01:30"];
const texts = [...WORDS, ...random.times(1200, date), ...random.times(600, () => soup([..."0123456789..-+e x"], 7)),
  ...random.times(300, () => String(random.between(-1, 1) * 10 ** random.int(-30, 30)))];
process.env.TZ = "America/New_York";
record("data", "auto-type", texts.map((text) => {
  const [value] = d3.autoType([text]);
  return {text, value, isDate: value instanceof Date && !Number.isNaN(+value)};
}));

const value = () => random.pick([
  () => soup(PIECES, 4), () => random.int(-9, 9), () => random.between(0, 1) * 10 ** random.int(-9, 25), () => null,
  () => random.chance(0.5), () => ({date: random.int(-3000, 3000) * random.pick([1, 1e3, 6e4, 864e5, 864e9])})
])();
const revive = (v) => (v?.date === undefined ? v : new Date(v.date));
record("data", "format", random.times(300, () => {
  const delimiter = random.pick([",", "\t", "|"]);
  const objects = random.times(random.int(0, 3), () =>
    Object.fromEntries(random.times(random.int(0, 3), () => [random.pick(["a", "b", "c,d", 'e"']), value()])));
  const rows = objects.map((o) => Object.fromEntries(Object.entries(o).map(([key, v]) => [key, revive(v)])));
  const dsv = d3.dsvFormat(delimiter);
  return {delimiter, objects, format: dsv.format(rows), body: dsv.formatBody(rows), chosen: dsv.format(rows, ["b", "z", "a"]),
    rows: dsv.formatRows(rows.map(Object.values))};
}));

record("data", "datasets", ["airports.csv", "seattle-weather.csv", "stocks.csv", "unemployment.tsv"].map((name) => {
  const rows = (name.endsWith("tsv") ? d3.tsvParse : d3.csvParse)(dataset(name), d3.autoType);
  return {name, length: rows.length, everyFiftieth: rows.filter((_, i) => i % 50 === 0)};
}));
