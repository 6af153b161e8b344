// Random scripts of overlapping, chained, inherited and interrupted transitions, run in Chromium
// under a faked clock. After each frame: the events since the last, and every element's state.
import {withFakeClock} from "../../lib/fake-clock.mjs";
import {seeded} from "../../lib/random.mjs";
import {record} from "../../lib/record.mjs";

const random = seeded(41);
const {pick, chance, int, times} = random;
const selector = () => pick(["svg", "g", "rect", "rect", "#n1", "#n2", "#n2", "#n3", "#n5"]);
const name = () => pick([null, null, null, "a"]);
const number = () => int(-40, 400) / 4;
const colour = () => pick(["red", "#08f", "steelblue", "rgba(10, 200, 30, 0.5)", "hsl(200, 50%, 40%)"]);

const change = () => pick([
  () => ({kind: "attr", name: pick(["x", "y"]), value: number()}),
  () => ({kind: "attr", name: "x", value: pick([0, 10, "10", "25px", null])}),
  () => ({kind: "attrByIndex", name: pick(["x", "y"]), value: number()}),
  () => ({kind: "attr", name: "fill", value: chance(0.1) ? "none" : colour()}),
  () => ({kind: "attr", name: "d", value: `M${number()},${number()}${pick(["", "L4,5"])}`}),
  () => ({kind: "attr", name: "transform", value: pick([`translate(${number()},${number()})`, "scale(2)", ""])}),
  () => ({kind: "attrTween", name: "y", value: number()}),
  () => ({kind: "dropAttrTween", name: pick(["x", "y"])}),
  () => ({kind: "tween"}),
  () => ({kind: "delay", value: pick([0, 10, 40, 100, -20]), step: pick([0, 0, 15])}),
  () => ({kind: "duration", value: pick([0, 16, 50, 100]), step: pick([0, 0, 20])}),
  () => ({kind: "duration", value: pick([0, 30, 80]), step: 0}),
  () => ({kind: "ease", name: pick(["easeLinear", "easeQuadIn", "easeBounceOut"])}),
  () => ({kind: pick(["remove", "chainAtStart", "chainAtEnd", "restartAtEnd", "mute"])}),
  () => ({kind: "interruptOn", event: pick(["start", "end"]), selector: selector(), name: name()})
])();

function script() {
  const made = [];
  function operation() {
    const from = made.length - int(1, Math.min(made.length, 3));
    const kind = made.length ? pick(["new", "new", "new", "chain", "chain", "inherit", "selectAll", "select", "filter", "late", "interrupt"]) : "new";
    if (kind === "interrupt") return {kind, selector: selector(), name: name()};
    if (kind === "late") return {kind, from, changes: [change()]};
    const op = {kind, from, selector: selector(), name: name(), changes: times(int(1, 4), change)};
    // D3 inherits only from an ancestor.
    if (kind === "inherit" && made[from].selector !== "svg") op.kind = "new";
    if (op.kind === "new" && chance(0.2)) op.selector = "svg";
    made.push(op.kind === "new" ? op : {});
    return op;
  }
  let time = 0;
  return times(14, (i) => ({
    operations: i < 9 && (i === 0 || chance(0.5)) ? times(int(1, 4), operation) : [],
    time: time += i === 13 ? 2000 : pick([0, 5, 16, 16, 25, 50, 70])
  }));
}

async function run(steps) {
  clock.frameAt(0);
  const root = d3.create("div");
  root.append("svg").selectAll().data([0, 1]).join("g").selectAll().data([0, 1]).join("rect").attr("x", 10);
  const nodes = root.selectAll("*").attr("id", (d, i) => `n${i}`).nodes();
  const handles = [], endings = [], frames = [];
  let log = [];
  const attempt = (action) => {
    try {
      action();
    } catch (error) {
      log.push(/already scheduled|already running|not found/.exec(error.message)[0]);
    }
  };
  const listen = (t, label) => {
    for (const type of ["end", "interrupt", "cancel", "start"]) {
      t.on(`${type}.log`, function (d, i) { log.push(`${type} ${label} ${this.id} ${i}`); });
    }
    return t;
  };
  const follow = (t, label) => t && listen(t.transition(), label).duration(40).attr("y", 7);
  const activeOn = (node) => d3.active(node) ?? d3.active(node, "a");
  const apply = (t, c, label) => ({
    attr: () => t.attr(c.name, c.value),
    attrByIndex: () => t.attr(c.name, (d, i) => c.value * i),
    attrTween: () => t.attrTween(c.name, (d, i) => (u) => i + u * c.value),
    dropAttrTween: () => t.attrTween(c.name, null),
    tween: () => t.tween("log", function () { return (u) => log.push(`tick ${label} ${this.id} ${u}`); }),
    delay: () => t.delay((d, i) => c.value + i * c.step),
    duration: () => t.duration((d, i) => c.value + i * c.step),
    ease: () => t.ease(d3[c.name]),
    remove: () => t.remove(),
    mute: () => t.on(".log", null),
    chainAtStart: () => t.on("start.chain", function () { follow(activeOn(this), `${label}s`); }),
    chainAtEnd: () => t.on("end.chain", function () { follow(activeOn(this), `${label}e`); }),
    restartAtEnd: () => t.on("end.chain", function () { follow(d3.select(this), `${label}r`); }),
    interruptOn: () => t.on(`${c.event}.stop`, () => root.selectAll(c.selector).interrupt(c.name))
  })[c.kind]();
  for (const {operations, time} of steps) {
    for (const op of operations) {
      if (op.kind === "interrupt") {
        root.selectAll(op.selector).interrupt(op.name);
        continue;
      }
      const from = handles[op.from];
      const label = op.kind === "late" ? op.from : handles.push(null) - 1;
      if (op.kind !== "new" && !from) continue;
      attempt(() => {
        const t = {
          new: () => root.selectAll(op.selector).transition(op.name),
          chain: () => from.transition(),
          inherit: () => root.selectAll(op.selector).transition(from),
          selectAll: () => from.selectAll("rect"),
          select: () => from.select("rect"),
          filter: () => from.filter((d, i) => i % 2 === 1),
          late: () => from
        }[op.kind]();
        if (op.kind !== "late") {
          listen(handles[label] = t, label);
          const place = endings.push("pending") - 1;
          t.end().then(() => endings[place] = "ended", () => endings[place] = "stopped");
        }
        op.changes.forEach((c) => apply(t, c, label));
      });
    }
    clock.frameAt(time);
    await null;
    const state = nodes.map((node) => [node.parentNode !== null, activeOn(node) !== null, ...["x", "y", "fill", "d"].map((a) => node.getAttribute(a))]);
    const transforms = nodes.map((node) => node.getAttribute("transform") ?? "");
    frames.push({log, endings: [...endings], state, transforms});
    log = [];
  }
  d3.selectAll(nodes).interrupt().interrupt("a");
  clock.frameAt(1e6);
  clock.frameAt(2e6);
  return JSON.stringify(frames);
}

await withFakeClock(async (page) => {
  const cases = [];
  for (const steps of times(400, script)) {
    cases.push({steps, frames: JSON.parse(await page.evaluate(run, steps))});
  }
  record("transition", "scripts", cases);
});
