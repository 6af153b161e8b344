// What topojson-client makes of the atlases and of a small file, as the length and hash of its JSON.
import {feature, merge, mesh, neighbors} from "topojson-client";
import {hash, topology} from "../../lib/geo.mjs";
import {record} from "../../lib/record.mjs";

const digest = (value) => [JSON.stringify(value).length, hash(JSON.stringify(value))];

record("geo", "atlases", [["countries-110m.json", "countries"], ["countries-110m.json", "land"], ["counties-10m.json", "counties"], ["counties-10m.json", "states"]].map(([file, name]) => {
  const whole = topology(file);
  const object = whole.objects[name];
  return {
    file, name,
    features: digest(feature(whole, object)),
    everyArc: digest(mesh(whole)),
    borders: digest(mesh(whole, object)),
    inner: digest(mesh(whole, object, (a, b) => a !== b)),
    outer: digest(mesh(whole, object, (a, b) => a === b)),
    merged: digest(merge(whole, object.geometries)),
    someMerged: digest(merge(whole, object.geometries.filter((d) => d.id % 3 !== 0))),
    neighbors: digest(neighbors(object.geometries))
  };
}));

const objects = {
  all: {type: "GeometryCollection", geometries: [
    {type: "Point", id: 7, coordinates: [1, 2, 30]},
    {type: "MultiPoint", id: "07", properties: {name: "two", tags: [1, {a: null}]}, coordinates: [[1, 2], [3, 4]]},
    {type: "LineString", arcs: [0, 1]},
    {type: "MultiLineString", arcs: [[-1], [3]]},
    {type: "Polygon", bbox: [0, 0, 4, 4], arcs: [[0, 1]]},
    {type: "MultiPolygon", arcs: [[[-2, 2]], [[3]]]},
    {type: null},
    {type: "GeometryCollection", geometries: [{type: "LineString", arcs: [2]}]}
  ]},
  one: {type: "Polygon", id: "solo", arcs: [[0, 1]]}
};
record("geo", "small-topologies", [
  {type: "Topology", objects, arcs: [[[2, 0], [0, 2], [2, 4]], [[2, 4], [2, 0]], [[2, 4], [4, 2], [2, 0]], [[9, 9], [9, 9]]]},
  {type: "Topology", objects, transform: {scale: [0.5, 0.1], translate: [-3, 7]}, arcs: [[[2, 0], [-2, 2], [2, 2]], [[2, 4], [0, -4]], [[2, 4], [2, -2], [-2, -2]], [[9, 9], [0, 0]]]}
].map((whole) => ({
  text: JSON.stringify(whole),
  all: JSON.stringify(feature(whole, objects.all)),
  one: JSON.stringify(feature(whole, objects.one)),
  mesh: JSON.stringify(mesh(whole, objects.all)),
  merged: JSON.stringify(merge(whole, objects.all.geometries)),
  neighbors: neighbors(objects.all.geometries)
})));
