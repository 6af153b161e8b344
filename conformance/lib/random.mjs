// Seeded inputs, so that regenerating gives the same cases.
import {randomLcg} from "d3";

export function seeded(seed) {
  const next = randomLcg(seed);
  const int = (min, max) => min + Math.floor(next() * (max - min + 1));
  return {
    next,
    int,
    between: (min, max) => min + next() * (max - min),
    chance: (probability) => next() < probability,
    pick: (choices) => choices[int(0, choices.length - 1)],
    times: (count, make) => Array.from({length: count}, (_, i) => make(i))
  };
}
