// Random gestures on D3's drag, zoom and brush in Chromium, under a faked clock. After each step:
// the behaviour's events, what became of the input event, and the markup if it changed.
import {withFakeClock} from "../../lib/fake-clock.mjs";
import {seeded} from "../../lib/random.mjs";
import {record} from "../../lib/record.mjs";

const {pick, chance, int, times} = seeded(9);
const HANDLES = {brush: ["n", "w", "e", "s", "nw", "ne", "sw", "se"], brushX: ["w", "e"], brushY: ["n", "s"]};

// Chromium's SVG points are floats: whole pixels and scales by powers of two keep them exact.
const viewBox = () => pick([null, null, "0 0 200 150", "-100 -50 800 600", "0 0 400 100"]);
const point = () => ({x: int(-20, 420), y: int(-20, 320)});
const near = ({x, y}) => chance(0.3) ? {x: x + int(-2, 2), y: y + int(-2, 2)} : point();
const modifiers = () => ["shift", "alt", "meta", "ctrl"].filter((key) => chance(key === "ctrl" ? 0.05 : 0.15));
const frames = () => times(int(1, 4), () => ({op: "frame", ms: pick([1, 17, 17, 60, 140, 260, 600])}));
const mouse = (type, target, at, keys = [], button = 0) => ({op: "mouse", type, target, ...at, keys, button});

function mouseGesture(target, meanwhile) {
  let at = point();
  const steps = [mouse("mousedown", target, at, modifiers(), chance(0.05) ? 2 : 0)];
  for (let n = int(0, 8); n > 0; n--) steps.push(...(chance(0.65) ? [mouse("mousemove", "svg", at = near(at))] : meanwhile()));
  if (chance(0.2)) steps.push(mouse(pick(["selectstart", "dragstart"]), target, at));
  return [...steps, mouse("mouseup", "svg", at), mouse("click", target, at)];
}

function touchGesture(target, {together, start = point()}) {
  const down = [];
  const steps = [];
  const send = (type, changed) => steps.push({op: "touch", type, target, touches: structuredClone(down), changed: structuredClone(changed)});
  const land = (...fingers) => (down.push(...fingers), send("touchstart", fingers));
  const slide = () => send("touchmove", (chance(0.3) ? down : [pick(down)]).map((finger) => Object.assign(finger, near(finger))));
  if (together && chance(0.25)) land({id: 0, ...start}, {id: 1, ...point()});
  else land({id: 0, ...start});
  times(int(0, 3), slide);
  if (together && chance(0.4)) land({id: 2, ...point()}), times(int(1, 3), slide);
  while (down.length) {
    send(pick(["touchend", "touchend", "touchcancel"]), down.splice(int(0, down.length - 1), 1));
    if (down.length && chance(0.6)) slide();
  }
  return steps;
}

function doubleTap() {
  const tap = (finger) => [{op: "touch", type: "touchstart", target: "svg", touches: [finger], changed: [finger]}, {op: "touch", type: "touchend", target: "svg", touches: [], changed: [finger]}];
  const first = point();
  return [...tap({id: 0, ...first}), {op: "frame", ms: pick([100, 100, 499, 501])}, ...tap({id: 0, x: first.x + int(0, 14), y: first.y})];
}

const script = (count, makers) => [...times(count, () => pick(makers)()).flat(), ...times(3, () => ({op: "frame", ms: 600}))];

function dragCase() {
  const target = () => pick(["#a", "#b", "#c"]);
  return {
    kind: "drag", viewBox: viewBox(), touchable: chance(0.6), clickDistance: pick([0, 3]),
    subject: pick([null, null, "left"]), container: pick([null, null, "svg"]),
    steps: script(8, [() => mouseGesture(target(), frames), () => touchGesture(target(), {together: true}), frames])
  };
}

