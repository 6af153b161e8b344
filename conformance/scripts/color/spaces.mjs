import * as d3 from "d3";
import {seeded} from "../../lib/random.mjs";
import {record} from "../../lib/record.mjs";

const random = seeded(2);
const ranges = {
  rgb: [[-30, 290], [-30, 290], [-30, 290]],
  hsl: [[-500, 800], [-0.2, 1.2], [-0.1, 1.1]],
  lab: [[-5, 110], [-120, 120], [-120, 120]],
  hcl: [[-400, 400], [0, 130], [-5, 110]],
  lch: [[-5, 110], [0, 130], [-400, 400]],
  cubehelix: [[-400, 400], [0, 2], [-0.1, 1.1]]
};
const channel = ([min, max]) => random.chance(0.12) ? random.pick([NaN, 0, 1]) : random.between(min, max);

function describe(color) {
  const k = random.between(-2, 3);
  return {
    k,
    spaces: Object.fromEntries(["rgb", "hsl", "lab", "hcl", "cubehelix"].map((space) => [space, d3[space](color)])),
    shades: [color.brighter(), color.darker(), color.brighter(k), color.darker(k)],
    texts: [`${color}`, color.formatRgb(), color.formatHex(), color.formatHex8(), color.hex()],
    formatHsl: color.formatHsl(),
    displayable: color.displayable(),
    clamped: [d3.rgb(color).clamp(), d3.hsl(color).clamp()]
  };
}

const made = Object.entries(ranges).flatMap(([space, limits]) =>
  random.times(60, () => ({space, args: [...limits.map(channel), random.chance(0.5) ? 1 : channel([-0.2, 1.2])]})));
for (const level of [0, 1, 128, 255]) made.push({space: "rgb", args: [level, level, level, 1]});
for (const level of [0, 40, 100]) made.push({space: "gray", args: [level, 0.5]});
record("color", "spaces", made.map((made) => ({...made, ...describe(d3[made.space](...made.args))})));

const space = () => random.pick(["", "", " ", "\t "]);
const number = (min, max) => random.pick([String, (x) => x.toFixed(0), (x) => x.toExponential(2)])(random.between(min, max));
const call = (name, ...args) => `${name}(${args.map((arg) => space() + arg + space()).join()})`;
const byte = () => random.int(-20, 280);
const percent = () => `${number(-10, 110)}%`;
const alpha = () => number(-0.1, 1.2);
const texts = [
  "transparent", " SteelBlue\n", "\u00a0red\ufeff", "#1230", "#11223300", "rgb(+1,-0,3)", "rgba(1,2,3,.5)", "hsl(10,0%,50%)",
  "", "#", "#12", "#12345", "#1234567", "#123456789", "#ggg", "#１２３", "none", "currentColor", "constructor", "rgb (1,2,3)",
  "rgb(1,2)", "rgb(1,2%,3)", "rgb(1,2,3", "rgb(1,2,3))", "rgba(1,2,3,1.)", "hsl(1,2,3)", "url(#a)", "translate(1,2,3)", "12",
  ...random.times(400, () => random.pick([
    () => "#" + random.times(random.pick([3, 4, 6, 8]), () => random.pick("0123456789abcdefABCDEF")).join(""),
    () => call("rgb", byte(), byte(), byte()),
    () => call("RGB", percent(), percent(), percent()),
    () => call("rgba", byte(), byte(), byte(), alpha()),
    () => call("rgba", percent(), percent(), percent(), alpha()),
    () => call("hsl", number(-400, 800), percent(), percent()),
    () => call("hsla", number(-400, 800), percent(), percent(), alpha())
  ])())
];
record("color", "parsed", texts.map((text) => ({text, color: d3.color(text), rgb: d3.rgb(text), hsl: d3.hsl(text)})));
