// D3 reads none of this syntax, so Chromium is the judge: is it a colour, and which in sRGB?
import {withPage} from "../../lib/chromium.mjs";
import {seeded} from "../../lib/random.mjs";
import {record} from "../../lib/record.mjs";

const random = seeded(3);
const amount = (min, max, whole) => random.chance(0.05) ? "none"
  : random.chance(0.5) ? random.between(min, max).toFixed(3) : `${(random.between(min, max) / whole * 100).toFixed(2)}%`;
const hue = () => random.chance(0.05) ? "none" : random.between(-400, 400).toFixed(1) + random.pick(["", "deg", "grad", "rad", "turn"]);
const alpha = () => random.chance(0.5) ? "" : ` / ${random.pick(["0.25", "40%", "1.5"])}`;
const three = (make) => random.times(3, make).join(" ");
const spaces = ["srgb", "srgb-linear", "display-p3", "a98-rgb", "prophoto-rgb", "rec2020", "xyz", "xyz-d50", "xyz-d65"];
const texts = [
  "rgb(1.5, 2, 3)", "rgb(1, 2, 3, 50%)", "rgba(1, 2, 3)", "rgba(1 2 3)", "rgb(1 2 3/.5)", "rgb(10%20%30%)", "hsl(1turn, 50%, 50%, .5)",
  "OKLCH(70% 0.1 200DEG)", "oklch(0.5 -1 20)", "lab(120 0 0)", "hwb(20 80% 60%)",
  "rgb(1 2, 3)", "rgb(1, 2 3)", "rgb(1, 2, 3 / 1)", "rgb(1 2 3, 1)", "rgb(1 2 3 4)", "rgb(1 2 3 /)", "rgb(none, 2, 3)", "rgb(1px 2 3)",
  "hsl(10% 50% 50%)", "hsl(10 50deg 50%)", "lab(50, 0, 0)", "hwb(1, 2%, 3%)", "oklch(.5 .1 10%)", "color(1 2 3)", "color(cmyk 1 1 1)", "rgb(1 2 3) x",
  ...random.times(500, () => random.pick([
    () => `rgb(${three(() => amount(0, 255, 255))}`,
    () => `hsl(${hue()} ${amount(0, 100, 100)} ${amount(0, 100, 100)}`,
    () => `hwb(${hue()} ${amount(0, 70, 100)} ${amount(0, 70, 100)}`,
    () => `lab(${amount(0, 100, 100)} ${amount(-60, 60, 125)} ${amount(-60, 60, 125)}`,
    () => `lch(${amount(0, 100, 100)} ${amount(0, 70, 150)} ${hue()}`,
    () => `oklab(${amount(0, 1, 1)} ${amount(-0.15, 0.15, 0.4)} ${amount(-0.15, 0.15, 0.4)}`,
    () => `oklch(${amount(0, 1, 1)} ${amount(0, 0.2, 0.4)} ${hue()}`,
    () => `color(${random.pick(spaces)} ${three(() => amount(0.1, 0.9, 1))}`
  ])() + alpha() + ")")
];
const byteColor = () => `rgb(${three(() => random.int(0, 255))})`;
const blends = random.times(90, () => ({space: random.pick(["oklab", "oklch"]), a: byteColor(), b: byteColor(), t: random.int(0, 100) / 100}));
const mixes = blends.map(({space, a, b, t}) => `color-mix(in ${space}, ${a}, ${b} ${t * 100}%)`);

const painted = await withPage((page) => page.evaluate((texts) => texts.map((text) => {
  if (!CSS.supports("color", text)) return null;
  document.body.style.color = `color(from ${text} srgb r g b / alpha)`;
  const [r, g, b, opacity = 1] = getComputedStyle(document.body).color.slice("color(srgb ".length, -1).split(/[ /]+/).map((x) => +x || 0);
  return {channels: [r, g, b].map((x) => 255 * Math.max(0, Math.min(1, x))), opacity};
}), [...texts, ...mixes]));
record("color", "css4", texts.map((text, i) => ({text, color: painted[i]})));
record("interpolate", "oklab", blends.map((blend, i) => ({...blend, channels: painted[texts.length + i].channels})));
