// Writes the dom module's built-in font tables: Chromium's measurements of the Liberation fonts,
// which have the metrics of Arial, Times New Roman and Courier New.
import {execFileSync} from "node:child_process";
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

// Chromium gives the ink's box too coarsely, so that is read from the font's glyf table.
function inkBoxes(file) {
  const data = fs.readFileSync(file);
  const u16 = (at) => data.readUInt16BE(at);
  const u32 = (at) => data.readUInt32BE(at);
  const table = (tag) => u32(data.indexOf(tag) + 8);
  const record = span(0, u16(table("cmap") + 2) - 1).map((i) => table("cmap") + 4 + 8 * i).find((at) => u32(at) === 0x30001);
  const cmap = table("cmap") + u32(record + 4);
  const size = u16(cmap + 6);
  const place = (glyph) => u16(table("head") + 50) ? u32(table("loca") + 4 * glyph) : 2 * u16(table("loca") + 2 * glyph);
  return characters.flatMap((code) => {
    let end = cmap + 14;
    while (u16(end) < code) end += 2;
    const [start, delta, offset] = [1, 2, 3].map((column) => end + 2 + column * size);
    if (u16(start) > code) return [];
    const glyph = ((u16(offset) ? u16(offset + u16(offset) + 2 * (code - u16(start))) : code) + u16(delta)) & 0xffff;
    const blank = place(glyph) === place(glyph + 1);
    return glyph ? [[code, [2, 4, 6, 8].map((at) => blank ? 0 : data.readInt16BE(table("glyf") + place(glyph) + at))]] : [];
  });
}

function measure([font, glyphs, kernedSets]) {
  const context = new OffscreenCanvas(1, 1).getContext("2d");
  context.font = font;
  context.textRendering = "geometricPrecision";
  const metrics = (...codes) => context.measureText(String.fromCodePoint(...codes));
  const {fontBoundingBoxAscent, fontBoundingBoxDescent} = metrics(0x78);
  const lines = [["v", fontBoundingBoxAscent, fontBoundingBoxDescent, new Map(glyphs).get(0x78)[3]]];
  const widths = new Map();
  for (const [code, ink] of glyphs) {
    const {width} = metrics(code);
    widths.set(code, width);
    lines.push(["g", code, width, ...ink]);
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
    const pattern = [`Liberation ${family}`, ...style.split(" ")].join(":");
    const file = execFileSync("fc-match", ["-f", "%{file}", pattern], {encoding: "utf8"});
    const lines = await page.evaluate(measure, [font, inkBoxes(file), family === "Mono" ? [] : kernedSets]);
    const header = [
      `# Liberation ${family} ${style || "regular"} (Red Hat) as Chromium measures it, in ${UNITS_PER_EM}ths of an em. Written by font-tables.mjs.`,
      "# v: ascent, descent, x-height. g: code point, advance, left, bottom, right and top of the ink. k: two code points, kerning."
    ];
    const name = `${family} ${style}`.trim().toLowerCase().replaceAll(" ", "-");
    fs.writeFileSync(new URL(`${name}.txt`, folder), [...header, ...lines, ""].join("\n"));
  }
});
