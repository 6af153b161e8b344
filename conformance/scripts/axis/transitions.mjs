// Axes called on transitions, the second interrupting the first, frame by frame in Chromium.
import {withFakeClock} from "../../lib/fake-clock.mjs";
import {seeded} from "../../lib/random.mjs";
import {record} from "../../lib/record.mjs";

const random = seeded(0.5);
const cases = random.times(30, () => {
  const band = random.chance(0.4);
  const domain = () => band ? [..."abcdef"].filter(() => random.chance(0.6)) : [random.int(-20, 0), random.int(5, 90)];
  return {band, vertical: random.chance(0.5), domains: random.times(3, domain)};
});

function run({band, vertical, domains}) {
  const start = clock.time;
  const g = d3.create("svg").append("g");
  const scale = (band ? d3.scaleBand() : d3.scaleLinear()).range([0, 480]);
  const axis = (vertical ? d3.axisLeft : d3.axisBottom)(scale).ticks(4);
  const frames = [];
  const frameAt = (time) => (clock.frameAt(start + time), frames.push(g.node().outerHTML));
  clock.frameAt(start);
  scale.domain(domains[0]);
  g.call(axis);
  for (const [i, times] of [[1, [0, 40, 100]], [2, [100, 180, 400]]]) {
    scale.domain(domains[i]);
    g.transition().duration(200).call(axis.tickSize(6 * i));
    times.forEach(frameAt);
  }
  return frames;
}

await withFakeClock(async (page) => {
  for (const c of cases) c.frames = await page.evaluate(run, c);
});
record("axis", "transitions", cases);
