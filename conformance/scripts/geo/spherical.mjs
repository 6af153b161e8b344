// Measures on the sphere, and the generators of circles and graticules.
import * as d3 from "d3";
import {features, hash, shapes} from "../../lib/geo.mjs";
import {seeded} from "../../lib/random.mjs";
import {record} from "../../lib/record.mjs";

const random = seeded(0.53);
const place = () => [random.between(-180, 180), random.between(-90, 90)];
const measure = (object) => ({area: d3.geoArea(object), bounds: d3.geoBounds(object).flat(), centroid: d3.geoCentroid(object), length: d3.geoLength(object)});
const countries = features("countries-110m.json", "countries");
const probes = [[0, 90], [0, -90], [180, 0], [-180, 65], [0, 0], [5, 5], [0, 5], [10, 10], [-100, 40], [45, 0], [200, 15], [365, 5], ...random.times(20, place)];

record("geo", "country-measures", countries.map((country, index) => ({index, ...measure(country)})));
// D3 throws on the bounds of a line or polygon with nothing in it.
record("geo", "shape-measures", Object.entries(shapes).filter(([shape]) => !["noRings", "noVertices"].includes(shape)).map(([shape, object]) =>
  ({shape, ...measure(object), probes, contains: probes.map((p) => d3.geoContains(object, p))})));
record("geo", "country-at", [...probes, ...random.times(60, place)].map((p) => ({place: p, index: countries.findIndex((c) => d3.geoContains(c, p))})));

record("geo", "arcs", [[[10, 20], [10, 20]], [[0, 0], [179, 0]], [[170, 80], [-10, 80]], ...random.times(30, () => [place(), place()])].map(([a, b]) => {
  const t = random.between(-0.2, 1.2);
  const angles = [...place(), random.pick([0, 45, -100])];
  const arc = d3.geoInterpolate(a, b);
  const rotation = d3.geoRotation(angles);
  return {a, b, t, angles, distance: d3.geoDistance(a, b), arcLength: arc.distance, between: arc(t), rotated: rotation(a), unrotated: rotation.invert(a)};
}));

// The last position of a ring is never drawn.
record("geo", "circles", [[0, 0, 90, 2], [0, 90, 10, 30], [151.2, -33.9, 30, 7], [180, 0, 0, 60], [-20, 40, 170, 45]].map(([x, y, radius, precision]) =>
  ({x, y, radius, precision, ring: d3.geoCircle().center([x, y]).radius(radius).precision(precision)().coordinates[0].slice(0, -1)})));

record("geo", "graticules", [
  {},
  {step: [15, 20]},
  {stepMinor: [0, 10]},
  {extent: [33, 61, -12.5, 20], precision: 7},
  {extentMajor: [-90, -45, 90, 45], extentMinor: [-30, -10, 50, 70], stepMajor: [45, 45], stepMinor: [2.5, 7]}
].map((settings) => {
  const graticule = d3.geoGraticule();
  for (const [name, value] of Object.entries(settings)) graticule[name](value.length === 4 ? [value.slice(0, 2), value.slice(2)] : value);
  return {settings, count: graticule.lines().length, lines: hash(JSON.stringify(graticule())), outline: hash(JSON.stringify(graticule.outline()))};
}));
