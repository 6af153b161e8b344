// Writes recorded cases where a module's JUnit tests read them.
import fs from "node:fs";
import zlib from "node:zlib";

const root = new URL("../../", import.meta.url);
const LARGEST_PLAIN_FILE = 40_000;

// JSON, but NaN, the infinities and -0 survive. Dates become milliseconds, iterables arrays, undefined null.
export function encode(value) {
  if (value === undefined || value === null) return "null";
  if (value instanceof Date) return Number.isNaN(+value) ? "null" : String(+value);
  if (typeof value === "number") return Object.is(value, -0) ? "-0" : String(value);
  if (typeof value !== "object") return JSON.stringify(value);
  if (Symbol.iterator in value) return `[${Array.from(value, encode).join(",")}]`;
  return `{${Object.entries(value).map(([key, member]) => `${JSON.stringify(key)}:${encode(member)}`).join(",")}}`;
}

// One case a line, so that a change in D3 shows as a readable diff; large files are gzipped.
export function record(module, name, cases) {
  const folder = new URL(`${module}/src/test/resources/expected/`, root);
  const text = `[\n${cases.map(encode).join(",\n")}\n]\n`;
  const zipped = text.length > LARGEST_PLAIN_FILE;
  fs.mkdirSync(folder, {recursive: true});
  fs.rmSync(new URL(`${name}.json${zipped ? "" : ".gz"}`, folder), {force: true});
  fs.writeFileSync(new URL(`${name}.json${zipped ? ".gz" : ""}`, folder), zipped ? zlib.gzipSync(text, {level: 9}) : text);
}

export const dataset = (name) => fs.readFileSync(new URL(`datasets/${name}`, root), "utf8");
