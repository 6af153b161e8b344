// The order in which Chromium calls seeded random listeners. Node 0 is the document; each later one is a child of the one before.
import {withPage} from "../../lib/chromium.mjs";
import {seeded} from "../../lib/random.mjs";
import {record} from "../../lib/record.mjs";

const {int, pick, chance, times} = seeded(14);
const cases = times(250, () => ({
  target: int(0, 3),
  bubbles: chance(0.7),
  cancelable: chance(0.7),
  listeners: times(8, () => ({
    node: int(0, 3), capture: chance(0.4), once: chance(0.2), passive: chance(0.2), other: int(0, 7),
    action: pick(["", "", "", "stop", "stopImmediate", "prevent", "remove", "add", "detach"])
  }))
}));

record("dom", "events", await withPage((page) => page.evaluate((cases) => cases.map((given) => {
  const parsed = new DOMParser().parseFromString("<a><b><c/></b></a>", "application/xml");
  const nodes = [parsed, ...parsed.querySelectorAll("*")];
  const log = [];
  const add = (i) => nodes[given.listeners[i].node].addEventListener("ping", functions[i], given.listeners[i]);
  const functions = given.listeners.map(({action, other}, i) => (event) => {
    log.push(`${i}@${nodes.indexOf(event.currentTarget)}`);
    if (action === "stop") event.stopPropagation();
    if (action === "stopImmediate") event.stopImmediatePropagation();
    if (action === "prevent") event.preventDefault();
    if (action === "remove") nodes[given.listeners[other].node].removeEventListener("ping", functions[other], given.listeners[other].capture);
    if (action === "add") add(other);
    if (action === "detach") nodes[2].remove();
  });
  functions.forEach((_, i) => add(i));
  for (let round = 0; round < 2; round++) log.push(String(nodes[given.target].dispatchEvent(new CustomEvent("ping", given))));
  return {...given, log};
}), cases)));
