// A Chromium page in which D3's time moves only when a script calls clock.frameAt(time).
import {withPage} from "./chromium.mjs";

function fakeClock() {
  const clock = window.clock = {time: 0, calls: new Map(), next: 1};
  performance.now = () => clock.time;
  window.requestAnimationFrame = window.setTimeout = (call) => (clock.calls.set(clock.next, call), clock.next++);
  window.clearTimeout = (id) => void clock.calls.delete(id);
  window.setInterval = () => 0;
  clock.frameAt = (time) => {
    const due = [...clock.calls.values()];
    clock.time = time;
    clock.calls.clear();
    due.forEach((call) => call());
  };
}

// D3 looks up the clock as it loads, so the fake goes in first.
export const withFakeClock = (use) => withPage(use, {}, fakeClock);
