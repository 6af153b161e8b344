// Runs D3 and then d3j on each workload in turn, and prints the ratios as a Markdown table.
// Usage: node benchmarks/compare.mjs [workload ...]
import {execFileSync} from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import {fileURLToPath} from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const conformance = path.join(root, "conformance");
const jar = path.join(root, "benchmarks/target/benchmarks.jar");
const java = process.env.JAVA_HOME ? path.join(process.env.JAVA_HOME, "bin/java") : "java";
const run = (program, args, cwd = root) => execFileSync(program, args, {cwd, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"]});
const short = (n) => (+n.toPrecision(3)).toLocaleString("en", {maximumFractionDigits: 6});

if (!fs.existsSync(jar)) run("mvn", ["-q", "-DskipTests", "package"]);
if (!fs.existsSync(path.join(conformance, "node_modules"))) run("npm", ["ci"], conformance);

function d3j(workload) {
  const file = path.join(root, "benchmarks/target/result.json");
  run(java, ["-jar", jar, `Workloads.${workload}$`, "-prof", "gc", "-foe", "true", "-rf", "json", "-rff", file]);
  const [{primaryMetric, secondaryMetrics}] = JSON.parse(fs.readFileSync(file, "utf8"));
  return {ms: primaryMetric.scorePercentiles["50.0"], bytes: secondaryMetrics["gc.alloc.rate.norm"].score};
}

function coldStartMs(program, args) {
  const times = Array.from({length: 9}, () => {
    const start = performance.now();
    run(program, args, conformance);
    return performance.now() - start;
  });
  return times.sort((a, b) => a - b)[4];
}

function row(name, peers, ms, allocated) {
  const [peer, peerMs] = Object.entries(peers).sort((a, b) => a[1] - b[1])[0];
  console.log(`| ${name} | ${short(peerMs)} (${peer}) | ${short(ms)} | ${(peerMs / ms).toFixed(1)}x | ${allocated} |`);
}

const all = [...run(java, ["-jar", jar, "-l", "Workloads"]).matchAll(/Workloads\.(\w+)/g)].map((match) => match[1]);
const wanted = process.argv.length > 2 ? process.argv.slice(2) : [...all, "coldStart"];
console.log(`${os.cpus().length} x ${os.cpus()[0].model}; Node ${process.version}; ${run(java, ["--version"]).split("\n")[0]}\n`);
console.log("| Workload | Faster peer, ms | d3j, ms | Ratio | d3j allocates, MB |\n|---|--:|--:|--:|--:|");
for (const name of wanted) {
  if (name === "coldStart") {
    const linkedom = coldStartMs(process.execPath, ["first-chart.mjs"]);
    row(name, {linkedom}, coldStartMs(java, ["-cp", jar, "io.d3j.benchmarks.FirstChart"]), "");
  } else if (all.includes(name)) {
    const peers = JSON.parse(run(process.execPath, ["--max-old-space-size=8000", "bench.mjs", name], conformance))[name];
    const {ms, bytes} = d3j(name);
    row(name, peers, ms, short(bytes / 1e6));
  } else {
    throw new Error(`No workload "${name}": choose from ${all.join(", ")} and coldStart`);
  }
}