function zoomCase() {
  const wheel = () => {
    const at = point();
    return times(int(1, 3), () => ({op: "wheel", target: "#a", ...(chance(0.7) ? at : point()), ...pick([{deltaMode: 0, deltaY: int(-60, 60)}, {deltaMode: 0, deltaY: int(-60, 60)}, {deltaMode: 1, deltaY: int(-3, 3)}]), keys: chance(0.2) ? ["ctrl"] : []}));
  };
  const call = () => [{op: pick(["transform", "translateBy", "translateTo", "scaleBy", "scaleTo"]), k: int(1, 16) / 4, ...point(), focus: chance(0.4) ? point() : null, duration: pick([null, 100, 300])}];
  const meanwhile = () => pick([frames, call, wheel])();
  return {
    kind: "zoom", viewBox: viewBox(), touchable: chance(0.7), clickDistance: pick([0, 3]), duration: pick([250, 250, 0]),
    scaleExtent: pick([null, [1, 8], [0.5, 2]]), extent: pick([null, null, [20, 10, 380, 280]]),
    translateExtent: pick([null, [0, 0, 400, 300], [-200, 100, 900, 200]]), doubleClick: chance(0.85),
    steps: script(12, [() => mouseGesture("#a", meanwhile), () => touchGesture("#a", {together: true}), doubleTap, wheel, call, () => [mouse("dblclick", "#a", point(), modifiers())], frames, frames])
  };
}

function brushCase() {
  const kind = pick(["brush", "brush", "brushX", "brushY"]);
  const span = () => [int(20, 90), int(100, 180)];
  const box = () => kind === "brush" ? [int(20, 90), int(10, 40), int(100, 180), int(50, 95)] : span();
  const move = () => [{op: "move", to: chance(0.2) ? null : box(), duration: pick([null, null, 100])}];
  const key = () => [{op: "key", type: pick(["keydown", "keydown", "keyup"]), target: "svg", keyCode: pick([16, 18, 32, 32, 65]), keys: chance(0.3) ? ["alt"] : []}];
  const target = () => pick([".overlay", ".selection", ...times(2, () => `.handle--${pick(HANDLES[kind])}`)]);
  // Only the overlay can be pressed while nothing is selected.
  const onPart = (gesture) => () => {
    const part = target();
    return [...(part === ".overlay" ? [] : [{op: "move", to: box(), duration: null}]), ...gesture(part)];
  };
  const byMouse = onPart((part) => mouseGesture(part, () => pick([key, key, key, key, frames, move])()));
  // A second finger on a one-dimensional brush makes D3 write NaN.
  const byTouch = onPart((part) => touchGesture(part, {together: kind === "brush"}));
  return {
    kind, viewBox: viewBox(), touchable: chance(0.6), extent: pick([null, [10, 5, 380, 280]]), handleSize: pick([6, 11]),
    keyModifiers: chance(0.85), snap: kind === "brushX" && chance(0.4),
    steps: script(7, [byMouse, byMouse, byMouse, byTouch, move, frames])
  };
}

