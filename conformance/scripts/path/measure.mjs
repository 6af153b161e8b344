// Lengths, points, boxes and matrices as Chromium gives them.
import {withPage} from "../../lib/chromium.mjs";
import {seeded} from "../../lib/random.mjs";
import {record} from "../../lib/record.mjs";

const random = seeded(0.12);
const number = () => +random.between(-200, 200).toFixed(random.int(0, 3));
const join = (items) => items.join(random.pick([" ", ",", " , ", "\n"]));
const arity = {M: 2, L: 2, H: 1, V: 1, C: 6, S: 4, Q: 4, T: 2};
function segment() {
  const letter = random.pick([..."MLHVCSQTAAZ"]);
  const args = () => (letter === "A" ? [number(), number(), number(), random.int(0, 1), random.int(0, 1), number(), number()] : random.times(arity[letter] ?? 0, number));
  return (random.chance(0.5) ? letter : letter.toLowerCase()) + join(random.times(random.int(1, 2), args).flat());
}
const paths = [
  "", "none", "M10 20", "M10 20Z", "M10 20M30 40", "M10 20L10 20", "M0 0M10 10L20 30", "M10 10L20 30M100 100", "M10 10L20 30M100 100Z",
  "M10 10L20 30M100 100M5 5L6 6", "M10 10ZM50 50L60 70", "M10 10L20 30M100 100L100 100", "L10 10", "10 10", "m10 10 20 0 0 20z l-5-5",
  "M0 0L10 10L20", "M0 0L10 10 x L20 0", "M0 0L10 10Z5 5", "M0,0L10,10,L20,0", "M0,0L10,10,", "M0,0L,10,10", "M0 0L10,,10", "M0 0L10 10Z,L5 0",
  "M0 0L1.5.5-3-4+5+6", "M0 0L10. 10", "M0 0L1e2 1E+1L2e-1,.5e1", "M0 0L5 5L1e 4", "M0 0L5 5L4 1e", "M0 0L5 5L1e39 0", "M0 0L5 5LNaN,3", "M0 0L5 5L- 3 3",
  "\t\n\f\r M 0 0 L 5 5 ", "M0 0\u00a0L5 5", "M0 0L5 5L", "M0 0L5 5LL9 9", "M0 0L000000000000000000012.50000000000000000001 4",
  "M0 0a25 25 0 1150 0", "M0 0a25 25 0 2 1 50 0", "M0 0a25 25 0 1.0 1 50 0", "M0 0A0 10 0 0 1 50 20", "M0 0A-30-40 0 0 1 50 20", "M0 0A1 2 30 0 0 50 20",
  "M5 5A10 10 0 1 1 5 5L9 9", "M0 0A100 100 0 1 1 1 0", "M0 0C100 100 0 100 100 0", "M0 0C200 0-100 0 100 0", "M0 0Q100 0 0 0", "M0 0T50 50T100 0",
  "M0 0Q20 40 40 0S80 40 90 0T100 50", "M0 0C10 40 30 40 40 0ZS80 40 90 0", "M0 0A300 2 20 1 0 50 20",
  ...random.times(400, () => `M${number()} ${number()}${random.times(random.int(1, 5), segment).join(random.pick(["", " "]))}`)
];

const functions = {translate: [1, 2], scale: [1, 2], rotate: [1, 3], skewX: [1], skewY: [1], matrix: [6]};
const transform = (name) => `${name}(${join(random.times(random.pick(functions[name]), () => +random.between(-40, 40).toFixed(2)))})`;
const transforms = [
  "", "none", " scale ( 2 ) ", "scale(2)scale(3)", "scale(2),scale(3)", "scale(2),,scale(3)", "scale(2),", ",scale(2)", "scale(2,)", "scale(,2)", "scale()",
  "scale(2", "scale(1 2 3)", "rotate(90 1)", "rotate(90)", "rotate(90deg)", "translate(5px)", "Scale(2)", "scale(2) bogus(3)", "scale(2) x", "translate(1-2)",
  "translate(.5.5)", "translate(1e1,1e-1)", "translate(NaN,2)", "translate(1.,2)", "matrix(1 2 3 4 5)", "matrix(1 2 3 4 5 6 7)", "matrix(1 2 3 4 5 6,)", "translate(1,2,)", "translateX(4)",
  ...random.times(100, () => join(random.times(random.int(1, 3), () => transform(random.pick(Object.keys(functions))))))
];

await withPage(async (page) => {
  record("path", "measure", await page.evaluate((paths) => paths.map((d) => {
    const node = d3.select("body").append("svg").append("path").attr("d", d).node();
    const length = node.getTotalLength();
    const {x, y, width, height} = node.getBBox();
    const points = length === 0 ? [] : [-1, 0, 0.13, 0.41, 0.77, 1, 2].map((t) => {
      const point = node.getPointAtLength(t * length);
      return [t, point.x, point.y];
    });
    return {d, length, box: [x, y, x + width, y + height], points};
  }), paths));
  record("path", "transform", await page.evaluate((transforms) => transforms.map((text) => {
    const node = d3.select("body").append("svg").append("g").attr("transform", text).node();
    const {a, b, c, d, e, f} = node.transform.baseVal.consolidate()?.matrix ?? new DOMMatrix();
    return {text, matrix: [a, b, c, d, e, f]};
  }), transforms));
});
