import * as d3 from "d3";
import {seeded} from "../../lib/random.mjs";
import {record} from "../../lib/record.mjs";
import {DAY, HOUR, inEachZone} from "../../lib/zones.mjs";

const random = seeded(0.31);
const weeks = ["Week", "Sunday", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday"];
const durations = {
  Millisecond: 1, Second: 1e3, Minute: 6e4, Hour: HOUR, Day: DAY, Month: 30 * DAY, Year: 365 * DAY,
  ...Object.fromEntries(weeks.map((week) => [week, 7 * DAY]))
};

function probe(zone, name, duration, time) {
  const every = random.pick([1, 1, 2, 3, 5.5]);
  const interval = d3[name].every(every);
  const stop = new Date(+time + random.int(-duration, 6 * duration * every));
  // D3 never returns from a filtered step back over Samoa's missing day.
  const offset = random.between(zone === "Pacific/Apia" && every > 1 ? 0 : -4, 4);
  const step = random.pick([1, 1, 2, 2.5, 0]);
  return {
    zone, name, every, time, stop, offset, step,
    floor: interval.floor(time), ceil: interval.ceil(time), round: interval.round(time),
    moved: interval.offset(time, offset), range: interval.range(time, stop, step),
    count: d3[name].count(time, stop), plural: d3[`${name}s`](time, stop, step)
  };
}

record("time", "intervals", inEachZone(random, (zone, time) => [
  ...Object.entries(durations).flatMap(([unit, duration]) => [
    ...random.times(unit === "Hour" || unit === "Day" ? 60 : 8, () => probe(zone, `time${unit}`, duration, time())),
    probe(zone, `utc${unit}`, duration, time()),
    probe(zone, `utc${unit}`, duration, new Date(random.int(-1e14, 1e14)))
  ]),
  ...random.times(4, () => probe(zone, "unixDay", DAY, time()))
]));

record("time", "ticks", inEachZone(random, (zone, time) => random.times(120, () => {
  const start = time();
  const stop = new Date(+start + random.pick([1, 1, -1]) * Math.floor(10 ** random.between(-0.5, 13)));
  const count = random.pick([0, -1, NaN, 0.5, 1, 2, 4, 5, 5, 10, 10, 10, 13]);
  // The two zone databases differ before 1970.
  const utc = random.chance(0.3) || Math.min(start, stop) < 0 || Math.abs(stop - start) > 2e12;
  const [ticks, tickInterval] = utc ? [d3.utcTicks, d3.utcTickInterval] : [d3.timeTicks, d3.timeTickInterval];
  return {zone, utc, start, stop, count, ticks: ticks(start, stop, count), next: tickInterval(start, stop, count)?.offset(start)};
})));
