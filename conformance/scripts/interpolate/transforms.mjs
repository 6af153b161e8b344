// D3 hands transforms to the browser to parse, so these run in Chromium.
import {withPage} from "../../lib/chromium.mjs";
import {seeded} from "../../lib/random.mjs";
import {record} from "../../lib/record.mjs";

const random = seeded(5);
const length = () => random.int(-400, 400) / 4;
const angle = () => random.pick([random.int(-400, 400), random.int(-400, 400), 45, 90, -90, 180, 270]);
const slant = () => random.int(-60, 60);
const factor = () => random.pick([-2, -1, 0.5, 1, 1.5, 3]);
const px = () => length() + random.pick(["px", "px", "pt", "in", "mm"]);
const deg = () => random.chance(0.8) ? `${angle()}deg` : `${random.int(-7, 7) / 16}${random.pick(["turn", "rad", "grad"])}`;
const functions = {
  Svg: [
    () => `translate(${length()},${length()})`, () => `translate( ${length()} )`, () => `rotate(${angle()})`,
    () => `rotate(${angle()} ${length()} ${length()})`, () => `scale(${factor()})`, () => `scale(${factor()}, ${factor()})`,
    () => `skewX(${slant()})`, () => `skewY(${slant()})`, () => `matrix(${random.times(6, length).join(" ")})`
  ],
  Css: [
    () => `translate(${px()}, ${px()})`, () => `translateX(${px()})`, () => `translateY(${px()})`, () => `translate3d(${px()},0,${px()})`,
    () => `rotate(${deg()})`, () => `rotateX(${slant()}deg)`, () => `rotateY(${slant()}deg)`, () => `rotate3d(1, 2, 3, ${slant()}deg)`,
    () => `scale(${factor()})`, () => `scaleX(${factor() * 100}%)`, () => `scaleY(${factor()})`, () => `scale3d(${random.times(3, factor)})`,
    () => `skew(${slant()}deg, 10deg)`, () => `skewX(${slant()}deg)`, () => `skewY(${slant()}deg)`, () => `perspective(500px)`,
    () => `matrix(${random.times(6, length)})`, () => `matrix3d(${random.times(16, () => random.int(-20, 20) / 4)})`
  ]
};
const plain = {
  Svg: [null, "", "nonsense", "translate(1,2) oops", "translate(10px,2px)", "translate(10,20)", "translate(0,5) scale(2)", "scale(0)", "scale(-1,1)", "scale(1,-1)",
    "rotate(90)", "rotate(-90)", "rotate(180)", "rotate(-180)", "rotate(360)", "rotate(45)", "rotate(30)", "rotate(170)", "rotate(-170)", "translate(3,4) rotate(60) scale(2)", "skewX(45)"],
  Css: ["", "none", "translate(10px,20px)", "TranslateY(1in) scale(2)", "scale(0)", "scale(-1,1)", "scale(1,-1)", "rotate(90deg)", "rotate(.5turn)", "rotate(-180deg)", "rotate(0)",
    "rotate(45deg)", "rotate(30deg)", "rotate(170deg)", "rotate(-170deg)", "scale(2", "translate(10,20)", "translate(50%)", "translate(1em)", "rotate(5)", "scale(1 2)", "scale()", "oops(1)", "scale(1,2,3)"]
};
const list = (kind) => random.times(random.int(1, 3), () => random.pick(functions[kind])()).join(" ");
const kinds = Object.keys(functions);
const cases = {
  "plain-transforms": kinds.flatMap((kind) => plain[kind].flatMap((a) => plain[kind].map((b) => ({kind, a, b})))),
  "random-transforms": kinds.flatMap((kind) => random.times(300, () => ({kind, a: list(kind), b: list(kind)})))
};

await withPage(async (page) => {
  for (const [name, pairs] of Object.entries(cases)) {
    record("interpolate", name, await page.evaluate((pairs) => pairs.map((pair) => {
      try {
        return {...pair, values: [0, 0.25, 1].map(d3[`interpolateTransform${pair.kind}`](pair.a, pair.b))};
      } catch {
        return {...pair, values: null};
      }
    }), pairs));
  }
});
