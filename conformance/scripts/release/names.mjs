// D3's public names, and the methods of the objects that its functions make.
import * as d3 from "d3";
import {JSDOM} from "jsdom";
import {record} from "../../lib/record.mjs";

record("release", "names", Object.keys(d3).filter((name) => name !== "version"));

const svg = d3.select(new JSDOM("<svg></svg>").window.document).select("svg");
const factories = /^(scale(?!Implicit)|axis|force|geo(?!.*Raw$|Path|Transform|Rotation|Interpolate|Clip|Area|Bounds|Centroid|Contains|Distance|Length|Stream|Projection|Graticule10)|(line|area|link|ribbon|chord|brush)(Radial|Horizontal|Vertical|Arrow|Directed|X|Y)?$)/;
const others = "arc pie stack symbol tree cluster pack partition treemap stratify quadtree contours contourDensity bin drag zoom geoPath path local".split(" ");
const samples = {
  ...Object.fromEntries(Object.keys(d3).filter((name) => name !== "link" && (factories.test(name) || others.includes(name))).map((name) => [name, d3[name]()])),
  UpdateSelection: svg,
  transition: svg.transition(),
  hierarchy: d3.hierarchy({}),
  dispatch: d3.dispatch("a"),
  dsvFormat: d3.dsvFormat(";"),
  bisector: d3.bisector((d) => d),
  rgb: d3.rgb("red"),
  hsl: d3.hsl("red"),
  lab: d3.lab("red"),
  hcl: d3.hcl("red"),
  utcDay: d3.utcDay,
  zoomIdentity: d3.zoomIdentity,
  Delaunay: d3.Delaunay.from([[0, 0]]),
  Voronoi: d3.Delaunay.from([[0, 0]]).voronoi(),
  Adder: new d3.Adder()
};
samples.forceSimulation.stop();
svg.interrupt();

function methods(object) {
  const names = new Set();
  for (let o = object; o && o !== Object.prototype && o !== Function.prototype; o = Object.getPrototypeOf(o)) {
    for (const name of Object.getOwnPropertyNames(o)) {
      if (!/^(_|constructor$|arguments$|caller$)/.test(name) && typeof object[name] === "function") names.add(name);
    }
  }
  return [...names].sort();
}

record("release", "methods", Object.entries(samples).map(([maker, sample]) => ({maker, methods: methods(sample)})));
