// Random scripts of selection calls, run by D3 in Chromium. Each step names the earlier selection that it acts on.
import {withPage} from "../../lib/chromium.mjs";
import {seeded} from "../../lib/random.mjs";
import {record} from "../../lib/record.mjs";

const random = seeded(0.2);
const tag = () => random.pick(["g", "g", "rect"]);
const selector = () => random.pick(["g", "rect", "*", ".a", "g > *", ":nth-child(odd)", ":scope > g"]);
const childSelector = () => random.pick(["g", "rect", "*", ".a", ":nth-child(2)"]);
const data = () => random.times(random.int(0, 7), () => random.int(0, 7));
const makers = {
  join: () => [tag(), random.chance(0.7), data(), random.chance(0.7)],
  nested: () => [tag(), random.chance(0.5)],
  parts: () => [tag(), data(), random.chance(0.7), random.pick(["append", "insert", "filter"])],
  select: () => [selector()],
  selectAll: () => [selector()],
  selectChild: () => [childSelector()],
  selectChildren: () => [childSelector()],
  filter: () => [childSelector()],
  filterIndex: () => [random.int(2, 3)],
  merge: () => [random.next()],
  append: () => [tag()],
  insert: () => [tag(), childSelector()],
  clone: () => [random.chance(0.5)],
  sort: () => [random.pick([1, -1])],
  datum: () => [random.int(0, 5)],
  classed: () => [random.pick(["a", "b", "a b", " b  c "]), random.int(1, 3)],
  attr: () => [random.pick(["x", "xlink:href", "viewBox"])],
  style: () => [random.pick(["opacity", "--gap"]), random.pick([null, "important"])],
  order: () => [], raise: () => [], lower: () => [], remove: () => [], text: () => []
};
const names = [...Object.keys(makers), "join", "join", "join", "nested", "parts", "parts", "sort", "selectAll"];
const scripts = random.times(400, () => [
  ["join", 0, "g", true, [3, 1, 2], true],
  ...random.times(16, () => { const name = random.pick(names); return [name, random.next(), ...makers[name]()]; })
]);

function run(script) {
  const root = d3.create("svg").node();
  const place = (node) => node === root ? "" : node.parentNode ? `${place(node.parentNode)}/${[...node.parentNode.children].indexOf(node)}` : "detached";
  const describe = (selection) => { const out = []; selection.each(function (d, i) { out.push(`${place(this)}@${i}=${d ?? null}`); }); return out.join(" "); };
  const tree = (node) => node.nodeType === 3 ? node.data
    : `${node.localName}=${node.__data__ ?? null}{${[...node.attributes].map((a) => `${a.localName}:${a.value}`).sort().join(",")}}(${[...node.childNodes].map(tree).join(" ")})`;
  const made = [d3.select(root)];
  const steps = [];
  let finalTree = tree(root);
  const number = (d) => d ?? 0;
  for (const [name, choice, a, b, c, e] of script) {
    const destructive = name === "remove" || name === "clone";
    const on = Math.max(destructive ? 1 : 0, Math.floor(choice * made.length));
    const s = made[on];
    if (destructive && s.nodes().includes(root)) continue;
    const args = name === "merge" ? [Math.floor(a * made.length)] : [a, b, c, e].filter((x) => x !== undefined);
    const results = [];
    try {
      results.push(...{
        join: () => [(b ? s.selectChildren(a) : s.selectAll(a)).data(c, e ? number : undefined).join(a)],
        nested: () => [s.selectChildren(a).data((d, j) => d3.range((number(d) + j) % 4).reverse(), b ? number : undefined).join(a)],
        parts() {
          const update = s.selectChildren(a).data(b, c ? number : undefined);
          const enter = e === "filter" ? update.enter().filter((d, i) => i % 2 === 0).append(a) : update.enter()[e](a);
          return [update, enter, update.exit(), enter.merge(update)];
        },
        filterIndex: () => [s.filter((d, i) => i % a !== 0)],
        merge: () => [s.merge(made[args[0]])],
        sort: () => [s.sort((p, q) => a * (number(p) - number(q)))],
        datum: () => [s.datum((d, i) => i + a)],
        classed: () => [s.classed(a, (d, i) => i % b === 0)],
        attr: () => [s.attr(a, (d, i) => (i % 3 === 2 ? null : a === "viewBox" ? [0, 0, i, 1.5] : number(d) / 4))],
        style: () => [s.style(a, (d, i) => (i % 3 === 2 ? null : number(d) / 8), b)],
        text: () => [s.text((d) => d)]
      }[name]?.() ?? [s[name](...args)]);
    } catch {
      break; // D3 throws on impossible moves, such as into a descendant: the script ends before them.
    }
    if (root.querySelectorAll("*").length > 150) break;
    made.push(...results);
    steps.push({call: [name, on, ...args], selections: results.map(describe)});
    finalTree = tree(root);
  }
  return {steps, tree: finalTree};
}

record("selection", "scripts", await withPage(async (page) => {
  const cases = [];
  for (const script of scripts) cases.push(await page.evaluate(run, script));
  return cases;
}));
