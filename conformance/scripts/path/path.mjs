// Random sequences of canvas calls, and the text that d3-path makes of them.
import {path, pathRound} from "d3";
import {seeded} from "../../lib/random.mjs";
import {record} from "../../lib/record.mjs";

const random = seeded(0.11);
const number = () =>
  random.chance(0.4) ? random.int(-2, 2) : random.chance(0.97) ? random.between(-500, 500) : random.pick([1e-7, -0.0005, 1.0005, 1e21, NaN, -0]);
const angle = () => (random.chance(0.6) ? (random.int(-8, 8) * Math.PI) / 2 + random.pick([0, 0, 1e-7, -1e-7]) : random.between(-8, 8));
const radius = () => random.pick([0, 1, random.between(0, 100)]);
const numbers = (count) => () => random.times(count, number);
const calls = {
  moveTo: numbers(2),
  lineTo: numbers(2),
  quadraticCurveTo: numbers(4),
  bezierCurveTo: numbers(6),
  rect: numbers(4),
  closePath: numbers(0),
  arcTo: () => [...numbers(4)(), radius()],
  arc: () => [number(), number(), radius(), angle(), angle(), random.int(0, 1)]
};

record("path", "path", random.times(1000, () => {
  const digits = random.pick([null, null, 0, 1, 3, 6, 15, 16]);
  const steps = random.times(random.int(0, 5), () => random.pick([...Object.keys(calls), "arc", "arcTo"])).map((name) => [name, calls[name]()]);
  const sink = digits === null ? path() : pathRound(digits);
  for (const [name, args] of steps) sink[name](...args);
  return {digits, steps, text: sink.toString()};
}));
