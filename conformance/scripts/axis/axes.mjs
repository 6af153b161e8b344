// Random axes, each drawn and then drawn again for another domain in the same element.
import * as d3 from "d3";
import {JSDOM} from "jsdom";
import {seeded} from "../../lib/random.mjs";
import {record} from "../../lib/record.mjs";

const random = seeded(0.3);
const {document} = new JSDOM("").window;
const numbers = () => [random.int(-50, 5), random.int(6, 5000) / 4];
const keys = () => [..."abcdefg"].filter(() => random.chance(0.7)).sort(() => random.next() - 0.5);
const domains = {
  Linear: numbers,
  Sqrt: numbers,
  Log: () => [random.int(1, 20), random.int(30, 5000)],
  Utc: () => [1.6e12, 1.6e12 + Math.floor(10 ** random.between(4, 11))],
  Band: keys,
  Point: keys
};

record("axis", "axes", random.times(200, () => {
  const kind = random.pick(Object.keys(domains));
  const c = {
    kind,
    side: random.pick(["Top", "Right", "Bottom", "Left"]),
    domains: [domains[kind](), domains[kind]()],
    range: [random.int(0, 500), random.int(0, 900)],
    round: random.chance(0.3),
    count: random.pick([10, 3, 5.5, 0]),
    specifier: random.chance(0.5) ? null : kind === "Utc" ? "%b %d" : random.pick(["s", "%", ",.1f", "$~f"]),
    inner: random.pick([6, 0, -200]),
    outer: random.pick([6, 0, -4]),
    padding: random.pick([3, 7.5]),
    offset: random.pick([0.5, 0])
  };
  const scale = d3[`scale${kind}`]()[c.round ? "rangeRound" : "range"](c.range);
  const axis = d3[`axis${c.side}`](scale).ticks(c.count, c.specifier)
    .tickSizeInner(c.inner).tickSizeOuter(c.outer).tickPadding(c.padding).offset(c.offset);
  const g = d3.select(document.createElementNS(d3.namespaces.svg, "g"));
  return {...c, drawn: c.domains.map((domain) => (scale.domain(domain), g.call(axis).node().outerHTML))};
}));
