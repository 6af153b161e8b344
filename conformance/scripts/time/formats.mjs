import * as d3 from "d3";
import {seeded} from "../../lib/random.mjs";
import {record} from "../../lib/record.mjs";
import {inEachZone} from "../../lib/zones.mjs";

const random = seeded(0.47);
const directives = [..."aAbBcdefgGHIjLmMpqQsSuUVwWxXyYZ%k"];
const every = (modifier) => `${directives.map((d) => `%${modifier}${d}`).join("|")} %${modifier}`;
const format = (zone, time, specifier) => ({
  zone, time, specifier, text: (zone === null ? d3.utcFormat : d3.timeFormat)(specifier)(time)
});
const anySpecifier = () => every(random.pick(["", "", "-", "_", "0"]));

record("time", "formats", [
  // D3 miscounts days and weeks in a year whose first midnight was skipped: see TimeFormatTest.
  ...inEachZone(random, (zone, time) => random.times(50, time)
    .filter((t) => !(zone === "Asia/Kathmandu" && d3.timeFormat("%G %Y")(t).includes("1986")))
    .map((t) => format(zone, t, anySpecifier()))),
  ...random.times(100, () => format(null, new Date(random.int(-1e14, 3e14)), anySpecifier())),
  ...random.times(200, () => format(null, new Date(Date.UTC(random.int(1990, 2030), 0, random.int(-6, 8))), anySpecifier()))
]);

const specifiers = [
  "%c", "%x", "%X", "%Y-%m-%d", "%Y-%m-%dT%H:%M:%S.%L%Z", "%Y%m%d%H%M", "%b %d %Y", "%A, %B %e, %y", "%-m/%-d/%Y %I:%M %p",
  "%Y %j", "%Y Q%q", "%G-W%V", "%g %V %a", "%G %V %w", "%Y %U", "%Y %U %u", "%Y %U %A", "%Y %W", "%Y %W %u", "%Y %W %w", "%Q", "%s", "%s.%L",
  "%Y %H:%M:%S.%f", "%Y %_m %_d %%", "%Y-%m-%d %H:%M", "%Y %k", "%Y%", "%Y %I"
];
function damage(text) {
  const at = random.int(0, text.length);
  return random.pick([
    () => text.toUpperCase(),
    () => text.slice(0, at) + text.slice(at + 1),
    () => text.slice(0, at) + random.pick([..."0959 x:"]) + text.slice(at + random.int(0, 1))
  ])();
}
const parse = (zone, specifier, text) => ({
  zone, specifier, text, time: (zone === null ? d3.utcParse : d3.timeParse)(specifier)(text)
});
record("time", "parses", [
  ...inEachZone(random, (zone, time) => specifiers.flatMap((specifier) => random.times(3, () => {
    const text = d3.utcFormat(specifier)(time());
    return parse(zone, specifier, /%[YGygcxQs]/.test(specifier) ? text : "");
  }))),
  ...random.times(2000, () => {
    const specifier = random.pick(specifiers);
    return parse(null, specifier, damage(d3.utcFormat(specifier)(new Date(random.int(0, 2e12)))));
    // D3 misses the leap days of years 0 to 99: see TimeFormatTest.
  }).filter(({time}) => !(time?.getUTCFullYear() < 100 && time.getUTCFullYear() % 4 === 0)),
  ...["Z", "+01", "-0130", "+05:45", "-00:30", "+1", "+01:", "z", ""].map((offset) => parse(null, "%H%Z", `12${offset}`))
]);

process.env.TZ = "UTC";
record("time", "iso", [
  "2024", "2024-03", "2024-03-10", "2024-03-10T07:08", "2024-03-10 07:08:09", "2024-03-10T07:08:09.1Z", "2024-03-10T07:08:09.123456Z",
  "2024-03-10T07:08+05:45", "2024-03-10T07:08:09.5-0330", "2024-03-10t07:08z", "2024-03-10T24:00Z", "2024-03-10T24:01Z", "2023-02-30", "2024-03-10Z",
  "2024-13-01", "2024-01-32", "2024-03-10T07:60Z", "2024-03-10T07:08:60Z", "2024-03-10T07Z", "2024-03-10T07:08+24:00", "0001-01-01", "-000044-03-15",
  "+275760-09-13T00:00Z", "+275760-09-13T00:00:00.001Z", "", "soon"
].map((text) => {
  const time = d3.isoParse(text);
  return {text, time, local: /[T ][\d:]+$/.test(text), written: time && d3.isoFormat(time)};
}));
