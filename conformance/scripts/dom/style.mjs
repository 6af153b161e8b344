// The style attribute that Chromium leaves after seeded random edits.
// Values are in their canonical form, and the odd ones go to custom properties, because d3j checks syntax alone.
import {withPage} from "../../lib/chromium.mjs";
import {seeded} from "../../lib/random.mjs";
import {record} from "../../lib/record.mjs";

const {int, pick, chance, times} = seeded(12);
const KNOWN = {fill: ["red", "none", 'url("#a;b")'], STROKE: ["blue", "rgb(1, 2, 3)"], opacity: ["0.5", "1"], "font-family": ['"a;b"', '"x y", serif']};
// No /* inside url(): Chromium cuts a custom property short there when it writes it.
const CUSTOM = ["1", "a b", "url(a;b)", "url(data:a/b)",  "'a;b'", '"}"', "f(a;b)", "{a:b;c:d}", "[;]", "a\\;b", "f(!)"];
const MALFORMED = ["red;color:blue", "red;", "red !important", "red}", "red)", "a]", "'a\nb'", "url(a b)", "url(a'b)", "!", "(]"];

function pair() {
  if (chance(0.4)) return [pick(["--a", "--A", "--b"]), pick(CUSTOM)];
  const name = pick(Object.keys(KNOWN));
  return [name, pick(KNOWN[name])];
}

function declaration() {
  if (chance(0.15)) return pick(["", "fill", "fill:", ":red", "1x:2", "fill red", "fill:red!", "x{a;fill:none}", "fill:red !important x"]);
  const [name, value] = pair();
  const gap = () => pick(["", "", " ", "\n", " /*;*/ "]);
  return gap() + name + gap() + ":" + gap() + value + pick(["", "", "", " !important", "! IMPORTANT"]) + pick(["", " "]);
}

function edit() {
  const [name, value] = pair();
  return [chance(0.05) ? "a:b;c" : name, chance(0.2) ? "" : chance(0.25) ? pick(MALFORMED) : value, chance(0.2)];
}

const cases = times(600, () => ({style: chance(0.3) ? null : times(int(0, 5), declaration).join(";"), edits: [["color", "green", false], ...times(int(0, 4), edit)]}));

record("dom", "style", await withPage((page) => page.evaluate((cases) => cases.map(({style, edits}) => {
  const node = d3.create("svg").attr("style", style);
  for (const [name, value, important] of edits) node.style(name, value, important ? "important" : null);
  return {style, edits, result: node.attr("style")};
}), cases)));
