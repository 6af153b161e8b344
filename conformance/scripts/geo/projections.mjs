// Single points both ways, settings and fitting.
import {project, spherical} from "../../lib/geo.mjs";
import {seeded} from "../../lib/random.mjs";
import {record} from "../../lib/record.mjs";

const random = seeded(0.52);
const place = () => [random.between(-179, 179), random.between(-85, 85)];
const placing = () => [
  ["scale", random.between(50, 500)], ["translate", random.int(0, 900), random.int(0, 500)],
  ["angle", random.between(-400, 400)], ["reflectX", random.chance(0.5)], ["reflectY", random.chance(0.5)]
];
const turning = () => [["rotate", ...place(), random.between(-180, 180)], ["center", random.between(-20, 20), random.between(-20, 20)]];
const fits = [["fitExtent", 10, 20, 610, 420, "holed"], ["fitSize", 300, 700, "mixed"], ["fitWidth", 500, "square"], ["fitHeight", 300, "holed"]];

const setups = [
  ...spherical.flatMap((name) => [
    [name],
    [name, ...turning(), ...placing()],
    [name, ["rotate", 400, 0], ["fitSize", 960, 500, "sphere"]],
    ...fits.map((fit) => [name, ["clipExtent", 1, 2, 30, 40], fit])
  ]),
  ...["ConicConformal", "ConicEqualArea", "ConicEquidistant"].flatMap((name) =>
    [[-20, -50], [-30, 30], [0, 0], [45, 45]].map((parallels) => [name, ["parallels", ...parallels]])),
  ["Identity"], ["Identity", ...placing()], ...fits.map((fit) => ["Identity", ["reflectY", true], fit]),
  ["AlbersUsa"], ["AlbersUsa", ["scale", 1300], ["translate", 487.5, 305]], ["AlbersUsa", ["fitSize", 500, 500, "mixed"]]
];

record("geo", "projections", setups.map((setup) => {
  const projection = project(setup);
  const places = [[-98, 39], [-150, 61], [-157.8, 21.3], [12, 7], ...random.times(4, place)];
  const pixels = places.map((p) => projection(p));
  const settings = ["center", "rotate", "angle", "precision", "clipAngle", "clipExtent"];
  return {
    setup, places, pixels,
    inverses: pixels.map((pixel) => pixel && projection.invert(pixel)),
    scale: projection.scale(),
    translate: projection.translate(),
    settings: projection.rotate ? settings.map((name) => projection[name]()?.flat?.() ?? projection[name]()) : null
  };
}));
