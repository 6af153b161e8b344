// Path data from every generator, curve and symbol.
import * as d3 from "d3";
import {seeded} from "../../lib/random.mjs";
import {record} from "../../lib/record.mjs";

const random = seeded(0.21);
const decimal = (min, max) => +random.between(min, max).toFixed(2);
const named = (prefix) => Object.keys(d3).filter((name) => new RegExp(`^${prefix}[A-Z]`).test(name));

// Rows are [x0, y0, x1, y1, defined]. Small integers make points coincide and steps vanish.
const series = [];
for (const curve of named("curve")) {
  const tune = ["beta", "tension", "alpha"].find((name) => name in d3[curve]);
  for (const kind of ["line", "area", "lineRadial", "areaRadial"]) {
    if (curve === "curveBundle" && kind.startsWith("area")) continue;
    for (let i = 0; i < (kind.endsWith("Radial") ? 4 : 24); ++i) {
      const value = random.chance(0.4) ? () => random.int(0, 2) : () => decimal(-100, 100);
      const rows = random.times(i < 6 ? i : random.int(3, 10), () => [...random.times(4, value), i < 12 || random.chance(0.75) ? 1 : 0]);
      const parameter = tune && random.chance(0.5) ? random.pick([0, 0.3, 1]) : null;
      const digits = random.pick([3, 3, 1, null]);
      const shape = d3[kind]().curve(parameter === null ? d3[curve] : d3[curve][tune](parameter)).defined((d) => d[4]).digits(digits);
      const columns = {area: ["x0", "y0", "x1", "y1"], areaRadial: ["startAngle", "innerRadius", "endAngle", "outerRadius"]}[kind] ?? [];
      columns.forEach((name, column) => shape[name]((d) => d[column]));
      series.push({kind, curve, parameter, digits, rows, path: shape(rows)});
    }
  }
}
record("shape", "series", series);

const angle = () => (random.chance(0.3) ? (random.int(-4, 4) * Math.PI) / 2 : decimal(-7, 7));
record("shape", "arc", random.times(2500, () => {
  const startAngle = angle();
  const d = {
    innerRadius: random.pick([0, 50, decimal(0, 200), decimal(0, 200)]),
    outerRadius: random.chance(0.05) ? random.pick([0, 50]) : decimal(0, 300),
    startAngle,
    endAngle: random.chance(0.4) ? startAngle + random.pick([0, decimal(-0.4, 0.4), decimal(-1, 1)]) : angle(),
    padAngle: random.pick([0, 0.01, decimal(0, 0.5)])
  };
  const cornerRadius = random.pick([0, 4, decimal(0, 100)]);
  const padRadius = random.chance(0.2) ? random.pick([0, 100]) : null;
  const digits = random.chance(0.2) ? null : 3;
  const arc = d3.arc().cornerRadius(cornerRadius).padRadius(padRadius).digits(digits);
  return {d, cornerRadius, padRadius, digits, path: arc(d), centroid: arc.centroid(d)};
}));

record("shape", "symbol", named("symbol").flatMap((type) =>
  [0, 1, 10, 48, 64, decimal(0, 1000)].map((size) => ({type, size, path: d3.symbol(d3[type], size)(), exact: d3.symbol(d3[type], size).digits(null)()}))));

record("shape", "link", random.times(40, () => {
  const d = {source: [decimal(-9, 9), decimal(0, 300)], target: [decimal(-9, 9), decimal(0, 300)]};
  return {d, horizontal: d3.linkHorizontal()(d), vertical: d3.linkVertical()(d), radial: d3.linkRadial()(d), step: d3.link(d3.curveStep)(d), point: d3.pointRadial(...d.source)};
}));

record("shape", "ribbon", random.times(200, () => {
  const end = () => {
    const startAngle = decimal(0, 6);
    return {startAngle, endAngle: startAngle + random.pick([0, 0.01, decimal(-1, 2)]), radius: decimal(50, 300)};
  };
  const source = end();
  const d = {source, target: random.chance(0.15) ? source : end()};
  const padAngle = random.pick([0, 0.05]);
  return {d, padAngle, plain: d3.ribbon().padAngle(padAngle)(d), arrow: d3.ribbonArrow().padAngle(padAngle)(d), narrow: d3.ribbonArrow().headRadius(4).sourceRadius(90).targetRadius(80)(d)};
}));
