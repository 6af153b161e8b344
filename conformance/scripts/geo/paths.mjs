// Paths and planar measures: every country under every projection, and shapes that are hard to clip.
import * as d3 from "d3";
import {mesh} from "topojson-client";
import {features, measures, outline, project, shapes, spherical, topology} from "../../lib/geo.mjs";
import {seeded} from "../../lib/random.mjs";
import {record} from "../../lib/record.mjs";

const random = seeded(0.51);
const rotation = () => ["rotate", random.between(-180, 180), random.between(-90, 90), random.between(-180, 180)];
const box = () => ["clipExtent", random.int(200, 420), random.int(40, 200), random.int(520, 800), random.int(280, 460)];
const countries = features("countries-110m.json", "countries");

// With round angles, vertices of the graticule fall exactly on the clip circle.
const ties = [
  ["Gnomonic", ["rotate", 170, 20]],
  ["Stereographic", ["rotate", -30, 70], ["clipAngle", 60]],
  ["AzimuthalEquidistant", ["rotate", -140, 90], ["clipAngle", 120]]
];
const worlds = [...spherical.flatMap((name) => [[name], [name, rotation()], [name, rotation(), box()]]), ...ties];

record("geo", "countries", worlds.map((setup) => {
  const path = d3.geoPath(project(setup));
  return {
    setup,
    outlines: countries.map((country) => outline(path(country))),
    measures: setup.length === 2 ? countries.map((country) => measures(path, country)) : [],
    graticule: outline(path(d3.geoGraticule10()))
  };
}));

record("geo", "shapes", Object.entries(shapes).map(([name, shape]) => ({name, text: JSON.stringify(shape)})));

const setups = [
  ...spherical.map((name) => [name]),
  ...spherical.map((name) => [name, rotation()]),
  ["Equirectangular", ["rotate", 180, 0]],
  ["Equirectangular", ["rotate", 0, 90]],
  ["Equirectangular", ["precision", 0], box()],
  ["Equirectangular", ["clipAngle", 25]],
  ["Orthographic", ["rotate", 0, -90]],
  ["Orthographic", ["clipAngle", 90], ["rotate", 11, 0]],
  ["Stereographic", ["rotate", 0, 90], box()],
  ["AzimuthalEquidistant", ["clipAngle", 160], rotation()],
  ["Mercator", ["center", 10, 50], ["scale", 400], box()],
  ["TransverseMercator", ["center", 10, 20], box()],
  ["NaturalEarth1", ["angle", 30], ["reflectX", true], ["precision", 0.1]],
  ["ConicEqualArea", ["parallels", -30, 30]],
  ["ConicConformal", ["parallels", -20, -50], box()],
  ["ConicEquidistant", ["parallels", -40, -40], ["reflectY", true]],
  ["Identity", ["scale", 3], ["translate", 480, 250], ["angle", 20], ["reflectY", true]],
  ["Identity", ["clipExtent", -20, -10, 10, 30]]
];
record("geo", "shape-paths", setups.flatMap((setup) => {
  const path = d3.geoPath(project(setup));
  return Object.keys(shapes)
    .filter((shape) => !(setup[0] === "Identity" && shape === "sphere"))
    .map((shape) => ({setup, shape, path: path(shapes[shape])}));
}));

const us = topology("counties-10m.json");
const usa = d3.geoPath(d3.geoAlbersUsa());
record("geo", "albers-usa", [{
  counties: features("counties-10m.json", "counties").map((county) => outline(usa(county))),
  borders: outline(usa(mesh(us, us.objects.states))),
  countries: countries.map((country) => outline(usa(country))),
  shapes: Object.fromEntries(["sphere", "points", "insideOut", "insideOutInKansas", "northCap", "mixed"].map((shape) => [shape, usa(shapes[shape])]))
}]);
