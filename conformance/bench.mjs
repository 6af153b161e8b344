// Times real D3 on the workloads. Prints {workload: {peer: median ms}}.
// Usage: node bench.mjs [workload ...]
import * as d3 from "d3";
import {domFree, doms, onDom} from "./lib/workloads.mjs";

function medianMs(run) {
  const sample = (budgetMs, atLeast) => {
    const times = [];
    for (const end = performance.now() + budgetMs; times.length < atLeast || performance.now() < end; ) {
      const start = performance.now();
      run();
      times.push(performance.now() - start);
    }
    return times;
  };
  sample(1500, 1);
  return +d3.median(sample(2500, 3)).toPrecision(4);
}

const only = process.argv.slice(2);
const wanted = (name) => only.length === 0 || only.includes(name);
const results = {};
for (const [name, setUp] of Object.entries(onDom).filter(([name]) => wanted(name))) {
  results[name] = Object.fromEntries(Object.entries(doms).map(([peer, dom]) => [peer, medianMs(setUp(dom()))]));
}
for (const [name, setUp] of Object.entries(domFree).filter(([name]) => wanted(name))) {
  results[name] = {node: medianMs(setUp())};
}
console.log(JSON.stringify(results));
