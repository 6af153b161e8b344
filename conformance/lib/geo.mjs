// Projections, shapes and digests that the geo scripts share.
import * as d3 from "d3";
import {geoMollweide, geoRobinson, geoWinkel3} from "d3-geo-projection";
import {feature} from "topojson-client";
import {dataset} from "./record.mjs";

const factories = {...d3, geoMollweide, geoRobinson, geoWinkel3};

export const spherical = [
  "AzimuthalEqualArea", "AzimuthalEquidistant", "Gnomonic", "Orthographic", "Stereographic", "Albers",
  "ConicConformal", "ConicEqualArea", "ConicEquidistant", "Equirectangular", "Mercator", "TransverseMercator",
  "EqualEarth", "NaturalEarth1", "Mollweide", "Robinson", "Winkel3"
];

export const topology = (name) => JSON.parse(dataset(name));

export function features(file, name) {
  const whole = topology(file);
  return feature(whole, whole.objects[name]).features;
}

// A setup is a projection's name, then calls written as Java takes them: [method, ...numbers].
export function project([name, ...calls]) {
  const projection = factories[`geo${name}`]();
  for (const [method, ...args] of calls) {
    const corners = [args.slice(0, 2), args.slice(2, 4)];
    if (method === "clipExtent") projection.clipExtent(corners);
    else if (method === "fitExtent") projection.fitExtent(corners, shapes[args[4]]);
    else if (method === "fitSize") projection.fitSize(corners[0], shapes[args[2]]);
    else if (method.startsWith("fit")) projection[method](args[0], shapes[args[1]]);
    else projection[method](args.length === 1 ? args[0] : args);
  }
  return projection;
}

// Java's String.hashCode.
export function hash(text) {
  let sum = 0;
  for (let i = 0; i < text.length; i++) sum = (Math.imul(31, sum) + text.charCodeAt(i)) | 0;
  return sum;
}

export const short = (numbers) => numbers.flat(2).map((n) => (Number.isFinite(n) ? +n.toPrecision(10) : n));

// The counts of M and L and a hash of the text stand for a whole path.
export function outline(text) {
  return text === null ? null : [text.split("M").length - 1, text.split("L").length - 1, hash(text)];
}

export const measures = (path, object) => short([path.area(object), path.bounds(object), path.centroid(object), path.measure(object)]);

const pairs = (...xy) => d3.range(xy.length / 2).map((i) => xy.slice(2 * i, 2 * i + 2));
const ring = (...xy) => pairs(...xy, xy[0], xy[1]);
const polygon = (...coordinates) => ({type: "Polygon", coordinates});
const line = (...xy) => ({type: "LineString", coordinates: pairs(...xy)});
const parallel = (y) => ring(...d3.range(-180, 180, 30).flatMap((x) => [x, y]));

export const shapes = {
  sphere: {type: "Sphere"},
  point: {type: "Point", coordinates: [-100, 40]},
  points: {type: "MultiPoint", coordinates: pairs(0, 0, 180, 0, -180, 45, 12, 90, -150, 61, -157, 21, 190, -10)},
  square: polygon(ring(0, 0, 0, 10, 10, 10, 10, 0)),
  insideOut: polygon(ring(0, 0, 1, 0, 1, 1, 0, 1)),
  insideOutInKansas: polygon(ring(-100, 38, -99, 38, -99, 39, -100, 39)),
  holed: polygon(ring(-41, -32, -43, 37, 44, 33, 42, -31), ring(-10, -10, 12, -9, 11, 10, -9, 11)),
  acrossAntimeridian: polygon(ring(170, -10, 171, 12, -168, 11, -170, -12)),
  alongAntimeridian: polygon(ring(170, 60, 170, 70, 180, 70, 180, 60)),
  northCap: polygon(parallel(65).reverse()),
  southCap: polygon(parallel(-65)),
  belt: polygon(parallel(25), parallel(-21).reverse()),
  touchingNorthPole: polygon(ring(3, 70, 3, 90, 50, 72)),
  touchingSouthPole: polygon(ring(3, -70, 50, -72, 3, -90)),
  cutAntarctica: polygon(ring(-180, -90, -180, -70, -91, -72, 1, -68, 92, -71, 180, -70, 180, -90)),
  spike: polygon(ring(5, 5, 15, 12, 5, 5)),
  dot: polygon(ring(7, 8, 7, 8, 7, 8)),
  repeats: polygon(ring(20, 20, 20, 20, 21, 31, 21, 31, 32, 30, 32, 30)),
  tiny: polygon(ring(2.35, 48.85, 2.35, 48.85001, 2.35001, 48.85001, 2.35001, 48.85)),
  noRings: polygon(),
  overPole: line(20, 70, -160, 75),
  flight: line(-118, 34, 151, -33, 28, -26, -3, 52),
  pastOneEighty: line(170, 5, 200, 15, 365, 20),
  equator: line(-180, 0, -89, 0, 1, 0, 91, 0, 180, 0),
  loneVertex: line(4, 5),
  noVertices: line(),
  wideCircle: d3.geoCircle().center([33, 21]).radius(121).precision(20)(),
  mixed: {type: "GeometryCollection", geometries: [
    {type: "Point", coordinates: [1, 2]},
    {type: "GeometryCollection", geometries: [line(-20, -5, -40, 30)]},
    {type: "MultiPolygon", coordinates: [[ring(50, 5, 51, 15, 62, 14)], [ring(-105, 35, -104, 41, -95, 40)]]}
  ]}
};