function play(test) {
  document.body.style.margin = 0;
  const svg = d3.select("body").html("").append("svg").attr("width", 400).attr("height", 300).attr("viewBox", test.viewBox);
  const g = svg.append("g").attr("transform", "translate(16,8)");
  const corners = (n) => n && n.length === 4 ? [n.slice(0, 2), n.slice(2)] : n;
  let log = [];
  let imprecise = false;
  const behavior = d3[test.kind]().touchable(test.touchable);
  const hear = (types, describe) => behavior.on(types, (e, d) => log.push([e.type, e.sourceEvent?.type ?? null, ...describe(e, d)]));
  if (test.extent) behavior.extent(corners(test.extent));
  if (test.kind === "drag") {
    behavior.clickDistance(test.clickDistance);
    if (test.container) behavior.container(svg.node());
    if (test.subject) behavior.subject((e) => e.x < 250 ? {x: 1, y: 2} : null);
    hear("start drag end", (e) => [e.x, e.y, e.dx, e.dy, e.identifier, e.active, e.subject.x ?? null, d3.pointers(e, g.node())]);
    g.append("circle").attr("id", "a").datum({x: 30, y: 40});
    g.append("g").attr("transform", "scale(2)").append("circle").attr("id", "b");
    g.append("circle").attr("id", "c").datum("text");
    svg.selectAll("circle").call(behavior);
  } else if (test.kind === "zoom") {
    behavior.clickDistance(test.clickDistance).duration(test.duration);
    if (test.scaleExtent) behavior.scaleExtent(test.scaleExtent);
    if (test.translateExtent) behavior.translateExtent(corners(test.translateExtent));
    hear("start zoom end", ({transform: t}) => [t.k, t.x, t.y]);
    // On a tiny pan D3's formula cancels and misses its own target; d3j's does not. The script ends there.
    behavior.interpolate((a, b) => {
      const views = d3.interpolateZoom(a, b);
      imprecise ||= views(1).some((value, i) => Math.abs(value - b[i]) > 1e-9);
      return views;
    });
    g.attr("id", "a");
    svg.call(behavior);
    if (!test.doubleClick) svg.on("dblclick.zoom", null);
  } else {
    behavior.handleSize(test.handleSize).keyModifiers(test.keyModifiers);
    hear("start brush end", (e) => [e.mode ?? null, e.selection?.flat() ?? null]);
    if (test.snap) behavior.on("brush.snap", (e) => e.sourceEvent && g.call(behavior.move, e.selection.map((x) => Math.floor(x / 25) * 25)));
    g.call(behavior);
  }

  function input(step) {
    const target = svg.node().closest(step.target) ?? svg.select(step.target).node();
    const init = {bubbles: true, cancelable: true, view: window, clientX: step.x, clientY: step.y, button: step.button, keyCode: step.keyCode, deltaY: step.deltaY, deltaMode: step.deltaMode};
    for (const key of step.keys ?? []) init[`${key}Key`] = true;
    const fingers = (list) => list.map(({id, x, y}) => new Touch({identifier: id, target, clientX: x, clientY: y}));
    const event = step.op === "touch" ? new TouchEvent(step.type, {...init, touches: fingers(step.touches), changedTouches: fingers(step.changed)})
      : new ({mouse: MouseEvent, wheel: WheelEvent, key: KeyboardEvent}[step.op])(step.type ?? "wheel", init);
    let arrived = false;
    const arrive = () => arrived = true;
    document.addEventListener(event.type, arrive);
    // The shared fake ignores delays, so the behaviours' timeouts go on D3's own timer queue.
    const {setTimeout, clearTimeout} = window;
    window.setTimeout = (call, delay) => d3.timeout(call, delay);
    window.clearTimeout = (id) => id.stop ? void id.stop() : clearTimeout(id);
    target.dispatchEvent(event);
    Object.assign(window, {setTimeout, clearTimeout});
    document.removeEventListener(event.type, arrive);
    log.push([event.defaultPrevented, arrived]);
  }

  function perform(step) {
    if (step.op === "frame") return clock.frameAt(clock.time + step.ms);
    if (step.target) return input(step);
    const selection = test.kind === "zoom" ? svg : g;
    const context = step.duration ? selection.transition().duration(step.duration) : selection;
    const focus = step.focus ? [step.focus.x, step.focus.y] : undefined;
    behavior[step.op](context, ...{
      move: [corners(step.to)], transform: [new d3.ZoomTransform(step.k, step.x, step.y), focus],
      translateBy: [step.x, step.y], translateTo: [step.x, step.y, focus], scaleBy: [step.k, focus], scaleTo: [step.k, focus]
    }[step.op]);
  }

  // Chromium places a style attribute when it is first read, so read it in the order it was written.
  svg.html();
  let shown;
  window.onerror = (message) => void log.push(`D3 threw: ${message}`);
  for (const [i, step] of test.steps.entries()) {
    log = [];
    perform(step);
    if (imprecise) {
      log = [];
      svg.interrupt();
      d3.select(window).on(".zoom .drag", null);
      clock.frameAt(clock.time + 600);
      return {...test, steps: test.steps.slice(0, i), cutShort: true};
    }
    const markup = svg.node().outerHTML;
    Object.assign(step, {log, markup: markup === shown ? null : markup});
    shown = markup;
  }
  return test;
}

await withFakeClock(async (page) => {
  for (const [name, count, make] of [["drag", 60, dragCase], ["zoom", 120, zoomCase], ["brush", 120, brushCase]]) {
    const cases = JSON.stringify(times(count, make));
    record("interaction", name, JSON.parse(await page.evaluate(`JSON.stringify(${cases}.map(${play}))`)));
  }
});
