// Random scripts of timers that start, stop and restart one another, run by D3 under a faked clock.

// Away from 0, which D3 takes for "not yet read".
const START = 1000;
let clock = START;
let requests = new Map();
let lastId = 0;
const request = (callback) => (requests.set(++lastId, callback), lastId);
performance.now = () => clock;
globalThis.window = {requestAnimationFrame: request};
// D3 looks for the two above as it loads.
const d3 = await import("d3");
const {seeded} = await import("../../lib/random.mjs");
const {record} = await import("../../lib/record.mjs");
Object.assign(globalThis, {setTimeout: request, clearTimeout: (id) => void requests.delete(id), setInterval: () => 1, clearInterval: () => {}});

// One frame for D3 is one wake-up, however many it has asked for.
function frameAt(time) {
  const pending = [...new Set(requests.values())];
  requests = new Map();
  clock = time;
  for (const callback of pending) callback();
}

const random = seeded(6);
const SLOTS = 6;
const action = () => ({
  op: random.pick(["timer", "timer", "timeout", "timeout", "interval", "stop", "stop", "restart", "restart"]),
  slot: random.int(0, SLOTS - 1),
  delay: random.pick([0, 0, 0, 5, 17, 40, 100])
});

record("timer", "scripts", random.times(150, () => {
  frameAt(START);
  const slots = [], periodic = [], all = [], log = [];
  // Each call of a callback performs the next list of actions.
  const reactions = random.times(40, () => random.times(random.int(0, 2), action));
  const opening = random.times(5, action);
  let time = START;
  const frames = random.times(14, () => time += random.int(1, 30));

  function perform({op, slot, delay}) {
    const id = all.length;
    const callback = (elapsed) => {
      log.push([id, elapsed, d3.now()]);
      reactions[log.length - 1]?.forEach(perform);
    };
    all.push(null);
    if (op === "stop") {
      slots[slot]?.stop();
    } else if (op === "restart") {
      // Restarting an interval is left out: D3 then carries its old total over.
      if (!periodic[slot]) slots[slot]?.restart(callback, delay);
    } else {
      all[id] = slots[slot] = d3[op](callback, delay);
      periodic[slot] = op === "interval";
    }
  }

  opening.forEach(perform);
  frames.forEach(frameAt);
  all.forEach((timer) => timer?.stop());
  frameAt(time);
  return {start: START, opening, reactions, frames, log};
}));
