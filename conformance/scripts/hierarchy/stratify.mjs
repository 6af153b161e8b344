// Tables that stratify accepts or refuses, by id and by path.
import * as d3 from "d3";
import {seeded} from "../../lib/random.mjs";
import {record} from "../../lib/record.mjs";

const random = seeded(0.32);

function outcome(stratify, rows) {
  try {
    return {rows, nodes: stratify(rows).descendants().map((node) => [node.id, node.data?.row, node.parent?.id, node.depth, node.height])};
  } catch (error) {
    return {rows, error: error.message.split(":")[0]};
  }
}

record("hierarchy", "stratify-ids", random.times(150, () => {
  const n = random.int(0, 7);
  const spell = (id) => (random.chance(0.5) ? id : String(id));
  const rows = random.times(n, (row) => ({
    row,
    id: random.chance(0.08) ? random.pick([null, "", random.int(0, n)]) : spell(row),
    parentId: random.chance(0.08) ? random.pick([null, random.int(0, n)]) : row ? spell(random.int(0, row - 1)) : random.pick([null, ""])
  }));
  return outcome(d3.stratify(), d3.shuffler(random.next)(rows));
}));

record("hierarchy", "stratify-paths", random.times(250, () => {
  const piece = () => random.pick(["a", "b", "cd", "a", "b", "", "e\\", "f\\\\"]);
  const prefix = random.pick(["", "/", "top/", "/x/y/"]);
  const path = () => prefix + random.times(random.int(0, 3), piece).join("/") + random.pick(["", "", "/"]);
  return outcome(d3.stratify().path((d) => d.path), random.times(random.int(1, 5), (row) => ({row, path: path()})));
}));
