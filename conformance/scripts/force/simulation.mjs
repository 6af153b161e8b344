// Simulations under random mixtures of forces, with coincident, aligned and fixed nodes.
import * as d3 from "d3";
import {seeded} from "../../lib/random.mjs";
import {dataset, record} from "../../lib/record.mjs";

const random = seeded(0.33);
const state = (simulation) => simulation.nodes().flatMap((d) => [d.x, d.y, d.vx, d.vy]);

const settings = {
  center: () => [random.int(-50, 50), random.int(-50, 50), random.pick([1, 0.3])],
  collide: () => [random.pick([1, 8]), random.pick([1, 0.7]), random.int(1, 3)],
  manyBody: () => [random.pick([0, 1, 2]), random.pick([0.9, 0, 1.5]), random.pick([1, 20]), random.pick([Infinity, 60])],
  link: () => [random.pick([30, 5]), random.pick([0, 0.4]), random.int(1, 2)],
  x: () => [random.pick([0.1, 1])],
  y: () => [random.pick([0.1, 1])],
  radial: () => [random.int(0, 1), random.int(0, 1), random.pick([0.1, 0.8])]
};
const forces = {
  center: ([x, y, strength]) => d3.forceCenter(x, y).strength(strength),
  collide: ([scale, strength, passes]) => d3.forceCollide((d) => scale * d.w).strength(strength).iterations(passes),
  manyBody: ([kind, theta, min, max]) =>
    d3.forceManyBody().strength([-30, (d) => -10 * d.w, (d, i) => 5 * ((i % 3) - 1)][kind]).theta(theta).distanceMin(min).distanceMax(max),
  link([distance, strength, passes], links) {
    const force = d3.forceLink(structuredClone(links)).distance((d, i) => distance + i).iterations(passes);
    return strength ? force.strength(strength) : force;
  },
  x: ([strength]) => d3.forceX((d) => 20 * d.w).strength(strength),
  y: ([strength]) => d3.forceY((d, i) => i).strength((d) => strength / (1 + d.w)),
  radial: ([x, y, strength]) => d3.forceRadial((d) => 30 * d.w, x, y).strength(strength)
};

record("force", "mixtures", random.times(220, () => {
  const n = random.pick([0, 1, 2, 3, 8, 8, 20, 40]);
  const start = random.pick([
    () => ({}),
    () => ({x: random.int(0, 2), y: random.int(0, 2)}),
    () => ({x: random.int(-400, 400), y: 7}),
    () => ({x: random.between(-99, 99), y: random.between(-99, 99), vx: random.int(-3, 3), vy: 1})
  ]);
  const nodes = random.times(n, () => ({w: random.int(0, 3), ...start(), ...(random.chance(0.1) && random.pick([{fx: 5}, {fx: -20, fy: 11}]))}));
  const links = random.times(n && random.int(0, n), () => ({source: random.int(0, n - 1), target: random.int(0, n - 1)}));
  const names = d3.shuffler(random.next)(Object.keys(forces)).slice(0, random.pick([1, 1, 2, 4]));
  const used = names.map((name) => ({name, settings: settings[name]()}));
  const cooling = random.chance(0.3) ? [0.7, 0.1, 0.2, 0.25] : null;
  const ticks = random.pick([1, 4, 25]);
  const simulation = d3.forceSimulation(structuredClone(nodes)).stop();
  if (cooling) simulation.alpha(cooling[0]).alphaDecay(cooling[1]).alphaTarget(cooling[2]).velocityDecay(cooling[3]);
  for (const {name, settings} of used) simulation.force(name, forces[name](settings, links));
  simulation.tick(ticks);
  const found = [simulation.find(10, 10)?.index, simulation.find(10, 10, 12)?.index];
  return {nodes, links, forces: used, cooling, ticks, alpha: simulation.alpha(), found, expected: state(simulation)};
}));

const {nodes, links} = JSON.parse(dataset("miserables.json"));
record("force", "miserables", [state(d3.forceSimulation(nodes).stop().force("link", d3.forceLink(links)).force("charge", d3.forceManyBody())
  .force("collide", d3.forceCollide(6)).force("center", d3.forceCenter()).tick(300))]);

// Large enough for several threads; every fifth node starts on a grid, where it needs a jiggle.
const crowd = d3.range(2000).map((i) => (i % 5 ? {} : {x: i % 35, y: i % 60}));
const branches = d3.range(1, 2000).map((i) => ({source: Math.floor(Math.sqrt(i - 1)), target: i}));
record("force", "crowd", [state(d3.forceSimulation(crowd).stop().force("charge", d3.forceManyBody()).force("link", d3.forceLink(branches))
  .force("center", d3.forceCenter()).tick(10)).filter((_, i) => i % 21 === 0)]);
