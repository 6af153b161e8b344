// Writes the dom module's built-in font tables: Chromium's measurements of the Liberation fonts,
// which have the metrics of Arial, Times New Roman and Courier New.
import fs from "node:fs";
import {withPage} from "../../lib/chromium.mjs";

const UNITS_PER_EM = 2048;
const span = (first, last) => Array.from({length: last - first + 1}, (_, i) => first + i);
const characters = [[0x20, 0x7e], [0xa0, 0xac], [0xae, 0x17f], [0x192, 0x192], [0x218, 0x21b], [0x384, 0x3ce], [0x400, 0x45f], [0x490, 0x491],
  [0x2010, 0x2027], [0x2030, 0x2044], [0x2070, 0x208e], [0x20a0, 0x20bf], [0x2100, 0x2135], [0x2150, 0x215e], [0x2190, 0x2195],
  [0x2200, 0x2265], [0x25a0, 0x25cf], [0x2640, 0x2642], [0x2660, 0x2666]].flatMap(([first, last]) => span(first, last));
const punctuation = [..." ,.:;-«»"].map((c) => c.codePointAt(0));
const kernedSets = [
  [...span(0x20, 0x7e), 0xa0, 0x2018, 0x2019, 0x201c, 0x201d],
  [...span(0x391, 0x3c9), ...punctuation],
  [...span(0x410, 0x44f), ...punctuation]
];

function measure([font, characters, kernedSets]) {
  const context = new OffscreenCanvas(1, 1).getContext("2d");
  context.font = font;
  context.textRendering = "geometricPrecision";
  const metrics = (...codes) => context.measureText(String.fromCodePoint(...codes));
  const {fontBoundingBoxAscent, fontBoundingBoxDescent, actualBoundingBoxAscent} = metrics(0x78);
  const lines = [["v", fontBoundingBoxAscent, fontBoundingBoxDescent, actualBoundingBoxAscent]];
  const widths = new Map();
  for (const code of characters) {
    const {width, actualBoundingBoxLeft, actualBoundingBoxRight} = metrics(code);
    widths.set(code, width);
    lines.push(["g", code, width, -actualBoundingBoxLeft, actualBoundingBoxRight]);
  }
  for (const set of kernedSets) for (const left of set) for (const right of set) {
    const kerning = metrics(left, right).width - widths.get(left) - widths.get(right);
    if (Math.abs(kerning) >= 1) lines.push(["k", left, right, kerning]);
  }
  return [...new Set(lines.map(([kind, ...numbers]) => [kind, ...numbers.map((n) => Math.round(n) + 0)].join(" ")))];
}

const folder = new URL("../../../dom/src/main/resources/io/d3j/dom/internal/font/", import.meta.url);
fs.mkdirSync(folder, {recursive: true});
await withPage(async (page) => {
  for (const family of ["Sans", "Serif", "Mono"]) for (const style of ["", "bold", "italic", "bold italic"]) {
    const font = `${style} ${UNITS_PER_EM}px "Liberation ${family}"`;
    const lines = await page.evaluate(measure, [font, characters, family === "Mono" ? [] : kernedSets]);
    const header = [
      `# Liberation ${family} ${style || "regular"} (Red Hat) as Chromium measures it, in ${UNITS_PER_EM}ths of an em. Written by font-tables.mjs.`,
      "# v: ascent, descent, x-height. g: code point, advance, left and right of the ink. k: two code points, kerning."
    ];
    const name = `${family} ${style}`.trim().toLowerCase().replaceAll(" ", "-");
    fs.writeFileSync(new URL(`${name}.txt`, folder), [...header, ...lines, ""].join("\n"));
  }
});
