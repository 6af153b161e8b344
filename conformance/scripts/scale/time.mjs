import * as d3 from "d3";
import {seeded} from "../../lib/random.mjs";
import {record} from "../../lib/record.mjs";
import {inEachZone} from "../../lib/zones.mjs";

const random = seeded(0.53);

record("scale", "time", inEachZone(random, (zone, time) => random.times(60, () => {
  const utc = random.chance(0.2);
  const start = time();
  const span = 10 ** random.between(0, 11.5);
  const domain = [start, +start + random.pick([1, 1, -1]) * span];
  const scale = (utc ? d3.scaleUtc : d3.scaleTime)(domain, [20, 940]);
  const count = random.pick([10, 10, 5, 2, 0]);
  const ticks = scale.ticks(count);
  const position = random.between(0, 960);
  return {
    zone, utc, domain, count, ticks, position,
    positions: ticks.map(scale), inverse: scale.invert(position),
    labels: ticks.map(scale.tickFormat(count)), specified: ticks.map(scale.tickFormat(count, "%d %H:%M")),
    nice: scale.copy().nice(count).domain(),
    quarters: scale.ticks((utc ? d3.utcMonth : d3.timeMonth).every(3)),
    wholeDays: scale.copy().nice(utc ? d3.utcDay : d3.timeDay).domain()
  };
})));
